package org.graphostat.internal.app.exercise;

import java.util.Map;
import org.graphostat.construction.Shape;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Quantity;

/** Tells the results that only repeat what is given, such as a cable's sag or the width of a base. */
final class Givens {
    private static final double NUDGE = 1e-3;

    /** The share within which a drawn value is the given one; far below the nudge. */
    private static final double ALIKE = 1e-6;

    private Givens() {}

    static boolean include(ProblemFile problem, Report report, Result result) {
        return isDimensioned(report, result)
                || problem.fields().stream()
                        .filter(field -> field.type().measures().orElse(Quantity.RATIO)
                                == result.topic().quantity())
                        .anyMatch(field -> problem.source().number(field.path()).stream()
                                .anyMatch(given ->
                                        isSize(result, given) && follows(problem, field.path(), given, result)));
    }

    private static boolean isDimensioned(Report report, Result result) {
        return result.topic().quantity() == Quantity.LENGTH
                && report.construction().views().get(0).layers().get(0).elements().stream()
                        .anyMatch(element -> element.step() == 0
                                && element.shape() instanceof Shape.Dimension line
                                && isSize(result, line.from().distance(line.to())));
    }

    /** A reaction may equal a load by chance. Then it does not go along when that load is changed. */
    private static boolean follows(ProblemFile problem, String path, double given, Result result) {
        double other = given == 0 ? NUDGE : given * (1 + NUDGE);
        try {
            return problem.with(Map.of(path, other))
                    .solveUnclaimed()
                    .result(result.topic().key())
                    .filter(changed -> isSize(changed, other))
                    .isPresent();
        } catch (BadInput e) {
            // The number cannot move alone, so the likeness must do.
            return true;
        }
    }

    private static boolean isSize(Result result, double given) {
        return Math.abs(Math.abs(result.value()) - Math.abs(given)) <= ALIKE * Math.abs(given);
    }
}
