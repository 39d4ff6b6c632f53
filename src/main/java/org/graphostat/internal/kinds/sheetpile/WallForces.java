package org.graphostat.internal.kinds.sheetpile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** A head force on the lower level belongs to the stretch below. */
    List<Force> between(SheetPile.Loading loading, double upper, double lower) {
        List<Force> forces = new ArrayList<>();
        if (head.force() > 0 && head.level() <= upper && head.level() > lower) {
            forces.add(new Force(new Point(0, head.level()), new Vector(-head.force(), 0)));
        }
        forces.addAll(spread(loading, upper, lower));
        return forces;
    }

    /** The same without the head force. */
    List<Force> spread(SheetPile.Loading loading, double upper, double lower) {
        if (loading.turn() >= Math.min(upper, 0) || lower >= 0) {
            return oneWay(loading, upper, lower);
        }
        double turn = Math.max(lower, loading.turn());
        List<Force> forces = new ArrayList<>(upper > 0 ? oneWay(loading, upper, 0) : List.of());
        backward().oneWay(loading, Math.min(upper, 0), turn).forEach(force -> forces.add(force.times(-1)));
        forces.addAll(turn > lower ? oneWay(loading, turn, lower) : List.of());
        return forces;
    }

    private List<Force> oneWay(SheetPile.Loading loading, double upper, double lower) {
        List<Force> forces = new ArrayList<>(earth(false, upper, Math.max(lower, loading.activeTo())));
        (loading.passive() > 0 ? earth(true, upper, lower) : List.<Force>of())
                .forEach(force -> forces.add(force.times(-loading.passive())));
        List<Point> face = List.of(new Point(0, Math.min(upper, pile.top())), new Point(0, lower));
        forces.addAll(water.inCrack() ? crackWater(upper, lower) : List.of());
        forces.addAll(Hydrostatics.on(face, water.behind(), water.unitWeight()));
        Hydrostatics.on(face, water.front(), water.unitWeight()).forEach(force -> forces.add(force.times(-1)));
        for (SheetPile.Piece piece : loading.pieces()) {
            Point from = new Point(0, Math.min(upper, piece.upper()));
            Point to = new Point(0, Math.max(lower, piece.lower()));
            double first = piece.at(from.y());
            double last = piece.at(to.y());
            if (from.y() > to.y()) {
                Hydrostatics.on(new Segment(from, to), Math.abs(first), Math.abs(last))
                        .forEach(force -> forces.add(force.times(Math.signum(first + last))));
            }
        }
        return forces.stream().filter(force -> force.size() > 0).toList();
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

    /** The same added up between two levels of the embedded part. It is quicker than {@link #spread}, having no places. */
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
