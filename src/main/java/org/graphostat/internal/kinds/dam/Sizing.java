package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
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

    /** The first batter tried, as a share of the greatest. */
    private static final double LEANING = 0.38;

    /** A base that is to take the crest must still do so after rounding. */
    private static final double JUST_OVER = 1 + 1e-14;

    /** A condition with less than this share to spare governs; the batter is not known more sharply. */
    private static final double GOVERNS = 1e-6;

    /** Any triangle that works ranks before any that does not. */
    private static final double FAILS = 2 * Limits.WIDEST;

    private final Dam dam;
    private final Limits limits;

    /** The joints above the base that trials are held to, as numbers in {@link Dam#watched}. */
    private final NavigableSet<Integer> watched = new TreeSet<>();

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
        }
    }

    Triangle required(String path) {
        Triangle found = least().orElseThrow(() -> refusal(path));
        if (limits.batter() == Limits.Batter.EVEN_SHEAR && Math.abs(lead(found)) > GOVERNS * dam.column()) {
            throw new Refusal(
                    "design.batter",
                    "no batter was found that gives even shear; remove 'batter', or narrow the crest if there is one");
        }
        return found;
    }

    /** The triangles that {@link #least} went through; the last is its answer. */
    List<Triangle> rounds() {
        return rounds;
    }

    /** The stresses in joints at some levels, from the top down, and then in the base. */
    List<Stresses> stresses(Triangle triangle, List<Double> levels) {
        List<Double> downward =
                levels.stream().sorted(Comparator.reverseOrder()).toList();
        DamLoads loads = new DamLoads(dam, triangle.profile(dam.crest()).slices(downward, 0));
        return IntStream.rangeClosed(0, loads.base())
                .mapToObj(i -> loads.stresses(i, limits.openJoint()))
                .toList();
    }

    List<Limits.Condition> governing(Triangle triangle) {
        List<Stresses> joints = stresses(triangle);
        return Stream.of(Limits.Condition.values())
                .filter(condition ->
                        joints.stream().anyMatch(joint -> limits.excess(condition, joint, dam.column()) > -GOVERNS))
                .toList();
    }

    /** In the watched joints, and then in the base. */
    private List<Stresses> stresses(Triangle triangle) {
        List<Double> levels = watched.isEmpty() ? List.of() : dam.watched(triangle);
        return stresses(triangle, watched.stream().map(levels::get).toList());
    }

    /** Not negative if the triangle works. */
    private double margin(Triangle triangle) {
        return margin(triangle, Limits.ALL);
    }

    private double margin(Triangle triangle, Set<Limits.Condition> conditions) {
        if (!triangle.takes(dam.crest())) {
            return -1e7 * (1 + dam.crest().width() / (triangle.run() + Tolerance.RELATIVE * dam.height()));
        }
        List<Stresses> joints = stresses(triangle);
        return Limits.MET - limits.excess(joints, dam.column(), conditions) - limits.tipping(joints, dam.column());
    }

    private double bestBatter() {
        return switch (limits.batter()) {
            case MATERIAL -> lightestBatter();
            case OVERTURNING ->
                Trials.peak(0, 1, batter -> {
                    Outline trial = new Triangle(dam.height(), dam.height(), batter).profile(Triangle.Crest.NONE);
                    return -Funicular.moment(
                            DamLoads.whole(dam, trial).freeBody(false).all(), trial.toe());
                });
            case EVEN_SHEAR -> evenBatter();
        };
    }

    /** The least batter with even shear. Under a crest the toe leads again at batters that need a far wider base. */
    private double evenBatter() {
        DoublePredicate toeLeads = batter -> {
            Triangle trial = leastBase(batter);
            return trial.takes(dam.crest()) && lead(trial) > 0;
        };
        int step = 1;
        while (step < Limits.EVEN_STEPS && toeLeads.test((double) step / Limits.EVEN_STEPS)) {
            step++;
        }
        return Trials.narrow((step - 1.0) / Limits.EVEN_STEPS, (double) step / Limits.EVEN_STEPS, FINE, toeLeads);
    }

    /** By how much the base's shear at the toe exceeds that at the heel. */
    private double lead(Triangle triangle) {
        Stresses base = stresses(triangle, List.of()).get(0);
        return base.shearToe() - base.shearHeel();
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
        boolean works = merit.applyAsDouble(middle) > -FAILS;
        for (double other : new double[] {before, after}) {
            OptionalDouble corner = works && other != middle ? takeover(middle, other) : OptionalDouble.empty();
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
        double height = merit.applyAsDouble(top);
        double left = height - merit.applyAsDouble(Math.max(0, top - FLANK));
        double right = height - merit.applyAsDouble(Math.min(1, top + FLANK));
        return left > 0 && right > 0 && left + right < Limits.SMOOTH * FLANK * FLANK
                ? top + FLANK * (left - right) / (2 * (left + right))
                : top;
    }

    /** The batter at which the condition that governs at one trial gives way to that of another, if the two differ. */
    private OptionalDouble takeover(double from, double to) {
        Triangle far = leastWhenFull(to);
        if (!far.takes(dam.crest())) {
            return OptionalDouble.empty();
        }
        Limits.Condition first = worst(leastWhenFull(from), Limits.WHEN_FULL);
        Limits.Condition second = worst(far, Limits.ALL);
        DoubleUnaryOperator lead = batter -> {
            Triangle trial = leastWhenFull(batter);
            if (!trial.takes(dam.crest())) {
                return -1;
            }
            List<Stresses> joints = stresses(trial);
            // A wider base does not help the empty dam, so such a condition takes over as soon as it is missed.
            return (Limits.WHEN_FULL.contains(second) ? excess(joints, first) : Limits.MET) - excess(joints, second);
        };
        Point start = trial(from, lead);
        Point end = trial(to, lead);
        return start.y() >= 0 && end.y() < -Limits.NEGLIGIBLE
                ? OptionalDouble.of(Trials.zero(start, end, TAKEOVER, lead))
                : OptionalDouble.empty();
    }

    private Limits.Condition worst(Triangle triangle, Set<Limits.Condition> conditions) {
        List<Stresses> joints = stresses(triangle);
        return Stream.of(Limits.Condition.values())
                .filter(conditions::contains)
                .max(Comparator.comparingDouble(condition -> excess(joints, condition)))
                .orElseThrow();
    }

    private double excess(List<Stresses> joints, Limits.Condition condition) {
        return limits.excess(joints, dam.column(), Set.of(condition));
    }

    /** The narrowest triangle of this batter that works, or else the one that comes nearest. */
    private Triangle leastBase(double batter) {
        Triangle full = leastWhenFull(batter);
        return dam.crest().width() == 0 || margin(full) >= 0
                ? full
                : leastBase(batter, full.base() / dam.height(), Limits.ALL);
    }

    private Triangle leastWhenFull(double batter) {
        return leastBase(batter, Limits.NARROWEST, Limits.WHEN_FULL);
    }

    private Triangle leastBase(double batter, double from, Set<Limits.Condition> conditions) {
        // The margin leaps where the crest ceases to fit, so the search starts there.
        double fits = JUST_OVER * dam.crest().leastRun() / ((1 - batter) * dam.height());
        double narrowest = fits > from && fits < Limits.WIDEST ? fits : from;
        DoubleUnaryOperator margin = share -> margin(triangle(share, batter), conditions);
        Point works = any(narrowest, Limits.WIDEST, Math.max(STOUT, narrowest), margin);
        if (works.y() < 0) {
            return triangle(works.x(), batter);
        }
        Point fails = trial(Math.max(narrowest, Math.min(SLENDER, works.x())), margin);
        fails = fails.y() < 0 ? fails : trial(narrowest, margin);
        if (fails.y() >= 0) {
            return triangle(narrowest, batter);
        }
        // The water's share of the stresses runs straight with (h/b)², so that few trials are needed.
        double edge = Trials.zero(
                new Point(1 / (works.x() * works.x()), works.y()),
                new Point(1 / (fails.x() * fails.x()), fails.y()),
                0,
                square -> margin.applyAsDouble(1 / Math.sqrt(square)));
        return triangle(1 / Math.sqrt(edge), batter);
    }

    /** Any trial that works, or else the one that comes nearest, for a margin with one hump. */
    private static Point any(double from, double to, double guess, DoubleUnaryOperator margin) {
        List<Point> tried = new ArrayList<>();
        // Once a trial works, the rest of the search constructs nothing.
        DoubleUnaryOperator untilOneWorks = value -> {
            if (tried.isEmpty() || tried.get(tried.size() - 1).y() < 0) {
                tried.add(trial(value, margin));
            }
            return tried.get(tried.size() - 1).y();
        };
        if (untilOneWorks.applyAsDouble(guess) < 0 && untilOneWorks.applyAsDouble(Math.min(to, 2 * guess)) < 0) {
            Trials.golden(from, to, FINE, untilOneWorks);
        }
        return Collections.max(tried, Comparator.comparingDouble(Point::y));
    }

    private static Point trial(double value, DoubleUnaryOperator margin) {
        return new Point(value, margin.applyAsDouble(value));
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
        Point works = any(0, greatest, LEANING * greatest, margin);
        return dam.triangle(works.y() >= 0 ? Trials.zero(works.x(), 0, 0, margin) : works.x());
    }

    private boolean isPossible(double widest) {
        DoubleUnaryOperator margin = batter -> {
            DoubleUnaryOperator byBase = share -> margin(triangle(share, batter));
            return dam.seeksBatter()
                    ? margin(dam.triangle(batter))
                    : any(Limits.NARROWEST, widest, STOUT, byBase).y();
        };
        double greatest = dam.greatestBatter(widest);
        double batter = dam.batter()
                .orElseGet(() -> limits.batter() == Limits.Batter.MATERIAL
                        ? any(0, greatest, LEANING * greatest, margin).x()
                        : bestBatter());
        return margin.applyAsDouble(batter) >= -Limits.NEGLIGIBLE;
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
