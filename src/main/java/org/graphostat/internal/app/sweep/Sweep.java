package org.graphostat.internal.app.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * The results of a problem while one number runs through some values.
 *
 * @param sample the first of the problems that could be solved
 * @param chosen whether the user has named the {@code topics}
 */
public record Sweep(
        String path, Quantity quantity, List<Case> cases, List<Topic> topics, boolean chosen, Report sample) {
    /** One value, with its results by key; they are empty if it was refused, and {@code notes} then says why. */
    record Case(double value, Map<String, Result> results, List<Text> notes) {}

    /** With no {@code keys}, every result. */
    public static Sweep of(ProblemFile problem, String path, List<Double> values, List<String> keys) {
        Quantity quantity = problem.quantityAt(path);
        List<Case> cases = new ArrayList<>();
        Map<String, Topic> topics = new LinkedHashMap<>();
        Report sample = null;
        BadInput refused = null;
        for (double value : values.stream().sorted().toList()) {
            try {
                Report report = problem.with(Map.of(path, value)).solveUnclaimed();
                Map<String, Result> results = new HashMap<>();
                for (Result result : report.results()) {
                    results.put(result.topic().key(), result);
                    topics.putIfAbsent(result.topic().key(), result.topic());
                }
                cases.add(new Case(value, results, report.warnings()));
                sample = sample == null ? report : sample;
            } catch (BadInput e) {
                cases.add(new Case(value, Map.of(), List.of(Text.verbatim(String.valueOf(e.getMessage())))));
                refused = refused == null ? e : refused;
            }
        }
        if (sample == null) {
            throw Objects.requireNonNull(refused);
        }
        List<Topic> shown = new ArrayList<>();
        for (String key : keys.isEmpty() ? topics.keySet() : new LinkedHashSet<>(keys)) {
            shown.add(Optional.ofNullable(topics.get(key))
                    .orElseThrow(() -> new BadInput(
                            Position.START,
                            "this problem has no result '" + key + "'; "
                                    + Spelling.advice(key, List.copyOf(topics.keySet())))));
        }
        return new Sweep(path, quantity, cases, shown, !keys.isEmpty(), sample);
    }

    /** Whether both routes agree in every case. */
    public boolean agrees() {
        return cases.stream().flatMap(one -> one.results().values().stream()).allMatch(Result::agrees);
    }

    /** A row for each value: the drawn results, or the computed one where nothing is drawn, and any warnings. */
    public String csv(Language language) {
        List<String> columns = new ArrayList<>(List.of(Csv.heading(path, quantity.unit(sample.units()))));
        topics.forEach(
                topic -> columns.add(Csv.heading(topic.key(), topic.quantity().unit(sample.units()))));
        columns.add("notes");
        List<List<String>> rows = new ArrayList<>();
        for (Case one : cases) {
            List<String> row = new ArrayList<>(List.of(Csv.number(one.value())));
            topics.forEach(topic -> row.add(Csv.number(valueOf(one, topic))));
            row.add(Text.join(" ", one.notes()).plain(language, sample.units()));
            rows.add(row);
        }
        return Csv.write(columns, rows);
    }

    /** NaN where the case has no such result. */
    static double valueOf(Case one, Topic topic) {
        Result result = one.results().get(topic.key());
        return result == null || (result.drawn().isEmpty() && result.computed().isEmpty())
                ? Double.NaN
                : result.value();
    }
}
