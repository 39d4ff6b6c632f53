package org.graphostat.internal.kinds.gravitywall;

import static org.graphostat.internal.mechanics.wall.WallTopics.topic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Theory;
import org.graphostat.internal.mechanics.wall.WallTopics;
import org.graphostat.text.Quantity;

/**
 * A wall that holds the earth by its weight. Coordinates are taken from its heel.
 *
 * @param backfill with the ground from where it meets the wall, which may be on the crown
 * @param jointSlope by which the joints above the base rise toward the front
 * @param overturningFactor the factor that the front face is to be moved for
 */
record GravityWall(
        Outline outline,
        double unitWeight,
        double friction,
        Backfill backfill,
        State state,
        Theory theory,
        double baseFriction,
        List<Double> jointLevels,
        double jointSlope,
        Optional<Front> front,
        OptionalDouble overturningFactor,
        List<Point> corners)
        implements Problem {
    static final Topic WEIGHT = topic("weight", Quantity.LINE_FORCE);
    static final Topic RESISTANCE = topic("earth_resistance", Quantity.LINE_FORCE);
    static final Topic OVERTURNING = topic("overturning_factor", Quantity.RATIO);
    static final Topic SLIDING = topic("sliding_factor", Quantity.RATIO);
    static final Topic VAUBAN = topic("vauban_ratio", Quantity.RATIO);
    static final Topic CENTRED = topic("centred_depth", Quantity.LENGTH);

    /** The centred depth is sought in so many steps, down to one wall height below the ground in front. */
    static final int SOUNDINGS = 24;

    /** An overturning moment below this share of the holding one is rounding. */
    static final double NO_MOMENT = 1e-12;

    /** The first sounding, as a share of a step: a footing of no depth has no outline. */
    static final double SHALLOWEST = 1e-6;

    /** Level ground in front, and the share of its passive resistance that is counted. */
    record Front(double level, double share) {}

    /**
     * The face that the thrust acts on, with the soil behind it.
     *
     * @param crown the underside of the earth on the crown, from left to right; empty if there is none
     */
    record Retained(Back back, Backfill backfill, List<Point> crown) {}

    GravityWall with(Outline other) {
        return new GravityWall(
                other,
                unitWeight,
                friction,
                backfill,
                state,
                theory,
                baseFriction,
                jointLevels,
                jointSlope,
                front,
                overturningFactor,
                corners);
    }

    /** Under earth on the crown, the back is carried on up to the ground. */
    Retained retained() {
        List<Point> chain = new ArrayList<>(outline.upTo(backfill.ground().start(), Outline.ON_IT * outline.size())
                .orElseThrow());
        int top = chain.indexOf(outline.backTop());
        if (top < 0 || top == chain.size() - 1) {
            Collections.reverse(chain);
            return new Retained(new Back(chain, OptionalDouble.of(friction)), backfill, List.of());
        }
        Point exit = backfill.ground()
                .exit(Line.through(chain.get(top - 1), chain.get(top)))
                .orElseThrow(
                        () -> new Refusal(
                                "ground",
                                "the back, carried on upward, never comes out of the ground; start the ground at the back's top"));
        List<Point> crown = new ArrayList<>(chain.subList(top, chain.size()));
        Collections.reverse(crown);
        crown.add(exit);
        List<Point> back = new ArrayList<>(chain.subList(0, top));
        back.add(exit);
        Collections.reverse(back);
        return new Retained(
                new Back(back, OptionalDouble.of(friction)),
                backfill.under(backfill.ground().from(exit)),
                crown);
    }

    /** The buried part of the front, seen in a mirror at x = 0. */
    Optional<Retained> buried() {
        if (front.isEmpty() || front.get().level() <= outline.toe().y()) {
            return Optional.empty();
        }
        List<Point> face = new ArrayList<>(outline.whole().front().stream()
                .map(point -> new Point(-point.x(), point.y()))
                .toList());
        Collections.reverse(face);
        Back whole = new Back(face, OptionalDouble.of(0));
        double place = whole.place(front.get().level());
        Point start = new Point(whole.at(place).x(), front.get().level());
        List<Point> below = new ArrayList<>(List.of(start));
        below.addAll(face.subList((int) place + 1, face.size()));
        return Optional.of(new Retained(
                new Back(below, OptionalDouble.of(0)),
                backfill.mirroredFront(new Point(-start.x(), start.y())),
                List.of()));
    }

    double narrowest() {
        return outline.narrowest(backfill.ground().start().x());
    }

    @Override
    public Point origin() {
        return outline.origin();
    }

    @Override
    public Construction construct() {
        return new GravityWallConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return GravityWallFormulas.of(this);
    }

    @Override
    public List<ResultGroup> groups() {
        return List.of(
                WallTopics.governing(overturningFactor.isPresent()),
                ResultGroup.of("wall.group-forces", "thrust", "weight", "earth_resistance"),
                WallTopics.IN_THE_BASE,
                ResultGroup.of("wall.group-factors", "overturning_factor", "sliding_factor"),
                ResultGroup.of("base.group-ratios", "overturning_ratio", "sliding_ratio", "vauban_ratio"));
    }

    /** The letter for what is neither weight nor thrust: water, the earth in front, or both. */
    String otherLetter() {
        String water = backfill.water().isPresent() ? "W" : backfill.water().inCrack() ? "W_z" : "";
        return water.isEmpty() ? "E_p" : front.isPresent() ? water + " + E_p" : water;
    }
}
