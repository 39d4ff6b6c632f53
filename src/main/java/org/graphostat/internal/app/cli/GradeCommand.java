package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphostat.internal.app.exercise.AnswerKey;
import org.graphostat.internal.app.exercise.Grading;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.OwnTables;
import org.graphostat.text.Language;
import org.graphostat.text.Units;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code grade} command. */
@Command(
        name = "grade",
        description =
                "Tells, for each of the students' answers, whether it is within drawing accuracy, and adds them up. Prints CSV.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:every answer is within it",
            "1:an answer is off or missing",
            "2:a table, a row or an answer cannot be read"
        })
final class GradeCommand extends WritingCommand {
    @Parameters(index = "0", paramLabel = "KEY", description = "The key.csv that 'exercise' wrote, or its folder.")
    private Path key = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "ANSWERS",
            description = "A table with the columns student, variant, and one for each result.")
    private Path answers = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the CSV there instead.")
    private @Nullable Path output;

    @Override
    Status run() throws IOException {
        Path keyFile = Files.isDirectory(key) ? key.resolve("key.csv") : key;
        Grading grading = Grading.of(
                AnswerKey.read(keyFile),
                answers,
                guess -> err().println("warning: " + guess.plain(Language.EN, Units.SI)));
        Status status = grading.allWithin() ? Status.DRAWN : Status.UNCONFIRMED;
        if (output == null) {
            status = status.or(print(grading.csv()));
        } else {
            Outputs outputs = new Outputs();
            outputs.text(output, grading.csv(), OwnTables::isGrades);
            write(outputs, List.of(keyFile, answers));
        }
        err().println(grading.summary());
        return grading.faults().isEmpty() ? status : refuse(new BadInput(grading.faults()).describe(subject()));
    }

    @Override
    String subject() {
        return answers.toString();
    }
}
