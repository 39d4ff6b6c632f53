package org.graphostat.internal.mechanics.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Construction;
import org.graphostat.construction.How;
import org.graphostat.construction.Measure;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known about one problem: its construction and its results.
 *
 * @param origin where the origin of the first view lies in the problem's own coordinates
 */
public record Report(
        String kind,
        String title,
        Units units,
        Construction construction,
        List<Result> results,
        Point origin,
        List<ResultGroup> groups) {
    /** A value near zero cannot agree to a share of itself; it is held to this share of its largest kin. */
    private static final double FLOOR = 1e-3;

    /** Two values this near agree even if nothing else in the report gives them a size. */
    private static final double ZERO = 1e-12;

    public Report {
        results = List.copyOf(results);
        groups = List.copyOf(groups);
    }

    /** Pairs the two routes by key, in the order of the computed values. */
    public static Report of(String kind, String title, Units units, Construction drawn, List<Computed> computed) {
        Map<String, Measure> measures = new LinkedHashMap<>();
        for (Measure measure : drawn.measures()) {
            measures.put(measure.topic().key(), measure);
        }
        Map<Quantity, Double> largest = new EnumMap<>(Map.of(Quantity.ANGLE, 9000.0, Quantity.RATIO, 1.0));
        for (Computed value : computed) {
            double size = Math.abs(value.value().orElse(0));
            if (Double.isFinite(size)) {
                largest.merge(value.topic().quantity(), size, Math::max);
            }
        }
        List<Result> results = new ArrayList<>();
        for (Computed value : computed) {
            Measure measure = measures.remove(value.topic().key());
            results.add(pair(value, measure, largest.getOrDefault(value.topic().quantity(), 0.0)));
        }
        for (Measure alone : measures.values()) {
            results.add(new Result(
                    alone.topic(),
                    OptionalDouble.of(alone.value()),
                    OptionalDouble.empty(),
                    alone.how(),
                    Result.Check.UNCHECKED,
                    Optional.empty()));
        }
        return new Report(kind, title, units, drawn, results, Point.ORIGIN, List.of());
    }

    private static Result pair(Computed computed, @Nullable Measure measure, double kin) {
        double size = Math.max(kin, computed.size());
        OptionalDouble drawn =
                measure == null ? OptionalDouble.empty() : OptionalDouble.of(Tolerance.clean(measure.value(), size));
        OptionalDouble value = computed.value().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Tolerance.clean(computed.value().getAsDouble(), size));
        Result.Check check;
        if (drawn.isEmpty()) {
            check = value.isEmpty() ? Result.Check.AGREES : Result.Check.UNCHECKED;
        } else {
            check = value.isPresent() && agree(drawn.getAsDouble(), value.getAsDouble(), computed, kin)
                    ? Result.Check.AGREES
                    : Result.Check.DISAGREES;
        }
        return new Result(
                computed.topic(),
                drawn,
                value,
                measure == null ? How.COMPUTED : measure.how(),
                check,
                Optional.empty());
    }

    private static boolean agree(double drawn, double computed, Computed terms, double kin) {
        // Either route may have taken its value for rounding, and the other not.
        double rounding = 2 * Tolerance.NOISE * terms.size() + ZERO;
        return (Double.isFinite(drawn) && Double.isFinite(computed))
                ? Math.abs(drawn - computed) <= terms.tolerance() * Math.max(Math.abs(computed), FLOOR * kin) + rounding
                : drawn == computed;
    }

    /** The same report with claims set beside their results. */
    public Report claiming(List<Claim> claims) {
        Map<String, Claim> byKey = new HashMap<>();
        for (Claim claim : claims) {
            byKey.put(claim.key(), claim);
        }
        List<Result> claimed = new ArrayList<>();
        for (Result r : results) {
            Optional<Claim> claim = Optional.ofNullable(byKey.get(r.topic().key()));
            claimed.add(new Result(r.topic(), r.drawn(), r.computed(), r.how(), r.check(), claim));
        }
        return new Report(kind, title, units, construction, claimed, origin, groups);
    }

    /** The same report with warnings about its input ahead of the others. */
    public Report warned(List<Text> more) {
        List<Text> all = new ArrayList<>(more);
        all.addAll(construction.warnings());
        Construction c = construction;
        return new Report(
                kind,
                title,
                units,
                new Construction(
                        c.subject(), c.views(), c.steps(), c.measures(), c.given(), c.tables(), all, c.notes()),
                results,
                origin,
                groups);
    }

    /** The same table with the values of another construction, and nothing computed: for a figure in motion. */
    public Report redrawn(Construction drawn) {
        Map<String, Measure> measures = new HashMap<>();
        drawn.measures().forEach(measure -> measures.put(measure.topic().key(), measure));
        List<Result> measured = new ArrayList<>();
        for (Result result : results) {
            Optional<Measure> measure =
                    Optional.ofNullable(measures.get(result.topic().key()));
            OptionalDouble value = measure.isPresent()
                    ? OptionalDouble.of(Tolerance.clean(measure.get().value(), 1))
                    : OptionalDouble.empty();
            // The marks stay as they were, so that the table does not flicker.
            Result.Check check = result.isUnchecked() ? Result.Check.UNCHECKED : Result.Check.AGREES;
            measured.add(
                    new Result(result.topic(), value, OptionalDouble.empty(), result.how(), check, result.claim()));
        }
        return new Report(kind, title, units, drawn, measured, origin, groups);
    }

    public Report titled(String words) {
        return new Report(kind, words, units, construction, results, origin, groups);
    }

    public Report from(Point place) {
        return new Report(kind, title, units, construction, results, place, groups);
    }

    public Report sortedInto(List<ResultGroup> sorting) {
        return new Report(kind, title, units, construction, results, origin, sorting);
    }

    /** The results as a reader gets them: the governing ones first. */
    public List<ResultGroup.Filled> grouped() {
        return ResultGroup.fill(groups, results);
    }

    /** The same groups under the names that the construction gave. Those may tell where a result was found. */
    public List<ResultGroup.Filled> groupedAsDrawn() {
        Map<String, Topic> drawn = new HashMap<>();
        construction.measures().forEach(measure -> drawn.put(measure.topic().key(), measure.topic()));
        List<Result> named = new ArrayList<>();
        for (Result r : results) {
            Topic topic = drawn.getOrDefault(r.topic().key(), r.topic());
            named.add(new Result(topic, r.drawn(), r.computed(), r.how(), r.check(), r.claim()));
        }
        return ResultGroup.fill(groups, named);
    }

    /** The step after which a result is known: the one that reads it on a gauge, or else the last. */
    public int stepOf(Result result) {
        Optional<Measure.Reading> reading =
                construction.measure(result.topic().key()).flatMap(Measure::reading);
        return reading.isPresent() && reading.get().step() > 0
                ? reading.get().step()
                : construction.steps().size();
    }

    /** The title, or what was constructed if there is none. */
    public Text heading() {
        return title.isBlank() ? construction.subject() : Text.verbatim(title);
    }

    public Optional<Result> result(String key) {
        for (Result result : results) {
            if (result.topic().key().equals(key)) {
                return Optional.of(result);
            }
        }
        return Optional.empty();
    }

    /** The construction's warnings, and one for each result on which the routes differ. */
    public List<Text> warnings() {
        List<Text> warnings = new ArrayList<>(construction.warnings());
        for (Result result : results) {
            if (!result.agrees()) {
                warnings.add(
                        Text.key("sheet.disagree", Text.verbatim(result.topic().key())));
            }
        }
        return warnings;
    }

    /** Whether both routes agree and every claim holds. */
    public boolean isConfirmed() {
        for (Result result : results) {
            if (!result.agrees() || !result.holds()) {
                return false;
            }
        }
        return true;
    }
}
