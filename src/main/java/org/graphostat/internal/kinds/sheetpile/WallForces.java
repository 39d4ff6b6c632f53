package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.wedge.Crack;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.statics.Force;

/** The drawn level forces on a sheet pile between any two levels. */
final class WallForces {
    /** Where a force comes from, in the order of the table of forces, with its letter in the figure. */
    enum Source {
        HEAD("P"),
        THRUST("E_{ah}"),
        RUN_ON("E′_{ah}"),
        THRUST_IN_FRONT("E′_{ah}"),
        WATER_BEHIND("W_1"),
        WATER_IN_FRONT("W_2"),
        CRACK_WATER("W_z"),
        RESISTANCE("E_{ph}/n"),
        RESISTANCE_BEHIND("E′_{ph}/n"),
        FRONT_TRIANGLE("R_f"),
        TOE_TRIANGLE("R_e");

        final String letter;

        Source(String letter) {
            this.letter = letter;
        }

        boolean resists() {
            return compareTo(RESISTANCE) >= 0;
        }

        boolean isWater() {
            return this == WATER_BEHIND || this == WATER_IN_FRONT || this == CRACK_WATER;
        }

        /** What it is for a wall that is seen from the other side. */
        Source mirrored() {
            return switch (this) {
                case THRUST -> THRUST_IN_FRONT;
                case RESISTANCE -> RESISTANCE_BEHIND;
                case WATER_BEHIND -> WATER_IN_FRONT;
                case WATER_IN_FRONT -> WATER_BEHIND;
                default -> this;
            };
        }
    }

    private record Stretch(boolean front, double upper, double lower) {}

    private final SheetPile pile;
    private final SheetPile.Head head;
    private final Water water;
    private final Pressure behind;
    private final Pressure inFront;
    private final List<Crack> cracks;
    private final Map<Stretch, List<Force>> known = new HashMap<>();
    private Optional<WallForces> backward = Optional.empty();

    WallForces(SheetPile pile, SheetPile.Movement movement) {
        this.pile = pile;
        head = movement.head();
        water = movement.water();
        behind = pressure(movement.pushing());
        inFront = pressure(movement.resisting());
        cracks = behind.cracks();
    }

    private static Pressure pressure(SheetPile.Loaded side) {
        return new Pressure(side.back(), side.backfill(), side.state(), side.theory());
    }

    /** The forces where the wall moves back, seen from the other side. */
    WallForces backward() {
        if (backward.isEmpty()) {
            backward = Optional.of(new WallForces(pile, pile.backward()));
        }
        return backward.orElseThrow();
    }

    /** From the top to a level. */
    List<Force> above(SheetPile.Loading loading, double level) {
        return between(loading, Double.POSITIVE_INFINITY, level);
    }

    List<Force> between(SheetPile.Loading loading, double upper, double lower) {
        List<Force> forces = new ArrayList<>();
        between(loading, upper, lower, (source, force) -> forces.add(force));
        return forces;
    }

    /** Hands over each force with its source. A head force on the lower level belongs to the stretch below. */
    void between(SheetPile.Loading loading, double upper, double lower, BiConsumer<Source, Force> taker) {
        if (head.force() > 0 && head.level() <= upper && head.level() > lower) {
            taker.accept(Source.HEAD, new Force(new Point(0, head.level()), new Vector(-head.force(), 0)));
        }
        if (loading.turn() >= Math.min(upper, 0) || lower >= 0) {
            oneWay(loading, upper, lower, taker);
            return;
        }
        double turn = Math.max(lower, loading.turn());
        if (upper > 0) {
            oneWay(loading, upper, 0, taker);
        }
        backward()
                .oneWay(
                        loading,
                        Math.min(upper, 0),
                        turn,
                        (source, force) -> taker.accept(source.mirrored(), force.times(-1)));
        if (turn > lower) {
            oneWay(loading, turn, lower, taker);
        }
    }

    private void oneWay(SheetPile.Loading loading, double upper, double lower, BiConsumer<Source, Force> taker) {
        hand(taker, Source.THRUST, earth(false, upper, Math.max(lower, loading.activeTo())), 1);
        hand(
                taker,
                Source.RESISTANCE,
                loading.passive() > 0 ? earth(true, upper, lower) : List.of(),
                -loading.passive());
        List<Point> face = List.of(new Point(0, Math.min(upper, pile.top())), new Point(0, lower));
        hand(taker, Source.CRACK_WATER, water.inCrack() ? crackWater(upper, lower) : List.of(), 1);
        hand(taker, Source.WATER_BEHIND, Hydrostatics.on(face, water.behind(), water.unitWeight()), 1);
        hand(taker, Source.WATER_IN_FRONT, Hydrostatics.on(face, water.front(), water.unitWeight()), -1);
        for (SheetPile.Piece piece : loading.pieces()) {
            Point from = new Point(0, Math.min(upper, piece.upper()));
            Point to = new Point(0, Math.max(lower, piece.lower()));
            if (from.y() > to.y()) {
                double first = piece.at(from.y());
                double last = piece.at(to.y());
                List<Force> figure = Hydrostatics.on(new Segment(from, to), Math.abs(first), Math.abs(last));
                hand(taker, source(piece), figure, Math.signum(first + last));
            }
        }
    }

    private static void hand(BiConsumer<Source, Force> taker, Source source, List<Force> forces, double factor) {
        for (Force force : forces) {
            if (force.size() * factor != 0) {
                taker.accept(source, force.times(factor));
            }
        }
    }

    /** Krey's free wall has a rectangle of thrust that runs on, a triangle in front and one behind the toe. */
    private Source source(SheetPile.Piece piece) {
        if (!pile.isFreeKrey()) {
            return Source.RESISTANCE;
        }
        return piece.atUpper() == piece.atLower()
                ? Source.RUN_ON
                : piece.atUpper() + piece.atLower() < 0 ? Source.FRONT_TRIANGLE : Source.TOE_TRIANGLE;
    }

    /** The wall's own cuts, and the ends of the cracks. */
    List<Double> cuts(SheetPile.Loading loading) {
        List<Double> own = pile.cuts(loading);
        Stream<Double> ends = cracks.stream()
                .map(Crack::bottom)
                .filter(level ->
                        level > loading.toe() && own.stream().allMatch(cut -> Math.abs(cut - level) > pile.sliver()));
        return Stream.concat(own.stream(), ends)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    List<Crack> cracks() {
        return cracks;
    }

    /** What water in the tension cracks adds between two levels, whether or not the problem has it there. */
    List<Force> crackWater(double upper, double lower) {
        return cracks.stream()
                .flatMap(crack -> crack.filled(water, upper, lower).stream())
                .toList();
    }

    /** The whole thrust down to a depth. */
    double thrust(double depth) {
        return -behind.sum(0, behind.back().place(-depth)).x();
    }

    /** The whole earth resistance down to a depth. */
    double resistance(double depth) {
        return -inFront.sum(0, inFront.back().place(-depth)).x();
    }

    /** The pressure toward the front at a level, with a share of the resistance. */
    double net(double level, double passive) {
        double half = pile.sliver();
        return push(level + half, level - half, passive) / (2 * half);
    }

    /** The same added up between two levels of the embedded part. It is quicker than {@link #between}, having no places. */
    double push(double upper, double lower, double passive) {
        List<Point> face = List.of(new Point(0, upper), new Point(0, lower));
        Vector sum = behind.sum(behind.back().place(upper), behind.back().place(lower))
                .plus(Force.sum(Hydrostatics.on(face, water.behind(), water.unitWeight())))
                .minus(Force.sum(Hydrostatics.on(face, water.front(), water.unitWeight())))
                .plus(water.inCrack() ? Force.sum(crackWater(upper, lower)) : Vector.ZERO);
        return -sum.x() - passive * (resistance(-lower) - resistance(-upper));
    }

    /** One side's thrusts, as if the soil lay to the right. Whole steps are kept, since searches come back to them. */
    private List<Force> earth(boolean front, double upper, double lower) {
        Pressure side = front ? inFront : behind;
        double step = pile.size() / 2;
        List<Force> forces = new ArrayList<>();
        double from = Math.min(upper, side.back().top().y());
        while (from > lower) {
            double to = Math.max(lower, step * (Math.ceil(from / step - Tolerance.RELATIVE) - 1));
            forces.addAll(known.computeIfAbsent(
                    new Stretch(front, from, to),
                    stretch ->
                            side
                                    .thrusts(
                                            side.back().place(stretch.upper()),
                                            side.back().place(stretch.lower()))
                                    .stream()
                                    .map(Force::horizontalPart)
                                    .toList()));
            from = to;
        }
        return forces;
    }
}
