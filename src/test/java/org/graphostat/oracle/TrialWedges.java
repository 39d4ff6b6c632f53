package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The earth's thrust on a back by brute force: at one depth after another, many planes are tried, and each wedge is
 * weighed in slices. A level piece of the back is a step.
 */
final class TrialWedges {
    private static final int DEPTHS = 40;
    private static final int PLANES = 16;
    private static final int SLICES = 16;

    private final Site site;
    private final List<Spot> back;
    private final ToDoubleFunction<Site.Layer> wallFriction;
    private final int sign;

    /** The back runs from the ground down; {@code sign} is 1 for the active state and −1 for the passive. */
    TrialWedges(Site site, List<Spot> back, ToDoubleFunction<Site.Layer> wallFriction, int sign) {
        this.site = site;
        this.back = back;
        this.wallFriction = wallFriction;
        this.sign = sign;
    }

    /** Adds the thrust between two levels. Each layer takes what the thrust for its own strength gains in it. */
    void press(Forces forces, double upper, double lower) {
        double top = upper;
        for (Site.Layer soil : site.layers) {
            double crack = sign > 0 ? site.crack(soil, back.get(0).y()) : 0;
            Wedge wedge = new Wedge(soil, crack, 0, 0, 0, 0);
            for (int piece = 0; piece + 1 < back.size(); piece++) {
                double from = Math.min(top, back.get(piece).y());
                double to = Math.max(
                        Math.max(lower, soil.bottom()), back.get(piece + 1).y());
                if (from > to) {
                    press(forces, wedge, from, to);
                }
                wedge = piece + 2 < back.size() ? below(wedge) : wedge;
            }
            top = Math.min(top, soil.bottom());
        }
    }

    /**
     * What is known of the wedges behind one piece.
     *
     * @param fx the push of the pieces above
     * @param resting the weight on the steps above
     */
    private record Wedge(Site.Layer soil, double crack, int piece, double fx, double fy, double resting) {}

    private void press(Forces forces, Wedge wedge, double from, double to) {
        int count = (int) Math.ceil(DEPTHS * (from - to) / back.get(0).y());
        double above = thrust(wedge, at(wedge.piece, from));
        for (int i = 0; i < count; i++) {
            double lower = from + (to - from) * (i + 1) / count;
            double below = thrust(wedge, at(wedge.piece, lower));
            strip(forces, wedge, new Spot(above, from + (to - from) * i / count), new Spot(below, lower), 0);
            above = below;
        }
    }

    /** A strip between two thrusts (x) at their levels (y). One that takes much is halved, to find where a leap lies. */
    private void strip(Forces forces, Wedge wedge, Spot upper, Spot lower, int halvings) {
        double middle = (upper.y() + lower.y()) / 2;
        double gain = lower.x() - upper.x();
        if (gain > 0.2 * lower.x() && gain > 1 && halvings < 6) {
            Spot half = new Spot(thrust(wedge, at(wedge.piece, middle)), middle);
            strip(forces, wedge, upper, half, halvings + 1);
            strip(forces, wedge, half, lower, halvings + 1);
        } else {
            forces.add(
                    Forces.Side.BEHIND,
                    at(wedge.piece, middle),
                    -gain * Math.cos(push(wedge)),
                    -gain * Math.sin(push(wedge)));
        }
    }

    private Wedge below(Wedge wedge) {
        Spot from = back.get(wedge.piece);
        Spot to = back.get(wedge.piece + 1);
        boolean step = from.y() == to.y();
        double thrust = step ? 0 : thrust(wedge, to);
        double resting = step ? underGround(from.x(), to.x()) - under(from, to) : 0;
        return new Wedge(
                wedge.soil,
                wedge.crack,
                wedge.piece + 1,
                wedge.fx + thrust * Math.cos(push(wedge)),
                wedge.fy + thrust * Math.sin(push(wedge)),
                wedge.resting + resting);
    }

    private Spot at(int piece, double level) {
        Spot from = back.get(piece);
        Spot to = back.get(piece + 1);
        return from.toward(to, (from.y() - level) / (from.y() - to.y()));
    }

    /** The direction in which a piece pushes the soil. */
    private double push(Wedge wedge) {
        Spot from = back.get(wedge.piece);
        Spot to = back.get(wedge.piece + 1);
        return Math.atan2(to.x() - from.x(), from.y() - to.y())
                + sign * Math.toRadians(wallFriction.applyAsDouble(wedge.soil));
    }

    private double thrust(Wedge wedge, Spot foot) {
        Spot top = back.get(wedge.piece);
        double depth = site.surface(foot.x()) - wedge.crack - foot.y();
        if (foot.y() >= top.y() || depth <= 0) {
            return 0;
        }
        double overBack = wedge.resting + under(top, foot);
        for (int i = 0; i < wedge.piece; i++) {
            overBack += under(back.get(i), back.get(i + 1));
        }
        double carried = overBack;
        DoubleUnaryOperator trial = exit -> sign * balance(wedge, foot, exit, carried);
        // The steepest plane lies along the piece, and ends at the foot of a crack.
        double nearest = foot.x();
        for (double step = 4; step > 1e-9; step /= 2) {
            double x = nearest - step;
            nearest = top.x() < foot.x()
                            && foot.y() + (foot.x() - x) * (top.y() - foot.y()) / (foot.x() - top.x())
                                    < site.surface(x) - wedge.crack
                    ? x
                    : nearest;
        }
        List<Double> edges = new ArrayList<>(List.of(nearest + 1e-9, foot.x() + 12 * depth));
        site.marks().stream()
                .filter(x -> x > edges.get(0) && x < edges.get(1))
                .toList()
                .forEach(edges::add);
        Collections.sort(edges);
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < edges.size(); i++) {
            best = Math.max(best, greatest(trial, edges.get(i - 1), edges.get(i)));
        }
        return Math.max(0, sign * best);
    }

    private static double greatest(DoubleUnaryOperator value, double from, double to) {
        double best = Double.NEGATIVE_INFINITY;
        double at = from;
        double low = from;
        double step = (to - from) / PLANES;
        for (int zoom = 0, count = PLANES; zoom < 5; zoom++, count = 6) {
            for (int i = 0; i <= count; i++) {
                double x = Math.max(from, Math.min(to, low + i * step));
                double here = value.applyAsDouble(x);
                at = here > best ? x : at;
                best = Math.max(best, here);
            }
            low = at - step;
            step /= 3;
        }
        return best;
    }

    /** The thrust that holds the wedge whose plane ends under a point of the ground. */
    private double balance(Wedge wedge, Spot foot, double exit, double carried) {
        Spot end = new Spot(exit, site.surface(exit) - wedge.crack);
        double weight = underGround(back.get(0).x(), exit) - under(foot, end) - carried;
        double fx = wedge.fx + sign * (wedge.soil.cohesion() * (end.x() - foot.x()) - site.kh * weight);
        double fy = wedge.fy + sign * wedge.soil.cohesion() * (end.y() - foot.y()) - (1 - site.kv) * weight;
        double across =
                Math.atan2(end.y() - foot.y(), end.x() - foot.x()) - sign * Math.toRadians(wedge.soil.friction());
        double lever = Math.cos(across - push(wedge));
        return lever > 1e-6 ? -(fx * Math.cos(across) + fy * Math.sin(across)) / lever : -sign * 1e12;
    }

    /** The soil between y = 0 and the ground, and the loads. */
    private double underGround(double from, double to) {
        double corner = Math.max(from, Math.min(to, site.marks().get(0)));
        Spot bend = new Spot(corner, site.surface(corner));
        return under(new Spot(from, site.surface(from)), bend)
                + under(bend, new Spot(to, site.surface(to)))
                + site.load(to)
                - site.load(from);
    }

    /** The soil between y = 0 and an edge, by Simpson's rule. */
    private double under(Spot from, Spot to) {
        double sum = 0;
        for (int i = 0; i <= SLICES && from.x() != to.x(); i++) {
            sum += (i == 0 || i == SLICES ? 1 : i % 2 == 1 ? 4 : 2)
                    * site.column(0, from.toward(to, (double) i / SLICES).y(), site.table);
        }
        return sum * (to.x() - from.x()) / (3 * SLICES);
    }
}
