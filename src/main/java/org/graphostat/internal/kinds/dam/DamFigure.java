package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of a dam, and its given data. */
final class DamFigure {
    private static final int MOST_PIECES = 12;

    private DamFigure() {}

    static void draw(Board site, Dam dam, Outline profile) {
        Loading loading = dam.loading();
        Slice whole = profile.whole();
        Box box = Box.around(profile.ring());
        double right =
                Math.max(box.maxX() + 0.08 * dam.height(), whole.back().get(0).x() + 0.3 * dam.height());
        body(site, Role.WATER, whole.back(), loading.level(), right);
        body(site, Role.WEDGE, whole.back(), loading.fill().level(), right);
        site.handle(new Point(right, loading.level()), "", "water.level");
        List<Point> front = new ArrayList<>(whole.front());
        Collections.reverse(front);
        body(site, Role.WATER, front, loading.tail(), profile.toe().x() - 0.06 * dam.height());
        site.line(Role.GROUND, profile.toe().plus(-0.06 * dam.height(), 0), profile.toe());
        site.line(Role.GROUND, profile.heel(), new Point(right, 0));
        site.area(Role.MASONRY, profile.region());
        if (dam.isButtressed()) {
            site.curve(Role.BEAM, whole.back());
        }
        site.dimension(new Point(box.minX(), 0), new Point(box.minX(), profile.top()), 0)
                .label(Text.givenEquation("h", dam.height(), Quantity.LENGTH));
        site.line(Role.AID, new Point(box.minX(), profile.top()), profile.crown());
        pressure(site, dam, whole.back());
        for (int i = 0; i < dam.corners().size(); i++) {
            site.handle(dam.corners().get(i), "dam.outline." + i);
        }
        if (dam.outline().isEmpty()) {
            site.handle(profile.crown(), "", "dam.height");
        }
        if (dam.base().isPresent()) {
            site.handle(profile.heel(), "dam.base", "");
        }
        if (loading.tail() > 0) {
            site.handle(new Point(profile.toe().x(), loading.tail()), "", "water.tail_level");
        }
        if (loading.fill().level() > 0) {
            site.handle(new Point(right, loading.fill().level()), "", "fill.level");
        }
    }

    /** The reservoir's pressure, square to the face. */
    private static void pressure(Board site, Dam dam, List<Point> back) {
        Loading loading = dam.loading();
        List<Segment> wet = Hydrostatics.wet(back, loading.level());
        for (Segment piece : wet.size() <= MOST_PIECES ? wet : List.<Segment>of()) {
            Board board = site.diagram(Quantity.PRESSURE, piece.line(), 0.2 * dam.height());
            Point upper = new Point(
                    0, loading.water() * (loading.level() - piece.from().y()));
            Point lower = new Point(
                    piece.length(),
                    loading.water() * (loading.level() - piece.to().y()));
            board.area(Role.DIAGRAM, Region.of(Point.ORIGIN, upper, lower, new Point(piece.length(), 0)))
                    .link("thrust");
        }
    }

    /** What lies against a face, which is given from the top down, as far as x = {@code edge}. */
    private static void body(Board site, Role role, List<Point> face, double level, double edge) {
        List<Point> corners = new ArrayList<>();
        Hydrostatics.wet(face, level).forEach(piece -> corners.addAll(List.of(piece.from(), piece.to())));
        if (!corners.isEmpty()) {
            site.line(role == Role.WATER ? role : Role.GROUND, corners.get(0), new Point(edge, level));
            corners.addAll(List.of(new Point(edge, 0), new Point(edge, level)));
            site.area(role, new Region(corners));
        }
    }

    static void given(Draft draft, Dam dam) {
        Loading loading = dam.loading();
        double shift = dam.outline().map(outline -> outline.origin().y()).orElse(0.0);
        List<Text> body = new ArrayList<>(List.of(Text.givenEquation("γ", dam.unitWeight(), Quantity.UNIT_WEIGHT)));
        dam.airSlope().ifPresent(slope -> body.add(Text.key("dam.given-air", Text.given(slope, Quantity.RATIO))));
        if (dam.crest().width() > 0) {
            body.add(Text.key("dam.given-crest", Text.given(dam.crest().width(), Quantity.LENGTH)));
        }
        if (dam.isButtressed()) {
            body.add(Text.key(
                    "dam.given-piers",
                    Text.given(dam.piers().share(), Quantity.RATIO),
                    Text.given(dam.piers().slab(), Quantity.LENGTH)));
        }
        dam.friction().ifPresent(angle -> body.add(Text.givenEquation("ρ", angle, Quantity.ANGLE)));
        draft.given(Text.key("dam.given-dam", Text.join(", ", body)));
        Text level = Text.givenEquation("y", loading.level() + shift, Quantity.LENGTH);
        draft.given(
                loading.tail() > 0
                        ? Text.key("dam.given-tail", level, Text.given(loading.tail() + shift, Quantity.LENGTH))
                        : Text.key("earth.given-water", level));
        Loading.Uplift uplift = loading.uplift();
        draft.given(
                uplift.acts()
                        ? Text.key(
                                "dam.given-uplift",
                                Text.givenEquation("m", uplift.share(), Quantity.RATIO),
                                uplift.inCrack()
                                        ? Text.key("dam.and-in-crack", word(uplift.spread()))
                                        : word(uplift.spread()))
                        : Text.key("dam.no-uplift"));
        if (loading.fill().level() > 0) {
            draft.given(Text.key(
                    "dam.given-fill",
                    Text.givenEquation("y", loading.fill().level() + shift, Quantity.LENGTH),
                    Words.list(
                            Text.givenEquation("γ′", loading.fill().unitWeight(), Quantity.UNIT_WEIGHT),
                            Text.givenEquation("μ", loading.fill().coefficient(), Quantity.RATIO))));
        }
        dam.limits().ifPresent(limits -> draft.given(Text.key("dam.given-limits", Text.join(", ", demands(limits)))));
    }

    private static List<Text> demands(Limits limits) {
        List<Text> demands = new ArrayList<>(limits.noTension() ? List.of(Text.key("dam.no-tension")) : List.of());
        List<String> letters = List.of("σ", "τ", "σ_I");
        double[] values = {limits.stress(), limits.shear(), limits.principal()};
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                demands.add(Text.of(
                        "{0}\u00a0≤\u00a0{1}", Text.symbol(letters.get(i)), Text.given(values[i], Quantity.PRESSURE)));
            }
        }
        demands.addAll(limits.openJoint() ? List.of(word(Limits.Condition.OPEN_JOINT)) : List.of());
        return demands;
    }

    static Text word(Enum<?> option) {
        return Text.key("dam." + option.name().toLowerCase(Locale.ROOT));
    }
}
