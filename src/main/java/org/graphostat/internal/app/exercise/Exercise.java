package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/** A problem with ranges for some of its numbers, and the results that students are to find. */
public final class Exercise {
    private static final int DEFAULT_ASKED = 4;
    static final double DEFAULT_SHARE = 0.02;

    private final ProblemFile problem;
    private final Map<String, List<Double>> ranges = new LinkedHashMap<>();
    private final Report model;
    private final List<Question> questions;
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
        questions = topics(block).stream()
                .map(topic -> new Question(topic.key(), topic.quantity().unit(model.units()), List.of()))
                .toList();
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

    List<String> paths() {
        return List.copyOf(ranges.keySet());
    }

    /** The values that each path may take. */
    List<List<Double>> ranges() {
        return List.copyOf(ranges.values());
    }

    List<Question> questions() {
        return questions;
    }

    /** How the signs of the answers are meant, each rule once. */
    List<Text> conventions() {
        return questions.stream()
                .flatMap(question -> question.convention().stream())
                .distinct()
                .toList();
    }

    ProblemFile problem() {
        return problem;
    }

    /** The least share by which an answer may be off. */
    double share() {
        return share;
    }

    /** The problem with a number for each path. */
    ProblemFile with(List<Double> numbers) {
        Map<String, Double> changes = new HashMap<>();
        for (String path : ranges.keySet()) {
            changes.put(path, numbers.get(changes.size()));
        }
        return problem.with(changes);
    }

    /** Refuses a variant that the routes solve differently, or that earns more warnings than the problem as given. */
    Report solve(ProblemFile variant) {
        Report report = variant.solveUnclaimed();
        if (report.warnings().size() > model.warnings().size() || !report.isConfirmed()) {
            throw new BadInput(
                    Position.START,
                    report.warnings().get(report.warnings().size() - 1).plain(Language.EN, report.units()));
        }
        return report;
    }

    /** One result for each question; refuses a variant that lacks one. */
    List<Result> asked(Report report) {
        return questions.stream()
                .map(question -> report.result(question.key())
                        .filter(result -> Double.isFinite(result.value()))
                        .orElseThrow(() -> new BadInput(Position.START, "'" + question.key() + "' has no value")))
                .toList();
    }

    /** With the tolerances that the scales of a solution call for. */
    List<Question.Answer> answers(Report report, List<Page> solution) {
        return asked(report).stream()
                .map(result -> AnswerKey.answer(result.value(), Accuracy.of(report, result, share, solution)))
                .toList();
    }

    /** A problem's text without claims and ranges, as variants have it. */
    static String bare(ProblemFile file) {
        return file.rewritten(file.source().without("claims")).source().without("exercise");
    }

    private List<Topic> topics(Block block) {
        if (!block.has(ExerciseKeys.ASK)) {
            List<Result> finite = model.results().stream()
                    .filter(result -> Double.isFinite(result.value()))
                    .toList();
            List<Result> drawn =
                    finite.stream().filter(result -> result.drawn().isPresent()).toList();
            List<Topic> sought = (drawn.isEmpty() ? finite : drawn)
                    .stream()
                            .filter(result -> !Givens.include(problem, model, result))
                            .limit(DEFAULT_ASKED)
                            .map(Result::topic)
                            .toList();
            if (sought.isEmpty()) {
                throw new BadInput(
                        block.position(ExerciseKeys.VARY), "every result is a given number; name some under 'ask'");
            }
            return sought;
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
