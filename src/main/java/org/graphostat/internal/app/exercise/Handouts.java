package org.graphostat.internal.app.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.Csv;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Leftovers;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.internal.render.output.Stem;
import org.graphostat.internal.render.output.Style;
import org.graphostat.internal.render.sheet.Page;

/** The files of an exercise. What students get lies in a folder apart from what they must not. */
public final class Handouts {
    /** The greatest number of variants. */
    public static final int MOST = 999;

    static final String KEY = "key.csv";
    static final String TEMPLATE = "answers-template.csv";

    private final Path folder;
    private final Outputs outputs;
    private final Inventory inventory;

    private Handouts(Exercise exercise, Path folder, Style style) {
        this.folder = folder;
        outputs = new Outputs(style);
        inventory = new Inventory(folder, new KeyAudit(folder, exercise, style));
    }

    /** Refuses ranges that do not give so many variants. */
    public static Outputs of(Exercise exercise, int count, long seed, Path folder, List<Format> formats, Style style) {
        Handouts handouts = new Handouts(exercise, folder, style);
        handouts.add(exercise, Lottery.draw(exercise, count, seed, style), formats);
        handouts.retireAbove(count);
        handouts.inventory.addTo(handouts.outputs);
        return handouts.outputs;
    }

    private void add(Exercise exercise, List<Variant> variants, List<Format> formats) {
        List<Page> pile = new ArrayList<>();
        String asked = exercise.questions().stream().map(Question::key).toList().toString();
        StringBuilder editions = new StringBuilder(asked);
        for (int number = 1; number <= variants.size(); number++) {
            Variant variant = variants.get(number - 1);
            Seal seal = Seal.of(variant.report());
            Seal task = Seal.of(seal.edition() + asked);
            for (Format format : formats) {
                if (format == Format.HTML) {
                    Source source = exercise.problem().rewritten(variant.text()).source();
                    Report titled =
                            variant.report().titled(variant.worksheet().get(0).title());
                    outputs.practice(
                            worksheet(folder, number),
                            titled,
                            variant.worksheet(),
                            task,
                            source,
                            Practice.task(exercise, variant));
                    outputs.add(solution(folder, number), format, titled, variant.solution(), seal, source);
                } else {
                    outputs.sheets(worksheet(folder, number), format, variant.worksheet(), task);
                    outputs.sheets(solution(folder, number), format, variant.solution(), seal);
                }
            }
            boolean changed = !Provenance.holds(problem(folder, number), variant.text());
            outputs.supersede(Leftovers.ofVariant(worksheet(folder, number), task, changed));
            outputs.supersede(Leftovers.ofVariant(solution(folder, number), seal, changed));
            inventory.text(outputs, problem(folder, number), variant.text());
            if (formats.contains(Format.PDF)) {
                pile.addAll(variant.worksheet());
            }
            editions.append(seal.edition());
        }
        String answers = AnswerKey.csv(exercise, variants);
        Stem all = new Stem(folder.resolve("worksheets"));
        Seal seal = Seal.of(editions.toString());
        if (!pile.isEmpty()) {
            outputs.sheets(all, Format.PDF, pile, seal);
        }
        outputs.supersede(Leftovers.ofPictures(all, seal, !Provenance.holds(folder.resolve(KEY), answers)));
        inventory.text(outputs, folder.resolve(KEY), answers);
        List<String> blanks = new ArrayList<>(List.of("student", "variant"));
        exercise.questions().forEach(question -> blanks.add(Csv.heading(question.key(), question.unit())));
        inventory.text(outputs, folder.resolve(TEMPLATE), Csv.write(blanks, List.of()));
    }

    /** Variants of an earlier run that the new key does not cover. */
    private void retireAbove(int count) {
        for (int number = count + 1; number <= MOST; number++) {
            outputs.supersede(Leftovers.all(worksheet(folder, number)));
            outputs.supersede(Leftovers.all(solution(folder, number)));
            Path problem = problem(folder, number);
            Provenance.read(problem).ifPresent(old -> {
                if (inventory.isOurs(problem, old)) {
                    outputs.retire(problem, unchanged -> true);
                } else {
                    outputs.warn(problem + " is kept, as it is not as Graphostat wrote it; the key does not cover it");
                }
            });
        }
    }

    /** The problem file of a variant. */
    static Path problem(Path folder, int number) {
        return solution(folder, number).with(".yaml");
    }

    static Stem solution(Path folder, int number) {
        return new Stem(folder.resolve("solutions").resolve(name("solution", number)));
    }

    static Stem worksheet(Path folder, int number) {
        return new Stem(folder.resolve("worksheets").resolve(name("worksheet", number)));
    }

    private static String name(String what, int number) {
        return what + (number < 10 ? "-0" : "-") + number;
    }
}
