package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** What a sheet says about a triangle: why it has its size, and how its relatives compare. */
final class Designs {
    /** A base that was searched for equals the height if it is wider by less than this share. */
    private static final double SAME_WIDTH = 1e-6;

    private final Dam dam;
    private final Draft draft;

    private final Optional<Sizing> sizing;
    private final Triangle triangle;

    /** Finds the dimensions that the file leaves out. */
    Designs(Dam dam, Draft draft) {
        this.dam = dam;
        this.draft = draft;
        sizing = dam.limits().map(limits -> new Sizing(dam));
        triangle = dam.isButtressed() && dam.base().isEmpty()
                ? dam.triangle(Trials.narrow(dam.height(), Limits.WIDEST * dam.height(), this::leansToToe))
                : sizing.map(search -> search.required("design")).orElseGet(() -> dam.triangle(0));
    }

    Triangle triangle() {
        return triangle;
    }

    private boolean leansToToe(double base) {
        Outline trial = dam.triangle(base).profile(dam.crest());
        return DamLoads.whole(dam, trial).dry.base().joint().eccentricity() > 0;
    }

    void explain(Board site) {
        if (dam.limits().isPresent()) {
            List<Text> governing = sizing.orElseThrow().governing(triangle).stream()
                    .map(DamData::word)
                    .toList();
            draft.step(Text.key(
                    "dam.design-step", governing.isEmpty() ? Text.key("dam.none") : Text.join("; ", governing)));
            if (triangle.base() > dam.height() * (1 + SAME_WIDTH)
                    && dam.limits().get().limitsStress()) {
                draft.warn(Text.key("dam.too-wide"));
            }
        }
        if (dam.isButtressed()) {
            draft.step(Text.key(dam.base().isEmpty() ? "dam.widen-step" : "dam.piers-step"));
            site.measure(
                    DamTopics.WIDENING,
                    new Point(-triangle.base(), 0),
                    new Point(triangle.apex().x(), 0));
            site.line(Role.IMAGINED, triangle.apex(), new Point(triangle.apex().x(), 0));
        }
        if (dam.crest().width() > 0) {
            Outline profile = triangle.profile(dam.crest());
            if (dam.isSought()) {
                site.line(Role.IMAGINED, profile.heel(), triangle.apex());
                site.line(Role.IMAGINED, triangle.apex(), profile.toe());
            }
            draft.step(Text.key(dam.crest().way() == Triangle.Way.ADDED ? "dam.crest-added" : "dam.crest-cut"));
            if (dam.isSought()) {
                site.curve(
                        Role.PRINCIPAL, profile.ring().subList(1, profile.ring().size()));
            } else {
                site.line(Role.IMAGINED, triangle.apex(), profile.toe());
            }
            crestBatter();
            dam.limits().ifPresent(this::correction);
        }
    }

    /** The least offset of the heel that keeps the empty dam's resultant in the middle third of the base. */
    private void crestBatter() {
        DoublePredicate inKern = offset -> {
            Outline trial = new Triangle(dam.height(), triangle.run() + offset, offset / (triangle.run() + offset))
                    .profile(dam.crest());
            return DamLoads.whole(dam, trial).empty.base().joint().toeStress() >= 0;
        };
        draft.measure(DamTopics.CREST_BATTER, inKern.test(0) ? 0 : Trials.narrow(triangle.run(), 0, inKern));
    }

    private void correction(Limits limits) {
        Optional<Triangle> bare = new Sizing(dam.at(dam.height(), Triangle.Crest.NONE, limits))
                .least()
                .filter(first -> first.takes(dam.crest()));
        List<List<Double>> rows = new ArrayList<>();
        for (Triangle round : Stream.concat(bare.stream(), sizing.orElseThrow().rounds().stream())
                .toList()) {
            Stresses base = sizing.orElseThrow().stresses(round, List.of()).get(0);
            rows.add(List.of(
                    rows.size() + 1.0,
                    round.base(),
                    round.batter(),
                    base.dryToe(),
                    base.heel(),
                    base.emptyToe(),
                    base.emptyHeel()));
        }
        draft.step(Text.key("dam.correct-step"));
        draft.table(Table.of(
                        "correction",
                        List.of(
                                new Topic("round", Text.NONE, Quantity.RATIO),
                                column("base_width", "b", Quantity.LENGTH),
                                column("batter_share", "n", Quantity.RATIO),
                                column("stress_toe_no_uplift", "σ_1", Quantity.PRESSURE),
                                column("stress_heel", "σ_2", Quantity.PRESSURE),
                                column("empty_stress_toe", "σ_{1,0}", Quantity.PRESSURE),
                                column("empty_stress_heel", "σ_{2,0}", Quantity.PRESSURE)),
                        rows)
                .printed(Text.key("dam.table-correction")));
    }

    static Topic column(String key, String letter, Quantity quantity) {
        return new Topic(key, Text.symbol(letter), quantity);
    }

    /** The height from which the limits govern, and the solid dam that piers are compared with. */
    void compare() {
        if (dam.hasTakeover()) {
            takeover(dam.limits().orElseThrow());
        }
        if (dam.isButtressed()) {
            solid();
        }
    }

    /** The triangle without tension has the same shape at any height, and its stresses grow in proportion. */
    private void takeover(Limits limits) {
        new Sizing(dam.at(dam.height(), dam.crest(), limits.tensionAlone()))
                .least()
                .ifPresent(slender -> {
                    List<Stresses> base = sizing.orElseThrow().stresses(slender, List.of());
                    draft.measure(
                            DamTopics.TAKEOVER,
                            dam.height() / (1 + limits.excess(base, dam.column(), Limits.OF_STRESS)));
                });
    }

    /** The triangles for further heights, from one apex. */
    void family() {
        Limits limits = dam.limits().orElseThrow();
        draft.step(Text.key("dam.family-step"));
        draft.nextSheet();
        Board board = draft.board(Text.key("dam.family"), Quantity.LENGTH);
        List<Point> heels = new ArrayList<>();
        List<List<Double>> rows = new ArrayList<>();
        for (double height : limits.family()) {
            Triangle member = new Sizing(dam.at(height, Triangle.Crest.NONE, limits)).required("design.family");
            Point heel = new Point(-member.apex().x(), -height);
            Point toe = heel.plus(-member.base(), 0);
            board.curve(Role.AID, List.of(Point.ORIGIN, heel));
            board.curve(Role.STRUCTURE, List.of(heel, toe, Point.ORIGIN))
                    .link(DamTopics.baseAt(height).key());
            board.note(Role.PRINCIPAL, toe, Text.givenEquation("h", height, Quantity.LENGTH))
                    .toward(Vector.LEFT);
            board.dot(Role.LOCUS, heel)
                    .label(Text.equation("b", board.laidOff(DamTopics.baseAt(height), toe, heel), Quantity.LENGTH))
                    .toward(Vector.RIGHT);
            heels.add(heel);
            rows.add(List.of(height, member.base(), member.batter()));
        }
        board.curve(Role.LOCUS, heels);
        board.line(Role.STRUCTURE, Point.ORIGIN, heels.get(0));
        board.line(
                Role.GUIDE,
                Point.ORIGIN,
                new Point(0, heels.get(heels.size() - 1).y()));
        draft.table(Table.of(
                        "family",
                        List.of(
                                column("height", "h", Quantity.LENGTH),
                                column("base_width", "b", Quantity.LENGTH),
                                column("batter_share", "n", Quantity.RATIO)),
                        rows)
                .printed(Text.key("dam.family")));
    }

    private void solid() {
        Dam solid = dam.solid();
        new Sizing(solid).least().ifPresent(found -> {
            Outline profile = found.profile(Triangle.Crest.NONE);
            DamLoads loads = DamLoads.whole(solid, profile);
            draft.step(Text.key("dam.solid-step"));
            Board board = draft.board(Text.key("dam.solid"), Quantity.LENGTH);
            board.area(Role.MASONRY, profile.region());
            board.note(
                            Role.PRINCIPAL,
                            found.apex(),
                            Text.equation("A", profile.region().area(), Quantity.AREA))
                    .toward(Vector.UP);
            board.laidOff(DamTopics.SOLID_WIDTH, profile.toe(), profile.heel());
            board.dimension(profile.heel(), profile.toe(), 0);
            draft.measure(DamTopics.SOLID_AREA, profile.region().area());
            draft.measure(DamTopics.SOLID_STRESS, loads.toe(0).normal());
            draft.measure(DamTopics.SOLID_SHEAR, loads.toe(0).shear());
            draft.measure(
                    DamTopics.SOLID_RATIO,
                    BaseFigure.overturningRatio(loads.freeBody(false).all(), profile.toe()));
        });
    }
}
