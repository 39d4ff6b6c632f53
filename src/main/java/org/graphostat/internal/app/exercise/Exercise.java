package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Spelling;
import org.graphostat.internal.kinds.ExerciseKeys;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/** A problem with ranges for some of its numbers, and the results that students are to find. */
public final class Exercise {
    private static final int DEFAULT_ASKED = 4;
    static final double DEFAULT_SHARE = 0.02;
    private static final int TRIES_EACH = 40;

    /** One student's problem: its numbers in the order of {@link #paths}, its file, and its solution. */
    public record Variant(List<Double> numbers, String text, Report report) {}

    private final ProblemFile problem;
    private final Map<String, List<Double>> ranges = new LinkedHashMap<>();
    private final Report model;
    private final List<Topic> asked;
    private final double share;

    private Exercise(ProblemFile problem, Block block) {
        this.problem = problem;
        List<BadInput.Fault> faults = new ArrayList<>();
        block.get(ExerciseKeys.VARY).forEach((path, values) -> {
            try {
                ranges.put(path, Ranges.read(problem, path, values));
            } catch (BadInput e) {
                faults.addAll(e.faults());
            }
        });
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        model = problem.solveUnclaimed();
        asked = asked(block);
        share = block.get(ExerciseKeys.TOLERANCE, DEFAULT_SHARE);
    }

    public static Exercise of(ProblemFile problem) {
        if (!problem.block().has(ExerciseKeys.EXERCISE)) {
            String path = problem.source().paths().stream()
                    .filter(one -> !one.equals("format")
                            && problem.source().number(one).orElse(0) > 0)
                    .findFirst()
                    .orElse("wall.height");
            double value = problem.source().number(path).orElse(6);
            throw new BadInput(
                    Position.START,
                    "the problem gives no ranges; add a block such as 'exercise: {vary: {" + path + ": {from: "
                            + Source.spelt(value) + ", to: " + Source.spelt(1.5 * value) + "}}}'");
        }
        return new Exercise(problem, problem.block().get(ExerciseKeys.EXERCISE));
    }

    public List<String> paths() {
        return List.copyOf(ranges.keySet());
    }

    public List<Topic> asked() {
        return asked;
    }

    ProblemFile problem() {
        return problem;
    }

    /** The least share by which an answer may be off. */
    double share() {
        return share;
    }

    /**
     * Variants that differ in their answers, are solved alike by both routes, and earn no warning that the problem as
     * given does not. A larger count with the same seed begins with the same variants.
     */
    public List<Variant> variants(int count, long seed) {
        double combinations = ranges.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        // Its sequence is fixed by the Java specification.
        Random random = new Random(seed);
        Set<List<Double>> tried = new HashSet<>();
        Set<String> answers = new HashSet<>();
        List<Variant> variants = new ArrayList<>();
        String obstacle = "";
        while (variants.size() < count && tried.size() < Math.min(combinations, TRIES_EACH * (count + 5.0))) {
            List<Double> numbers = ranges.values().stream()
                    .map(values -> values.get(random.nextInt(values.size())))
                    .toList();
            if (!tried.add(numbers)) {
                continue;
            }
            try {
                Variant variant = variant(numbers);
                if (answers.add(answers(variant.report()))) {
                    variants.add(variant);
                } else if (obstacle.isEmpty()) {
                    obstacle = " (others repeat an answer)";
                }
            } catch (BadInput e) {
                obstacle = " (others fail: " + e.getMessage() + ")";
            }
        }
        if (variants.size() < count) {
            throw new BadInput(
                    problem.source().root().locate("exercise.vary"),
                    "the ranges give only " + variants.size() + " of " + count + " distinct solvable variants"
                            + obstacle + "; widen them, take finer steps, or vary one more number");
        }
        return variants;
    }

    private Variant variant(List<Double> numbers) {
        Map<String, Double> changes = new HashMap<>();
        for (String path : ranges.keySet()) {
            changes.put(path, numbers.get(changes.size()));
        }
        ProblemFile varied = problem.with(changes);
        Report report = varied.solveUnclaimed();
        if (report.warnings().size() > model.warnings().size() || !report.isConfirmed()) {
            throw new BadInput(
                    Position.START,
                    report.warnings().get(report.warnings().size() - 1).plain(Language.EN, report.units()));
        }
        for (Topic topic : asked) {
            if (report.result(topic.key())
                    .filter(result -> Double.isFinite(result.value()))
                    .isEmpty()) {
                throw new BadInput(Position.START, "'" + topic.key() + "' has no value");
            }
        }
        return new Variant(numbers, bare(varied), report);
    }

    /** The problem's text without claims and ranges, as its variants have it. */
    String bare() {
        return bare(problem);
    }

    private static String bare(ProblemFile file) {
        return file.rewritten(file.source().without("claims")).source().without("exercise");
    }

    private String answers(Report report) {
        return asked.stream()
                .map(topic -> Text.number(
                                report.result(topic.key()).orElseThrow().value(), topic.quantity())
                        .plain(Language.EN, report.units()))
                .toList()
                .toString();
    }

    private List<Topic> asked(Block block) {
        if (!block.has(ExerciseKeys.ASK)) {
            List<Result> finite = model.results().stream()
                    .filter(result -> Double.isFinite(result.value()))
                    .toList();
            List<Result> drawn =
                    finite.stream().filter(result -> result.drawn().isPresent()).toList();
            return (drawn.isEmpty() ? finite : drawn)
                    .stream().limit(DEFAULT_ASKED).map(Result::topic).toList();
        }
        List<String> keys =
                model.results().stream().map(result -> result.topic().key()).toList();
        return block.get(ExerciseKeys.ASK).stream()
                .distinct()
                .map(key -> model.result(key)
                        .or(() -> model.result(Normaliser.spelt(key)))
                        .map(Result::topic)
                        .orElseThrow(() -> new BadInput(
                                block.position(ExerciseKeys.ASK),
                                "this problem has no result '" + key + "'; " + Spelling.advice(key, keys))))
                .toList();
    }
}
