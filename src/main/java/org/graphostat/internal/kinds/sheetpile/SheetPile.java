package org.graphostat.internal.kinds.sheetpile;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A wall along x = 0, with the ground in front at y = 0.
 *
 * @param anchor the level of the anchor or prop
 * @param given a depth for which the safety is sought
 */
record SheetPile(
        Backfill backfill,
        Side active,
        Side passive,
        Method method,
        Figure figure,
        OptionalDouble anchor,
        Head head,
        double safety,
        Optional<Depth> given,
        Optional<Single> single,
        Optional<Raked> raked)
        implements Problem {
    /** The safety of a given depth is sought between these. */
    static final double LEAST_SAFETY = 1e-3;

    static final double GREATEST_SAFETY = 1e4;

    /** Blum's rule: the wall is driven at least this many times as deep as its pivot lies. */
    static final double ALLOWANCE = 1.2;

    /** The depth is sought down to so many times the wall's free size. */
    private static final int DEEPEST = 60;

    /** Moments that differ by less than this share are equal, so that both routes name the same one. */
    static final double TIE = 1e-7;

    /** A lighter soil counts with this unit weight in the wall's size, which must stay finite. */
    private static final double LIGHTEST = 1e-9;

    /**
     * As a share of the wall's size: pressure hardly changes over it, and totals still differ by more than rounding.
     */
    private static final double SLIVER = 1e-5;

    /** As a share of a sliver: too little to take any pressure. */
    private static final double JUST_UNDER = 1e-4;

    /** A depth below this share of the length it is measured by is as good as none. */
    static final double NO_DEPTH = 1e-6;

    enum Method {
        FREE_EARTH,
        BLUM,
        KREY
    }

    /** Krey's figures of the earth resistance. */
    enum Figure {
        TRIANGLE,
        TRAPEZOID,
        RECTANGLE,
        FIXED
    }

    /** The wall friction on one side, or a coefficient that is given instead. */
    record Side(double friction, OptionalDouble coefficient) {}

    /** A force toward the front, at a level. */
    record Head(double force, double level) {}

    /** A pile on its own, whose resistance acts on a width that grows by {@code spread} times the depth. */
    record Single(double width, double spread) {}

    /** Raked piles fixed to the cap, whose underside lies at a level. */
    record Raked(double cap, double spacing, double stiffness) {}

    /** A depth below the ground in front: that to which the wall is driven, or else the theoretical one. */
    record Depth(double value, boolean driven) {
        String key() {
            return driven ? "driven_depth" : "embedment";
        }
    }

    /** A face that takes pressure, with the soil on its right. */
    record Loaded(Back back, Backfill backfill, State state, Theory theory) {}

    /** What loads a wall that moves one way, from a level down, seen so that it moves to the left. */
    record Movement(Loaded pushing, Loaded resisting, Head head, double from) {
        Water water() {
            return pushing.backfill().water();
        }
    }

    /** A load per length that runs straight between two levels; toward the front positive. */
    record Piece(double upper, double lower, double atUpper, double atLower) {
        double at(double level) {
            return atUpper + (atLower - atUpper) * (upper - level) / (upper - lower);
        }
    }

    /**
     * The loads for one trial.
     *
     * @param activeTo the level down to which the active thrust counts
     * @param passive the share of the earth resistance that counts
     * @param turn the level down to which the embedded part moves back while the toe kicks out; infinite if the toe does not
     */
    record Loading(double toe, double activeTo, double passive, List<Piece> pieces, double turn) {
        Loading(double toe, double activeTo, double passive, List<Piece> pieces) {
            this(toe, activeTo, passive, pieces, Double.POSITIVE_INFINITY);
        }

        Loading backAbove(double level) {
            return new Loading(toe, activeTo, passive, pieces, level);
        }

        /** The same if the wall moves one way all along. */
        Loading oneWay() {
            return backAbove(Double.POSITIVE_INFINITY);
        }

        boolean kicksOut() {
            return Double.isFinite(turn);
        }

        /** Thrust and divided resistance as they come, down to a level. */
        static Loading divided(double toe, double safety) {
            return new Loading(toe, toe, 1 / safety, List.of());
        }

        /** The thrust, the water and the head force alone. */
        Loading withoutResistance() {
            return new Loading(toe, activeTo, 0, List.of());
        }
    }

    double height() {
        return backfill.ground().start().y();
    }

    double top() {
        return Math.max(Math.max(height(), anchor.orElse(0)), head.force() > 0 ? head.level() : 0);
    }

    /** A length that sets the steps of every search. */
    double size() {
        double weight =
                backfill.layers().get(backfill.layers().size() - 1).soil().unitWeight();
        // The depth at which the soil's weight has the size of the head force.
        double loaded = StrictMath.pow(head.force() / Math.max(LIGHTEST, weight), single.isPresent() ? 1.0 / 3 : 0.5);
        return Math.max(Math.max(top(), given.map(Depth::value).orElse(0.0)), loaded);
    }

    /** A height so small that the mean pressure on it is the pressure at its middle. */
    double sliver() {
        return SLIVER * size();
    }

    /** A level just below the ground in front, so that a head force on the ground lies above it. */
    double underTheGround() {
        return -JUST_UNDER * sliver();
    }

    /** The depths to try, from next to nothing on. The steps grow where few walls reach, and skip no layer. */
    List<Double> trialDepths() {
        double step = size() / 8;
        NavigableSet<Double> depths = new TreeSet<>(List.of(NO_DEPTH * step));
        for (int steps = 1; steps <= 8 * DEEPEST; steps += steps < 24 ? 1 : steps < 96 ? 4 : 32) {
            depths.add(steps * step);
        }
        for (SoilLayer layer : backfill.layers()) {
            if (-layer.bottom() > 4 * sliver() && -layer.bottom() < depths.last()) {
                depths.addAll(List.of(-layer.bottom() - 2 * sliver(), -layer.bottom() + 2 * sliver()));
            }
        }
        return List.copyOf(depths);
    }

    /**
     * The safeties to try after the greatest, descending. In uneven soil the hinge of an equivalent beam leaps down as
     * the safety grows, so that the wall may hold again; the steps find the greatest safety at which it does.
     */
    List<Double> trialSafeties() {
        DoubleStream steps = isEquivalentBeam() && !isUniform()
                ? DoubleStream.iterate(20, safety -> safety > 0.5, safety -> safety / (safety > 5 ? 1.25 : 1.07))
                : DoubleStream.empty();
        return DoubleStream.concat(steps, DoubleStream.of(LEAST_SAFETY)).boxed().toList();
    }

    /** The depths to try for the toe of Blum's wall, from its pivot on. */
    List<Double> trialToes(double pivot) {
        return DoubleStream.iterate(pivot, depth -> depth <= DEEPEST * size(), depth -> 1.1 * depth)
                .boxed()
                .toList();
    }

    /** Whether it is Blum's wall with a given end, so that its pivot is sought as well as its safety. */
    boolean isDrivenBlum() {
        return method == Method.BLUM && given.filter(Depth::driven).isPresent();
    }

    /** The same wall with its tension cracks full of water. */
    SheetPile flooded() {
        return new SheetPile(
                backfill.flooded(), active, passive, method, figure, anchor, head, safety, given, single, raked);
    }

    /** Whether it is one soil without cohesion under level, evenly loaded ground, and standing still. */
    boolean isUniform() {
        return backfill.isPlain(size())
                && backfill.ground().onward().y() == 0
                && !backfill.quake().isPresent()
                && backfill.layers().size() == 1
                && backfill.soil().cohesion() == 0;
    }

    /** Whether it is Blum's anchored wall, which is fixed in the ground. */
    boolean isEquivalentBeam() {
        return method == Method.BLUM && anchor.isPresent();
    }

    /** What forces are measured in: a single pile takes whole ones, a wall takes them per length. */
    Quantity force() {
        return single.isPresent() ? Quantity.FORCE : Quantity.LINE_FORCE;
    }

    boolean isFreeKrey() {
        return method == Method.KREY && anchor.isEmpty();
    }

    Loaded behind() {
        return side(active, backfill, State.ACTIVE);
    }

    Loaded inFront() {
        return side(passive, backfill.mirroredFront(Point.ORIGIN), State.PASSIVE);
    }

    Movement forward() {
        return new Movement(behind(), inFront(), head, top());
    }

    /** Where Blum's wall moves back, the soil in front pushes and the soil behind resists. */
    Movement backward() {
        return new Movement(
                side(active, backfill.mirroredFront(Point.ORIGIN), State.ACTIVE),
                side(passive, reliable(), State.PASSIVE),
                new Head(0, 0),
                0);
    }

    /** The backfill without what would flatter its resistance: local loads, and ground above the wall's top. */
    private Backfill reliable() {
        Ground ground = backfill.ground();
        Ground lower = new Ground(
                ground.corners().stream()
                        .map(corner -> new Point(corner.x(), Math.min(corner.y(), height())))
                        .toList(),
                ground.onward().y() > 0 ? Vector.RIGHT : ground.onward());
        List<Surcharge> even = backfill.loads().stream()
                .filter(Surcharge.Uniform.class::isInstance)
                .toList();
        return new Backfill(backfill.layers(), lower, even, backfill.water(), backfill.quake(), backfill.origin());
    }

    private Loaded side(Side side, Backfill soil, State state) {
        Back back = new Back(
                List.of(soil.ground().start(), new Point(0, -(DEEPEST + 1) * size())),
                OptionalDouble.of(side.friction()));
        return side.coefficient().isPresent()
                ? new Loaded(
                        back, soil.withCoefficient(side.coefficient().getAsDouble()), State.AT_REST, Theory.STRESSES)
                : new Loaded(back, soil, state, Theory.WEDGES);
    }

    /** Descending levels at which the load may kink or leap, from the top to the toe. */
    List<Double> cuts(Loading loading) {
        NavigableSet<Double> cuts = new TreeSet<>(List.of(
                top(),
                height(),
                0.0,
                loading.toe(),
                loading.turn(),
                anchor.orElse(0),
                head.level(),
                backfill.water().behind(),
                backfill.water().front()));
        backfill.layers().forEach(layer -> cuts.add(layer.bottom()));
        loading.pieces().forEach(piece -> cuts.addAll(List.of(piece.upper(), piece.lower())));
        // −0 and 0 are two levels to a sorted set.
        return cuts.subSet(loading.toe(), true, top(), true).descendingSet().stream()
                .map(level -> level + 0.0)
                .distinct()
                .toList();
    }

    Topic topic(String key, Quantity perLength, Quantity ofPile) {
        return new Topic(key, Text.key("pile." + key), single.isPresent() ? ofPile : perLength);
    }

    Topic topic(String key, Quantity quantity) {
        return topic(key, quantity, quantity);
    }

    /** Blum's wall goes on below its embedment, so there the name says what ends at it. */
    Topic embedment() {
        return new Topic(
                "embedment", Text.key(method == Method.BLUM ? "pile.pivot" : "pile.embedment"), Quantity.LENGTH);
    }

    Text methodName() {
        return Text.key("pile." + method.name().toLowerCase(Locale.ROOT));
    }

    Topic moment() {
        return topic("max_moment", Quantity.LINE_MOMENT, Quantity.MOMENT);
    }

    Topic pressure(String key) {
        return topic(key, Quantity.PRESSURE, Quantity.LINE_FORCE);
    }

    @Override
    public Construction construct() {
        try {
            return new SheetPileConstruction(this).draw();
        } catch (Refusal refusal) {
            throw CrackFigure.withHint(refusal, this);
        }
    }

    /** What was asked for leads: the safety of a given depth, or else the depth to drive to. */
    @Override
    public List<ResultGroup> groups() {
        String answer = given.isPresent() ? "safety" : method == Method.BLUM ? "driven_depth" : "embedment";
        return List.of(
                ResultGroup.governing(answer, "anchor_force", "max_moment", "max_moment_level", "raked_moment"),
                ResultGroup.of(
                        "pile.group-ground",
                        "embedment",
                        "toe_depth",
                        "driven_depth",
                        "active_thrust",
                        "passive_resistance",
                        "resistance_depth",
                        "front_pressure",
                        "toe_*",
                        "raked_restraint"));
    }

    @Override
    public List<Computed> compute() {
        return new SheetPileFormulas(this).results();
    }
}
