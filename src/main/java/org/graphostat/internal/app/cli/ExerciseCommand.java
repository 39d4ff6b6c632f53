package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.exercise.Exercise;
import org.graphostat.internal.app.exercise.Handouts;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Stem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code exercise} command. */
@Command(
        name = "exercise",
        sortOptions = false,
        description = "Makes worksheets, solutions and an answer key from the ranges in a problem's block 'exercise'.")
final class ExerciseCommand extends WritingCommand {
    @Parameters(paramLabel = "FILE", description = "The problem.")
    private Path file = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "How many variants. Default: 30.")
    private int count = 30;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same variants. Default: 1.")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Default: a folder FILE-exercise beside the problem.")
    private @Nullable Path folder;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "svg, png, pdf, or html for pages that check the answers. Default: svg.")
    private List<Format> formats = List.of(Format.SVG);

    @Mixin
    private final PrintOptions print = new PrintOptions();

    @Override
    Status run() throws IOException {
        if (count < 1 || count > Handouts.MOST) {
            return refuse("exercise: --count is " + count + "; give 1 to " + Handouts.MOST);
        }
        if (!formats.stream().allMatch(format -> format.isSheet() || format == Format.HTML)) {
            return refuse("exercise: worksheets are svg, png, pdf or html; choose one of them");
        }
        Path target = folder == null ? Stem.of(file).with("-exercise") : folder;
        ProblemInputs problem = ProblemInputs.read(file);
        Exercise exercise = Exercise.of(problem.problem());
        Outputs outputs = Handouts.of(exercise, count, seed, target, formats, print.style());
        String removed = removal(write(outputs, problem.files()));
        return print(file + " -> " + target + ": " + count
                + " in worksheets/ and solutions/, key.csv, answers-template.csv\n" + removed);
    }

    @Override
    String subject() {
        return file.toString();
    }
}
