package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.statics.Funicular;

/**
 * Finds the least triangle by constructing trial ones. As the base grows, each condition first eases and may then
 * tighten again, so the bases that work form one stretch; the same holds for the batter.
 */
final class Sizing {
    private static final int FINE = 44;
    private static final int COARSE = 18;

    /** A batter is the best if those this far to either side are worse. */
    private static final double NEIGHBOUR = 1e-6;

    /** How far to either side of the best batter its flanks are compared. */
    private static final double FLANK = 1e-5;

    /** The share of a step that is left in doubt in the batter at which one condition takes over from another. */
    private static final double TAKEOVER = 1e-11;

    /** Bases, as shares of the height, between which the answer usually lies. */
    private static final double SLENDER = 0.5;

    private static final double STOUT = 0.9;

    /** Any triangle that works ranks before any that does not. */
    private static final double FAILS = 2 * Limits.WIDEST;

    private final Dam dam;
    private final Limits limits;

    /** The joints above the base that trials are held to, as numbers in {@link Dam#watched}. */
    private final NavigableSet<Integer> watched = new TreeSet<>();

    /** The stresses in the watched joints of the trials so far. */
    private final Map<Triangle, List<Stresses>> tried = new HashMap<>();

    /** The least triangle for each batter that was tried, and the batters for which that is up to date. */
    private final NavigableMap<Double, Triangle> leastSoFar = new TreeMap<>();

    private final Set<Double> ofThisRound = new HashSet<>();

    private final List<Triangle> rounds = new ArrayList<>();

    Sizing(Dam dam) {
        this.dam = dam;
        limits = dam.limits().orElseThrow();
    }

    /**
     * Link's correction: size the triangle for its base, check the other joints of the profile, and size it again with
     * the worst of them in view, until none fails.
     */
    Optional<Triangle> least() {
        while (true) {
            Triangle found =
                    dam.seeksBatter() ? leastBatter() : leastBase(dam.batter().orElseGet(this::bestBatter));
            if (margin(found) < 0) {
                return Optional.empty();
            }
            rounds.add(found);
            List<Double> levels = dam.watched(found);
            int worst = -1;
            double greatest = Limits.NEGLIGIBLE;
            for (int i = 0; i < levels.size(); i++) {
                double excess = limits.excess(stresses(found, List.of(levels.get(i))), dam.column());
                worst = excess > greatest ? i : worst;
                greatest = Math.max(greatest, excess);
            }
            if (worst < 0 || !watched.add(worst)) {
                return Optional.of(found);
            }
            tried.clear();
            ofThisRound.clear();
        }
    }

    Triangle required(String path) {
        return least().orElseThrow(() -> refusal(path));
    }

    /** The triangles that {@link #least} went through; the last is its answer. */
    List<Triangle> rounds() {
        return rounds;
    }

    /** The stresses in joints at some levels, from the top down, and then in the base. */
    List<Stresses> stresses(Triangle triangle, List<Double> levels) {
        DamLoads loads = new DamLoads(
                dam,
                triangle.profile(dam.crest())
                        .slices(
                                levels.stream()
                                        .sorted(Comparator.reverseOrder())
                                        .toList(),
                                0));
        return IntStream.rangeClosed(0, loads.base())
                .mapToObj(i -> loads.stresses(i, limits.openJoint()))
                .toList();
    }

    List<Limits.Condition> governing(Triangle triangle) {
        List<Stresses> joints = stresses(triangle);
        return Stream.of(Limits.Condition.values())
                .filter(condition ->
                        joints.stream().anyMatch(joint -> limits.excess(condition, joint, dam.column()) > -1e-6))
                .toList();
    }

    private List<Stresses> stresses(Triangle triangle) {
        return tried.computeIfAbsent(
                triangle,
                trial -> stresses(
                        trial,
                        watched.isEmpty()
                                ? List.of()
                                : watched.stream().map(dam.watched(trial)::get).toList()));
    }

    /** Not negative if the triangle works. */
    private double margin(Triangle triangle) {
        return margin(triangle, Limits.ALL);
    }

    private double margin(Triangle triangle, Set<Limits.Condition> conditions) {
        if (!triangle.takes(dam.crest())) {
            return -1e7 * (1 + dam.crest().width() / (triangle.run() + 1e-9 * dam.height()));
        }
        List<Stresses> joints = stresses(triangle);
        // A dam that falls in every trial would leave the search without a slope to follow.
        boolean falls = joints.stream().anyMatch(joint -> Double.isInfinite(joint.open()));
        return Limits.MET
                - limits.excess(joints, dam.column(), conditions)
                - (falls ? dam.height() / triangle.base() : 0);
    }

    private double bestBatter() {
        return switch (limits.batter()) {
            case MATERIAL -> lightestBatter();
            case OVERTURNING ->
                Trials.peak(0, 1, batter -> {
                    Outline trial = new Triangle(dam.height(), dam.height(), batter).profile(Triangle.Crest.NONE);
                    return -Funicular.moment(
                            new DamLoads(dam, List.of(trial.whole()))
                                    .freeBody(false)
                                    .all(),
                            trial.toe());
                });
            case EVEN_SHEAR ->
                Trials.narrow(0, 1, FINE, batter -> {
                    Triangle trial = leastBase(batter);
                    if (!trial.takes(dam.crest())) {
                        return false;
                    }
                    Stresses base = stresses(trial, List.of()).get(0);
                    return base.shearToe() > base.shearHeel();
                });
        };
    }

    private double lightestBatter() {

        DoubleUnaryOperator merit = batter -> {
            Triangle trial = leastWhenFull(batter);
            double margin = margin(trial);
            return margin >= 0 ? -trial.base() / dam.height() : margin - FAILS;
        };
        int last = Limits.BATTERS;
        double[] merits = IntStream.rangeClosed(0, last)
                .mapToDouble(i -> merit.applyAsDouble((double) i / last))
                .toArray();
        double best = 0;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(last, i + 1);
            if (merits[i] >= merits[before] && merits[i] >= merits[after]) {
                // A vertical face is often the best, and that needs no search.
                boolean atEnd = i % last == 0
                        && merits[i] > -FAILS
                        && merits[i] > merit.applyAsDouble(i == 0 ? NEIGHBOUR : 1 - NEIGHBOUR);
                double found = atEnd
                        ? (double) i / last
                        : peak((double) before / last, (double) i / last, (double) after / last, merit);
                double value = merit.applyAsDouble(found);
                best = value > greatest ? found : best;
                greatest = Math.max(greatest, value);
            }
        }
        return best;
    }

    /**
     * The best batter near a trial. It mostly lies where one condition takes over from another, and the error curve of
     * the two finds that place in a fifth of the trials that golden sections need.
     */
    private double peak(double before, double middle, double after, DoubleUnaryOperator merit) {
        for (double other : new double[] {before, after}) {
            boolean better = merit.applyAsDouble(middle) > Math.max(-FAILS, merit.applyAsDouble(other));
            OptionalDouble corner = better ? takeover(middle, other) : OptionalDouble.empty();
            if (corner.isPresent()) {
                double found = corner.getAsDouble();
                double beside = Math.max(
                        merit.applyAsDouble(Math.max(before, found - NEIGHBOUR)),
                        merit.applyAsDouble(Math.min(after, found + NEIGHBOUR)));
                if (merit.applyAsDouble(found) > Math.max(-FAILS, beside)) {
                    return found;
                }
            }
        }
        return sharpened(Trials.golden(before, after, FINE, merit), merit);
    }

    /** On a smooth hump rounding hides the top, but not which of two neighbours is higher. A corner is left as it is. */
    private static double sharpened(double top, DoubleUnaryOperator merit) {
        double left = merit.applyAsDouble(top) - merit.applyAsDouble(Math.max(0, top - FLANK));
        double right = merit.applyAsDouble(top) - merit.applyAsDouble(Math.min(1, top + FLANK));
        return left > 0 && right > 0 && left + right < Limits.SMOOTH * FLANK * FLANK
                ? top + FLANK * (left - right) / (2 * (left + right))
                : top;
    }

    /** The batter at which the condition that governs at one trial gives way to that of another, if the two differ. */
    private OptionalDouble takeover(double from, double to) {
        if (!leastWhenFull(to).takes(dam.crest())) {
            return OptionalDouble.empty();
        }
        Limits.Condition first = worst(leastWhenFull(from), Limits.WHEN_FULL);
        Limits.Condition second = worst(leastWhenFull(to), Limits.ALL);
        DoubleUnaryOperator lead = batter -> {
            Triangle trial = leastWhenFull(batter);
            if (!trial.takes(dam.crest())) {
                return -1;
            }
            // A wider base does not help the empty dam, so such a condition takes over as soon as it is missed.
            return (Limits.WHEN_FULL.contains(second) ? excess(trial, first) : Limits.MET) - excess(trial, second);
        };
        return lead.applyAsDouble(from) >= 0 && lead.applyAsDouble(to) < -Limits.NEGLIGIBLE
                ? OptionalDouble.of(Trials.zero(from, to, TAKEOVER, lead))
                : OptionalDouble.empty();
    }

    private Limits.Condition worst(Triangle triangle, Set<Limits.Condition> conditions) {
        return Stream.of(Limits.Condition.values())
                .filter(conditions::contains)
                .max(Comparator.comparingDouble(condition -> excess(triangle, condition)))
                .orElseThrow();
    }

    private double excess(Triangle triangle, Limits.Condition condition) {
        return limits.excess(stresses(triangle), dam.column(), Set.of(condition));
    }

    /** The narrowest triangle of this batter that works, or else the one that comes nearest. */
    private Triangle leastBase(double batter) {
        Triangle full = leastWhenFull(batter);
        return dam.crest().width() == 0 || margin(full) >= 0
                ? full
                : leastBase(batter, full.base() / dam.height(), Limits.ALL);
    }

    /** Each round only adds a joint, so a least triangle that passes in that one too is still the least. */
    private Triangle leastWhenFull(double batter) {
        Triangle known = leastSoFar.get(batter);
        if (known == null || (!ofThisRound.contains(batter) && margin(known, Limits.WHEN_FULL) < 0)) {
            known = likeANeighbour(batter).orElseGet(() -> leastBase(batter, Limits.NARROWEST, Limits.WHEN_FULL));
            leastSoFar.put(batter, known);
        }
        ofThisRound.add(batter);
        return known;
    }

    /** The least base changes slowly with the batter, so it mostly lies close to that of the nearest trial. */
    private Optional<Triangle> likeANeighbour(double batter) {
        return Stream.of(leastSoFar.lowerEntry(batter), leastSoFar.higherEntry(batter))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .min(Comparator.comparingDouble(near -> Math.abs(near.batter() - batter)))
                .flatMap(near -> {
                    double spread = 1 + 1e-9 + 2 * Math.abs(near.batter() - batter);
                    double works = Math.min(Limits.WIDEST, near.base() / dam.height() * spread);
                    double fails = Math.max(Limits.NARROWEST, near.base() / dam.height() / spread);
                    Triangle slender = triangle(fails, batter);
                    return slender.takes(dam.crest())
                                    && margin(slender, Limits.WHEN_FULL) < 0
                                    && margin(triangle(works, batter), Limits.WHEN_FULL) >= 0
                            ? Optional.of(between(works, fails, batter, Limits.WHEN_FULL))
                            : Optional.empty();
                });
    }

    private Triangle leastBase(double batter, double from, Set<Limits.Condition> conditions) {
        // The margin leaps where the crest ceases to fit, so the search starts there.
        double fits = (1 + 1e-14) * dam.crest().leastRun() / ((1 - batter) * dam.height());
        double narrowest = fits > from && fits < Limits.WIDEST ? fits : from;
        DoubleUnaryOperator margin = share -> margin(triangle(share, batter), conditions);
        double works = any(narrowest, Limits.WIDEST, Math.max(STOUT, narrowest), margin);
        if (margin.applyAsDouble(works) < 0) {
            return triangle(works, batter);
        }
        double fails =
                works > SLENDER && narrowest < SLENDER && margin.applyAsDouble(SLENDER) < 0 ? SLENDER : narrowest;
        return margin.applyAsDouble(fails) >= 0 ? triangle(fails, batter) : between(works, fails, batter, conditions);
    }

    /** The narrowest triangle that works between two bases, which are shares of the height. */
    private Triangle between(double works, double fails, double batter, Set<Limits.Condition> conditions) {
        // The water's share of the stresses runs straight with (h/b)², so that few trials are needed.
        double edge = Trials.zero(
                1 / (works * works),
                1 / (fails * fails),
                0,
                square -> margin(triangle(1 / Math.sqrt(square), batter), conditions));
        return triangle(1 / Math.sqrt(edge), batter);
    }

    /** Any value that works, or else the one that comes nearest, for a margin with one hump. */
    private static double any(double from, double to, double guess, DoubleUnaryOperator margin) {
        return margin.applyAsDouble(guess) >= 0 ? guess : Trials.golden(from, to, FINE, margin);
    }

    private Triangle triangle(double share, double batter) {
        return new Triangle(dam.height(), share * dam.height(), batter);
    }

    private Triangle leastBatter() {
        DoubleUnaryOperator margin = batter -> margin(dam.triangle(batter));
        if (margin.applyAsDouble(0) >= 0) {
            return dam.triangle(0);
        }
        double greatest = dam.greatestBatter(Limits.WIDEST);
        double works = any(0, greatest, 0.38 * greatest, margin);
        return dam.triangle(margin.applyAsDouble(works) >= 0 ? Trials.zero(works, 0, 0, margin) : works);
    }

    private boolean isPossible(double widest) {
        DoubleUnaryOperator margin = batter -> {
            DoubleUnaryOperator byBase = share -> margin(triangle(share, batter));
            return dam.seeksBatter()
                    ? margin(dam.triangle(batter))
                    : byBase.applyAsDouble(any(Limits.NARROWEST, widest, STOUT, byBase));
        };
        double greatest = dam.greatestBatter(widest);
        double batter = dam.batter()
                .orElseGet(() -> limits.batter() == Limits.Batter.MATERIAL
                        ? any(0, greatest, 0.38 * greatest, margin)
                        : bestBatter());
        return margin.applyAsDouble(batter) >= -1e-9;
    }

    private Refusal refusal(String path) {
        DoubleUnaryOperator greatest = widest -> Trials.narrow(
                0,
                dam.height(),
                COARSE,
                height -> new Sizing(dam.at(height, Triangle.Crest.NONE, limits)).isPossible(widest));
        double height = greatest.applyAsDouble(Limits.WIDEST);
        if (height == 0) {
            return new Refusal(
                    path,
                    "no triangle of this shape meets the conditions at any height; leave more of its dimensions out, or ease them");
        }
        if (height > 0.999 * dam.height() && dam.crest().width() > 0) {
            return new Refusal(
                    path,
                    "no triangle of this shape meets the conditions with this crest, whose weight needs a battered water face and adds to the stresses; leave more of its dimensions out, narrow the crest, or ease the conditions");
        }
        double practical = dam.base().isPresent() ? 0 : greatest.applyAsDouble(1);
        String wide = practical > 0 && practical < 0.995 * height
                ? ", and " + tenths(practical) + " with a base no wider than the height"
                : "";
        return new Refusal(
                path,
                "no triangle meets these limits at a height of %s; the greatest height that works is %s%s; lower the dam, raise the limits, or use a lighter material",
                dam.height(),
                tenths(height),
                wide);
    }

    /** Rounded down, forgiving what the halving leaves open. */
    private double tenths(double height) {
        return Math.floor(10 * (height + dam.height() / (1 << COARSE))) / 10;
    }
}
