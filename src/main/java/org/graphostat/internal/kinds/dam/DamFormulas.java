package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.body.BaseFormulas;
import org.graphostat.internal.mechanics.body.BaseTopics;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.SafetyFormulas;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.report.Computed;

/** The computed route of a dam: its triangle by Brent's methods, then the results at its base. */
final class DamFormulas {
    /** Any triangle that works ranks before any that does not. */
    private static final double FAILS = 2 * Limits.WIDEST;

    /** The accuracy asked of the best batter, which mostly lies at a corner and so can be found sharply. */
    private static final double BEST_BATTER = 1e-10;

    /** How far to either side of the best batter slope and bend are read, clear of rounding. */
    private static final double FLANK = 2e-5;

    /** Brent's search never tries its ends, so a batter this near one is that end. */
    private static final double VERTICAL = 1e-6;

    /** The accuracy asked of the trial that comes nearest to working, since a single one may work. */
    private static final double WIDEST_MARGIN = 1e-11;

    /** The least base is found to its last digits, since the search for the batter compares such bases. */
    private static final double LAST_DIGITS = 1e-15;

    private final Dam dam;

    /** The joints above the base that trials are held to, as numbers in {@link Dam#watched}. */
    private final Set<Integer> watched = new HashSet<>();

    private DamFormulas(Dam dam) {
        this.dam = dam;
    }

    static List<Computed> of(Dam dam) {
        return new DamFormulas(dam).results();
    }

    private List<Computed> results() {
        Optional<Triangle> triangle = dam.outline().isPresent() ? Optional.empty() : Optional.of(triangle());
        Outline profile = dam.outline().orElseGet(() -> triangle.orElseThrow().profile(dam.crest()));
        ProfileFormulas sums = whole(profile);
        Stresses at =
                triangle.flatMap(found -> ProfileFormulas.link(dam, found)).orElseGet(sums::stresses);
        SafetyFormulas free = sums.free();
        BaseFormulas full = free.base();
        List<Computed> values = new ArrayList<>(full.results(Computed.EXACT, DamTopics.FULL_PEAK));
        values.add(
                1,
                Computed.exact(
                        DamTopics.BATTER,
                        triangle.map(Triangle::batter)
                                .orElse(-profile.whole().back().get(0).x() / full.width)));
        dam.friction()
                .ifPresent(angle -> values.add(0, Computed.exact(BaseTopics.SLIDING_SAFETY, free.sliding(angle))));
        values.add(0, Computed.exact(BaseTopics.OVERTURNING_SAFETY, free.overturning()));
        if (dam.loading().uplift().inCrack()) {
            add(
                    values,
                    DamTopics.CONTACT,
                    full.stands(),
                    Math.min(full.width, 1.5 * full.width - 3 * Math.abs(full.eccentricity)));
        }
        add(values, DamTopics.EMPTY_TOE, sums.empty.stands(), at.emptyToe());
        add(values, DamTopics.EMPTY_HEEL, sums.empty.stands(), at.emptyHeel());
        add(values, DamTopics.EMPTY_PEAK, sums.empty.stands(), sums.empty.peak());
        boolean stands = sums.dry.stands() && full.stands();
        if (dam.loading().uplift().acts()) {
            add(values, DamTopics.DRY_TOE, stands, at.dryToe());
        }
        add(values, DamTopics.SHEAR_TOE, stands, at.shearToe());
        add(values, DamTopics.SHEAR_HEEL, stands, at.shearHeel());
        add(values, DamTopics.SHEAR_PEAK, stands, at.shearPeak());
        add(values, DamTopics.PRINCIPAL_TOE, stands, at.principalToe());
        add(values, DamTopics.PRINCIPAL_HEEL, stands, StrictMath.hypot(at.dryHeel(), at.shearHeel()));
        add(values, DamTopics.BODY_TOE, stands, sums.alongToe());
        add(values, DamTopics.OPEN, stands && Double.isFinite(at.open()), at.open());
        add(values, BaseTopics.OVERTURNING_RATIO, true, full.overturningRatio());
        add(values, DamTopics.TANGENT, full.normal > 0, full.shear / full.normal);
        dam.friction().ifPresent(angle -> add(values, BaseTopics.SLIDING_RATIO, true, full.slidingRatio(angle)));
        add(values, DamTopics.AREA, true, dam.piers().share() * sums.empty.normal / dam.unitWeight());
        add(
                values,
                DamTopics.VERTICAL,
                stands && sums.verticalPlane().isPresent(),
                sums.verticalPlane().orElse(0));
        triangle.ifPresent(found -> relatives(values, found));
        return values;
    }

    private static void add(List<Computed> values, Topic topic, boolean exists, double value) {
        values.add(exists ? Computed.exact(topic, value) : Computed.none(topic));
    }

    private void relatives(List<Computed> values, Triangle triangle) {
        if (dam.crest().width() > 0) {
            UnivariateFunction toe = offset -> whole(
                            new Triangle(dam.height(), triangle.run() + offset, offset / (triangle.run() + offset))
                                    .profile(dam.crest()))
                    .empty
                    .stress(1);
            add(values, DamTopics.CREST_BATTER, true, toe.value(0) >= 0 ? 0 : Extremes.root(toe, 0, triangle.run()));
        }
        if (dam.hasTakeover()) {
            Limits limits = dam.limits().orElseThrow();
            DamFormulas slender = new DamFormulas(dam.at(dam.height(), dam.crest(), limits.tensionAlone()));
            Triangle found = slender.triangle();
            Stresses at = base(found);
            double empty = Math.max(at.emptyToe(), at.emptyHeel());
            double room = Math.min(
                    limits.stress() / Math.max(empty, Math.max(at.dryToe(), at.dryHeel())),
                    Math.min(limits.shear() / at.shearPeak(), limits.principal() / Math.max(empty, at.principalToe())));
            add(values, DamTopics.TAKEOVER, slender.excess(found) <= Limits.NEGLIGIBLE, dam.height() * room);
        }
        dam.limits()
                .ifPresent(limits -> limits.family()
                        .forEach(height -> add(
                                values,
                                DamTopics.baseAt(height),
                                true,
                                new DamFormulas(dam.at(height, Triangle.Crest.NONE, limits))
                                        .triangle()
                                        .base())));
        if (dam.isButtressed()) {
            add(values, DamTopics.WIDENING, true, triangle.base() - dam.height());
            DamFormulas solid = new DamFormulas(dam.solid());
            Triangle found = solid.triangle();
            boolean exists = solid.excess(found) <= Limits.NEGLIGIBLE;
            add(values, DamTopics.SOLID_WIDTH, exists, found.base());
            add(values, DamTopics.SOLID_AREA, exists, found.base() * dam.height() / 2);
            add(values, DamTopics.SOLID_STRESS, exists, solid.base(found).dryToe());
            add(values, DamTopics.SOLID_SHEAR, exists, solid.base(found).shearToe());
            add(
                    values,
                    DamTopics.SOLID_RATIO,
                    exists,
                    solid.whole(found.profile(Triangle.Crest.NONE)).full.overturningRatio());
        }
    }

    private ProfileFormulas whole(Outline profile) {
        return new ProfileFormulas(dam, profile.whole().back(), profile.whole().front());
    }

    private Triangle triangle() {
        if (dam.isButtressed() && dam.base().isEmpty()) {
            UnivariateFunction offCentre = base -> whole(dam.triangle(base).profile(dam.crest())).dry.eccentricity;
            return dam.triangle(
                    offCentre.value(dam.height()) <= 0
                            ? dam.height()
                            : Extremes.root(offCentre, dam.height(), Limits.WIDEST * dam.height()));
        }
        if (dam.limits().isEmpty()) {
            return dam.triangle(0);
        }
        while (true) {
            Triangle found = dam.seeksBatter()
                    ? first(dam::triangle, 0, dam.greatestBatter(Limits.WIDEST), Limits.ALL)
                    : leastBase(dam.batter().orElseGet(this::bestBatter));
            List<Double> excesses = dam.watched(found).stream()
                    .map(level -> dam.limits().orElseThrow().excess(List.of(stresses(found, level)), dam.column()))
                    .toList();
            if (excesses.isEmpty()
                    || Collections.max(excesses) <= Limits.NEGLIGIBLE
                    || !watched.add(excesses.indexOf(Collections.max(excesses)))) {
                return found;
            }
        }
    }

    private double bestBatter() {
        return switch (dam.limits().orElseThrow().batter()) {
            case MATERIAL -> lightestBatter();
            case OVERTURNING -> {
                // The moment about the toe is a parabola in n, so three values give its vertex: equation 9.
                double[] moment = DoubleStream.of(0, 0.5, 1)
                        .map(batter -> {
                            BaseFormulas base = whole(new Triangle(dam.height(), dam.height(), batter)
                                            .profile(Triangle.Crest.NONE))
                                    .full;
                            return base.stress(1) + 2 * base.stress(-1);
                        })
                        .toArray();
                yield Math.max(
                        0, Math.min(1, 0.5 + (moment[0] - moment[2]) / (4 * (moment[0] - 2 * moment[1] + moment[2]))));
            }
            case EVEN_SHEAR -> evenBatter();
        };
    }

    /** The first zero of the toe's shear less the heel's; with a crest there may be more. */
    private double evenBatter() {
        UnivariateFunction lead = batter -> {
            Triangle trial = leastBase(batter);
            if (!trial.takes(dam.crest())) {
                return -1;
            }
            Stresses base = base(trial);
            return base.shearToe() - base.shearHeel();
        };
        int step = IntStream.range(1, Limits.EVEN_STEPS)
                .filter(i -> lead.value((double) i / Limits.EVEN_STEPS) <= 0)
                .findFirst()
                .orElse(Limits.EVEN_STEPS);
        return Extremes.root(lead, (step - 1.0) / Limits.EVEN_STEPS, (double) step / Limits.EVEN_STEPS);
    }

    private double lightestBatter() {
        UnivariateFunction merit = batter -> {
            Triangle trial = leastBase(batter, Limits.NARROWEST, Limits.WHEN_FULL);
            return excess(trial) <= 2 * Limits.MET ? -trial.base() / dam.height() : -FAILS - excess(trial);
        };
        double step = 1.0 / Limits.BATTERS;
        List<Double> candidates = new ArrayList<>(List.of(0.0, 1.0));
        for (int i = 0; i <= Limits.BATTERS; i++) {
            double from = Math.max(0, (i - 1) * step);
            double to = Math.min(1, (i + 1) * step);
            if (merit.value(i * step) >= Math.max(merit.value(from), merit.value(to))) {
                candidates.add(Extremes.inside(merit, from, to, BEST_BATTER));
            }
        }
        double best = Collections.max(candidates, Comparator.comparingDouble(merit::value));
        double reach = FLANK;
        if (best > reach && best < 1 - reach) {
            // One step of Newton's method finds a smooth top far more sharply than its heights can.
            double slope = (merit.value(best + reach) - merit.value(best - reach)) / (2 * reach);
            double bend =
                    (merit.value(best + reach) - 2 * merit.value(best) + merit.value(best - reach)) / (reach * reach);
            best -= bend > -Limits.SMOOTH && Math.abs(slope) < -bend * reach ? slope / bend : 0;
        }
        return best < VERTICAL && merit.value(0) > -FAILS
                ? 0
                : best > 1 - VERTICAL && merit.value(1) > -FAILS ? 1 : best;
    }

    private Triangle leastBase(double batter) {
        Triangle full = leastBase(batter, Limits.NARROWEST, Limits.WHEN_FULL);
        return dam.crest().width() == 0 || excess(full) <= 2 * Limits.MET
                ? full
                : leastBase(batter, full.base() / dam.height(), Limits.ALL);
    }

    private Triangle leastBase(double batter, double narrowest, Set<Limits.Condition> conditions) {
        return first(
                share -> new Triangle(dam.height(), share * dam.height(), batter),
                narrowest,
                Limits.WIDEST,
                conditions);
    }

    private Triangle first(DoubleFunction<Triangle> series, double from, double to, Set<Limits.Condition> conditions) {
        UnivariateFunction margin = value -> Limits.MET - excess(series.apply(value), conditions);
        if (margin.value(from) >= 0) {
            return series.apply(from);
        }
        double guess = from + 0.17 * (to - from);
        double best = margin.value(guess) >= 0 ? guess : Extremes.inside(margin, from, to, WIDEST_MARGIN);
        if (margin.value(best) < 0) {
            return series.apply(best);
        }
        // Bisection, since a condition that holds exactly leaves the margin level.
        double edge =
                new BisectionSolver(LAST_DIGITS).solve(200, value -> margin.value(value) >= 0 ? 1 : -1, from, best);
        // Where the crest just fits, the margin leaps, so the last digit must fall on the side that works.
        for (double step = Math.ulp(best); margin.value(edge) < 0; step *= 2) {
            edge = Math.min(best, edge + step);
        }
        return series.apply(edge);
    }

    private double excess(Triangle triangle) {
        return excess(triangle, Limits.ALL);
    }

    private double excess(Triangle triangle, Set<Limits.Condition> conditions) {
        if (!triangle.takes(dam.crest())) {
            return 1e7 * (1 + dam.crest().width() / (triangle.run() + Tolerance.RELATIVE * dam.height()));
        }
        Limits limits = dam.limits().orElseThrow();
        List<Stresses> joints = stresses(triangle);
        return limits.excess(joints, dam.column(), conditions) + limits.tipping(joints, dam.column());
    }

    /** In the watched joints, and then in the base. */
    private List<Stresses> stresses(Triangle triangle) {
        List<Stresses> joints = new ArrayList<>();
        watched.forEach(
                joint -> joints.add(stresses(triangle, dam.watched(triangle).get(joint))));
        joints.add(base(triangle));
        return joints;
    }

    private Stresses base(Triangle triangle) {
        return ProfileFormulas.link(dam, triangle)
                .orElseGet(() -> whole(triangle.profile(dam.crest())).stresses());
    }

    private Stresses stresses(Triangle triangle, double level) {
        Slice above = triangle.profile(dam.crest()).slices(List.of(level), 0).get(0);
        return new ProfileFormulas(dam, above.back(), above.front()).stresses();
    }
}
