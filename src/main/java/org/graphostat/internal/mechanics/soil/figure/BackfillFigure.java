package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.Quake;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws the soil, the ground and its loads, and lists them as given data. */
public final class BackfillFigure {
    private static final int MOST_TIERS = 3;
    private static final int MOST_HANDLES = 60;
    private static final int MOST_LISTED_POINTS = 8;

    private BackfillFigure() {}

    /** Draws the backfill behind a back, out to x = {@code reach}. */
    public static void draw(Board site, Backfill backfill, Back side, double reach) {
        List<Point> back = new ArrayList<>(side.points());
        Collections.reverse(back);
        Ground ground = backfill.ground();
        List<Point> surface = ground.between(ground.start().x(), reach);
        Box all = Box.around(surface).with(Box.around(back));
        double deep = all.minY() - 20 * all.size();
        List<Point> body = new ArrayList<>(back);
        body.addAll(surface.subList(1, surface.size()));
        body.add(new Point(reach, deep));
        body.add(new Point(back.get(0).x(), deep));
        site.area(Role.SOIL, new Region(body)).unframed();
        site.curve(Role.GROUND, surface);
        strata(site, backfill, new Region(body), back.get(0).y());

        double[] tierEnds = new double[MOST_TIERS];
        Arrays.fill(tierEnds, Double.NEGATIVE_INFINITY);
        for (Surcharge load : sorted(backfill.loads())) {
            if (load instanceof Surcharge.LineLoad line && line.at() <= reach) {
                site.pointer(Role.LOAD, ground.at(line.at()), Vector.DOWN).label(size(load));
            } else if (!(load instanceof Surcharge.LineLoad) && start(load) < reach) {
                double end = load instanceof Surcharge.Strip strip ? Math.min(strip.to(), reach) : reach;
                int tier = 0;
                while (tier < MOST_TIERS - 1 && tierEnds[tier] > start(load)) {
                    tier++;
                }
                tierEnds[tier] = Math.max(tierEnds[tier], end);
                site.draw(Role.LOAD, new Shape.Band(ground.between(start(load), end), tier))
                        .label(size(load));
            }
        }
    }

    private static void strata(Board site, Backfill backfill, Region soil, double foot) {
        List<SoilLayer> layers = backfill.layers();
        Box box = Box.around(soil.corners());
        for (int i = 0; i < layers.size() && layers.size() > 1 && layers.get(i).top() > foot; i++) {
            SoilLayer layer = layers.get(i);
            for (Segment chord : layer.bottom() > foot
                    ? soil.chords(Line.horizontal(new Point(0, layer.bottom())))
                    : List.<Segment>of()) {
                site.line(Role.PRINCIPAL, chord.from(), chord.to());
            }
            double middle = (Math.min(layer.top(), backfill.ground().start().y()) + Math.max(layer.bottom(), foot)) / 2;
            site.note(Role.SOIL, new Point(box.maxX(), middle), Text.NONE)
                    .caption(Text.key("earth.layer", Words.count(i + 1)))
                    .toward(Vector.LEFT);
        }
        double level = backfill.water().behind();
        for (Segment chord : level > foot - 0.1 * box.width()
                ? soil.chords(Line.horizontal(new Point(0, level - Tolerance.RELATIVE * box.width())))
                : List.<Segment>of()) {
            site.line(Role.WATER, chord.from(), chord.to());
            waterHandle(
                    site,
                    new Point(chord.middle().x(), level),
                    backfill.ground().start().y(),
                    false);
        }
    }

    /** The foot of the tension cracks, out to x = {@code reach}. */
    public static void cracks(Board site, Ground ground, double depth, double reach) {
        site.curve(
                        Role.IMAGINED,
                        ground.between(ground.start().x(), reach).stream()
                                .map(point -> point.plus(0, -depth))
                                .toList())
                .caption(Text.key("earth.crack-line"));
    }

    /** The water before a face, which is given from its foot upward, from x = {@code left} on. */
    public static void frontWater(Board site, double level, List<Point> face, double left) {
        List<Point> body = new ArrayList<>();
        Hydrostatics.wet(face, level).forEach(piece -> body.addAll(List.of(piece.from(), piece.to())));
        if (!body.isEmpty()) {
            site.line(Role.WATER, body.get(body.size() - 1), new Point(left, level));
            body.addAll(
                    List.of(new Point(left, level), new Point(left, body.get(0).y())));
            site.area(Role.WATER, new Region(body));
        }
    }

    /** Lets the studio drag the ground's points and the loads. The first point goes with the wall's corner under it. */
    public static void handles(Board site, Backfill backfill) {
        if (!backfill.ground().listed().isEmpty()) {
            site.handle(backfill.ground().start(), "ground.points.0");
        }
        handlesBeyondTheWall(site, backfill);
    }

    /** The same for an upright wall whose height is the one number {@code key}, so that its top moves only up and down. */
    public static void handles(Board site, Backfill backfill, String key) {
        site.handle(backfill.ground().start(), "", key);
        if (!backfill.ground().listed().isEmpty()) {
            site.handle(backfill.ground().start(), "", "ground.points.0.1");
        }
        handlesBeyondTheWall(site, backfill);
    }

    /** Lets the studio drag a depth. It grows downward, so its handle lies on a board whose x does too. */
    public static void depthHandle(Board site, Point surface, double depth, String key) {
        site.diagram(Quantity.LENGTH, new Line(surface, Vector.DOWN), 1).handle(new Point(depth, 0), key, "");
    }

    /** Lets the studio drag a water level, whether the file gives it as a level or as a depth below {@code surface}. */
    public static void waterHandle(Board site, Point at, double surface, boolean front) {
        if (Double.isFinite(at.y())) {
            site.handle(at, "", front ? "water.front_level" : "water.level");
            depthHandle(
                    site, new Point(at.x(), surface), surface - at.y(), front ? "water.front_depth" : "water.depth");
        }
    }

    /** The handles of the loads, and of the ground's points but the first. */
    public static void handlesBeyondTheWall(Board site, Backfill backfill) {
        Ground ground = backfill.ground();
        for (int i = 1; i < Math.min(ground.listed().size(), MOST_HANDLES); i++) {
            site.handle(ground.listed().get(i), "ground.points." + i);
        }
        for (int i = 0; i < backfill.loads().size(); i++) {
            if (backfill.loads().get(i) instanceof Surcharge.LineLoad line) {
                site.handle(ground.at(line.at()), "loads." + i + ".at", "");
            } else if (backfill.loads().get(i) instanceof Surcharge.Strip strip) {
                site.handle(ground.at(strip.from()), "loads." + i + ".from", "");
                site.handle(ground.at(strip.to()), "loads." + i + ".to", "");
            }
        }
    }

    /** How far out the figure should go to show the loads and corners up to {@code limit}. */
    public static double lastFeature(Backfill backfill, double limit) {
        double last = backfill.ground().start().x();
        for (Surcharge load : backfill.loads()) {
            last = start(load) <= limit ? Math.max(last, start(load)) : last;
            last = load instanceof Surcharge.Strip strip && strip.to() <= limit ? Math.max(last, strip.to()) : last;
        }
        double corner = backfill.ground().lastCorner().x();
        return corner <= limit ? Math.max(last, corner) : last;
    }

    public static void given(Draft draft, Backfill backfill) {
        soils(draft, backfill);
        draft.given(ground(backfill));
        double shift = backfill.origin().x();
        backfill.ground()
                .cutFrom()
                .ifPresent(from -> draft.warn(Text.key(
                        "table.ground-cut",
                        Text.given(from, Quantity.LENGTH),
                        Words.coordinates(backfill.ground().start(), backfill.origin()))));
        for (Surcharge load : backfill.loads()) {
            if (load instanceof Surcharge.Uniform uniform) {
                draft.given(Text.key(
                        uniform.perSurface() ? "earth.given-surface-load" : "earth.given-uniform", size(load)));
            } else if (load instanceof Surcharge.Strip strip) {
                draft.given(Text.key(
                        "earth.given-strip",
                        size(load),
                        Text.givenEquation("x", strip.from() + shift, Quantity.LENGTH),
                        Text.given(strip.to() + shift, Quantity.LENGTH)));
            } else if (load instanceof Surcharge.LineLoad line) {
                draft.given(Text.key(
                        "earth.given-line", size(load), Text.givenEquation("x", line.at() + shift, Quantity.LENGTH)));
            }
        }
    }

    public static Text soil(Soil soil) {
        List<Text> data = new ArrayList<>(List.of(Text.givenEquation("γ", soil.unitWeight(), Quantity.UNIT_WEIGHT)));
        soil.buoyant().ifPresent(weight -> data.add(Text.givenEquation("γ′", weight, Quantity.UNIT_WEIGHT)));
        data.add(Text.givenEquation("φ", soil.friction(), Quantity.ANGLE));
        if (soil.cohesion() > 0) {
            data.add(Text.givenEquation("c", soil.cohesion(), Quantity.PRESSURE));
        }
        soil.wallFriction().ifPresent(angle -> data.add(Text.givenEquation("δ", angle, Quantity.ANGLE)));
        soil.atRest().ifPresent(ratio -> data.add(Text.givenEquation("K_0", ratio, Quantity.RATIO)));
        return Text.join(", ", data);
    }

    private static void soils(Draft draft, Backfill backfill) {
        List<SoilLayer> layers = backfill.layers();
        double shift = backfill.origin().y();
        for (int i = 0; i < layers.size(); i++) {
            Text data = soil(layers.get(i).soil());
            Text down = i + 1 == layers.size()
                    ? data
                    : Text.key(
                            "earth.down-to",
                            data,
                            Text.givenEquation("y", layers.get(i).bottom() + shift, Quantity.LENGTH));
            draft.given(
                    layers.size() == 1
                            ? Text.key("earth.given-soil", data)
                            : Text.key("earth.given-layer", Words.count(i + 1), down));
        }
        List<Text> water = new ArrayList<>();
        if (Double.isFinite(backfill.water().behind())) {
            water.add(Text.key(
                    "earth.behind", Text.givenEquation("y", backfill.water().behind() + shift, Quantity.LENGTH)));
        }
        if (Double.isFinite(backfill.water().front())) {
            water.add(Text.key(
                    "earth.in-front", Text.givenEquation("y", backfill.water().front() + shift, Quantity.LENGTH)));
        }
        if (backfill.water().inCrack()) {
            water.add(Text.key("earth.in-crack"));
        }
        if (!water.isEmpty()) {
            draft.given(Text.key("earth.given-water", Text.join(", ", water)));
        }
        Quake quake = backfill.quake();
        if (quake.isPresent()) {
            draft.given(Text.key(
                    "earth.given-quake",
                    Words.list(
                            Text.givenEquation("k_h", quake.horizontal(), Quantity.RATIO),
                            Text.givenEquation("k_v", quake.vertical(), Quantity.RATIO))));
        }
    }

    private static Text ground(Backfill backfill) {
        Ground ground = backfill.ground();
        double slope = ground.onward().angle();
        Text onward = slope == 0
                ? Text.key("earth.level")
                : Text.key("earth.sloping", Text.givenEquation("β", Math.rint(100 * slope) / 100, Quantity.ANGLE));
        if (ground.corners().size() == 1) {
            return Text.key("earth.given-straight", onward);
        }
        if (ground.corners().size() > MOST_LISTED_POINTS) {
            return Text.key("earth.given-survey", Text.given(ground.corners().size() + 1.0, Quantity.RATIO), onward);
        }
        List<Text> corners = new ArrayList<>();
        for (Point corner : ground.corners()) {
            corners.add(Words.coordinates(corner, backfill.origin()));
        }
        return Text.key("earth.given-broken", Text.join(", ", corners), onward);
    }

    private static Text size(Surcharge load) {
        if (load instanceof Surcharge.LineLoad line) {
            return Text.givenEquation("P", line.force(), Quantity.LINE_FORCE);
        }
        return load instanceof Surcharge.Strip strip
                ? Text.givenEquation("p", strip.pressure(), Quantity.PRESSURE)
                : Text.givenEquation("q", ((Surcharge.Uniform) load).pressure(), Quantity.PRESSURE);
    }

    private static List<Surcharge> sorted(List<Surcharge> loads) {
        List<Surcharge> sorted = new ArrayList<>(loads);
        sorted.sort(Comparator.comparingDouble(BackfillFigure::start));
        return sorted;
    }

    private static double start(Surcharge load) {
        if (load instanceof Surcharge.Strip strip) {
            return strip.from();
        }
        return load instanceof Surcharge.LineLoad line ? line.at() : -Double.MAX_VALUE;
    }
}
