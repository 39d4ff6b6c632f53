package org.graphostat.internal.app.exercise;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphostat.construction.Topic;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.internal.render.output.Style;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.internal.render.sheet.Worksheet;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/**
 * Draws variants by lot, and keeps those that no answers fit but their own. Any two differ in most of the asked results
 * for as long as the ranges yield such, and then in fewer, down to one. Nothing depends on the count, so a larger one
 * with the same seed begins with the same variants.
 */
final class Lottery {
    /** After so many blanks in a row, variants may differ in one result less. */
    private static final int PATIENCE = 40;

    /** After so many that do not differ even in one, the ranges count as used up. */
    private static final int LAST_PATIENCE = 400;

    private final Exercise exercise;
    private final Style style;
    private final Random random;
    private final List<Variant> variants = new ArrayList<>();
    private final Set<List<Double>> tried = new HashSet<>();

    /** The variants' answers, with the wider tolerance of both languages' sheets, so that both get the same variants. */
    private final List<List<Question.Answer>> kept = new ArrayList<>();

    /** The answers of solvable lots that were not kept, by their numbers. */
    private final Map<List<Double>, List<Question.Answer>> reserve = new LinkedHashMap<>();

    private int failures;
    private String failure = "";

    private Lottery(Exercise exercise, long seed, Style style) {
        this.exercise = exercise;
        this.style = style;
        // Its sequence is fixed by the Java specification.
        random = new Random(seed);
    }

    static List<Variant> draw(Exercise exercise, int count, long seed, Style style) {
        Lottery lottery = new Lottery(exercise, seed, style);
        for (int differing = exercise.questions().size() / 2 + 1; differing > 0; differing--) {
            lottery.fill(count, differing);
        }
        if (lottery.variants.size() < count) {
            throw lottery.shortage(count);
        }
        return lottery.variants;
    }

    private void fill(int count, int differing) {
        for (Map.Entry<List<Double>, List<Question.Answer>> lot : new LinkedHashMap<>(reserve).entrySet()) {
            if (variants.size() < count && standsApart(lot.getValue(), differing)) {
                keep(lot.getKey(), differing);
            }
        }
        double combinations = exercise.ranges().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        int blanks = 0;
        while (variants.size() < count
                && tried.size() < combinations
                && blanks < (differing > 1 ? PATIENCE : LAST_PATIENCE)) {
            List<Double> numbers = exercise.ranges().stream()
                    .map(values -> values.get(random.nextInt(values.size())))
                    .toList();
            if (tried.add(numbers)) {
                blanks = keep(numbers, differing) ? 0 : blanks + 1;
            }
        }
    }

    private boolean keep(List<Double> numbers, int differing) {
        try {
            ProblemFile problem = exercise.with(numbers);
            Report report = exercise.solve(problem);
            // The scales can only widen a tolerance, so most lots fail before a sheet is laid out.
            List<Question.Answer> answers = exercise.answers(report, List.of());
            if (standsApart(answers, differing)) {
                Map<Language, List<Page>> solutions = new EnumMap<>(Language.class);
                for (Language language : Language.values()) {
                    Report solved = titled(report, Text.key("sheet.solution", title(report)), language);
                    solutions.put(language, Sheet.of(solved, style.paper(), language));
                    answers = wider(answers, exercise.answers(report, solutions.get(language)));
                }
                if (standsApart(answers, differing)) {
                    variants.add(
                            variant(numbers, problem, report, Objects.requireNonNull(solutions.get(style.language()))));
                    kept.add(answers);
                    reserve.remove(numbers);
                    return true;
                }
            }
            reserve.put(numbers, answers);
        } catch (BadInput e) {
            failures++;
            failure = String.valueOf(e.getMessage());
        }
        return false;
    }

    private Variant variant(List<Double> numbers, ProblemFile problem, Report report, List<Page> solution) {
        List<Topic> asked = exercise.asked(report).stream().map(Result::topic).toList();
        List<Page> worksheet =
                Worksheet.of(titled(report, title(report), style.language()), solution, asked, exercise.conventions());
        return new Variant(
                numbers,
                Exercise.bare(problem),
                report,
                asked,
                exercise.answers(report, solution),
                solution,
                worksheet);
    }

    private Text title(Report report) {
        return Text.key("sheet.variant", report.heading(), Words.count(variants.size() + 1));
    }

    private static Report titled(Report report, Text title, Language language) {
        return report.titled(title.plain(language, report.units()));
    }

    private static List<Question.Answer> wider(List<Question.Answer> one, List<Question.Answer> other) {
        return IntStream.range(0, one.size())
                .mapToObj(i -> one.get(i).tolerance() < other.get(i).tolerance() ? other.get(i) : one.get(i))
                .toList();
    }

    /** Whether at least so many of the answers tell it from each variant that is kept. */
    private boolean standsApart(List<Question.Answer> answers, int differing) {
        return kept.stream().allMatch(other -> differences(answers, other) >= differing);
    }

    private long differences(List<Question.Answer> one, List<Question.Answer> other) {
        return IntStream.range(0, one.size())
                .filter(i -> exercise.questions().get(i).tellsApart(one.get(i), other.get(i)))
                .count();
    }

    private BadInput shortage(int count) {
        List<String> reasons = new ArrayList<>();
        if (!reserve.isEmpty()) {
            reasons.add(reserve.size() + " more lie so near one of those that the same answers would pass for both");
        }
        if (failures > 0) {
            reasons.add(failures + " fail, the last as: " + failure);
        }
        return new BadInput(
                exercise.problem().source().root().locate("exercise.vary"),
                "the ranges give only " + variants.size() + " of " + count + " variants"
                        + (reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")")
                        + (variants.isEmpty()
                                ? "; move the ranges nearer to the numbers as given"
                                : "; widen them, vary one more number, "
                                        + (reserve.isEmpty() ? "take finer steps" : "ask for one more result")
                                        + ", or give --count " + variants.size()));
    }
}
