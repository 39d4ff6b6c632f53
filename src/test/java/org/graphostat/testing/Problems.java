package org.graphostat.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** Solves problems for tests, and reads their results. */
public final class Problems {
    private Problems() {}

    public static Drawing solve(String yaml) {
        try {
            return Drawing.parse(yaml);
        } catch (ProblemException e) {
            throw new AssertionError(e.getMessage() + "\n" + yaml, e);
        } catch (RuntimeException e) {
            throw new AssertionError("broke down on\n" + yaml, e);
        }
    }

    /** The message with which a problem is refused. */
    public static String refusal(String yaml) {
        try {
            Drawing.parse(yaml);
        } catch (ProblemException e) {
            return e.getMessage();
        }
        throw new AssertionError("not refused:\n" + yaml);
    }

    /** "refused: " and the message, or "drawn: " and the warnings. Semicolons in the keys end lines. */
    public static String outcome(String keys) {
        try {
            return "drawn: " + warnings(Drawing.parse(keys.replace(";", "\n"))).replace('\u00a0', ' ') + " (end)";
        } catch (ProblemException e) {
            return "refused: " + e.getMessage().replaceFirst("^problem:\\d+:\\d+: ", "");
        }
    }

    /** The given data, with nothing solved. Semicolons in the keys end lines. */
    public static Problem given(String keys) {
        ProblemFile file = ProblemFile.read(keys.replace(';', '\n'), Path.of("."));
        return file.kind().read(file.block());
    }

    /** Adds sand to keys that name no soil. */
    public static String withSoil(String keys) {
        return keys.contains("soil") || keys.contains("layers")
                ? keys
                : keys + ";soil: {unit_weight: 18, friction: 30}";
    }

    public static double drawn(Drawing drawing, String key) {
        return drawing.drawn(key).orElseThrow();
    }

    /** Both routes must give the expected value. */
    public static void expect(Drawing drawing, String key, double expected, double tolerance) {
        assertThat(drawn(drawing, key)).as("drawn " + key).isCloseTo(expected, within(tolerance));
        assertThat(drawing.computed(key).orElseThrow()).as("computed " + key).isCloseTo(expected, within(tolerance));
    }

    /** Checks the promise of 1e-6, or 1e-3 for the keys named, without the product's own comparison. */
    public static void routesAgree(Drawing drawing, String context, String... integrated) {
        for (String key : drawing.keys()) {
            if (drawing.drawn(key).isEmpty() && drawing.computed(key).isEmpty()) {
                continue;
            }
            double computed =
                    drawing.computed(key).orElseThrow(() -> new AssertionError(key + " is not computed\n" + context));
            double share = List.of(integrated).contains(key) ? 1e-3 : 1e-6;
            double tolerance = Double.isFinite(computed) ? share * Math.abs(computed) + 1e-8 : 0;
            assertThat(drawing.drawn(key).orElse(Double.NaN))
                    .as("%s of%n%s", key, context)
                    .isCloseTo(computed, within(tolerance));
        }
        assertThat(drawing.isConfirmed()).as(context).isTrue();
    }

    /** The rows of a table in the JSON; an empty cell is NaN. */
    public static List<double[]> rows(Drawing drawing, String table) {
        List<double[]> rows = new ArrayList<>();
        JsonParser.parseString(drawing.json(Language.EN))
                .getAsJsonObject()
                .getAsJsonObject("tables")
                .getAsJsonObject(table)
                .getAsJsonArray("rows")
                .forEach(row -> rows.add(row.getAsJsonArray().asList().stream()
                        .mapToDouble(cell -> cell.isJsonNull() ? Double.NaN : cell.getAsDouble())
                        .toArray()));
        return rows;
    }

    /** Solves a problem whose routes must agree, and whose sheets must be clean. */
    public static Drawing sound(String yaml) {
        Drawing drawing = solve(yaml);
        assertThat(drawing.isConfirmed())
                .as(() -> yaml
                        + drawing.keys().stream()
                                .map(key -> "\n" + key + " " + drawing.drawn(key) + " " + drawing.computed(key))
                                .toList())
                .isTrue();
        for (String sheet : drawing.svg(Paper.A4, Language.values()[yaml.length() % 2])) {
            assertThat(Svg.parse(sheet).faults()).as(yaml).isEmpty();
        }
        return drawing;
    }

    /** What the sheet says beside its warnings, in one text. */
    public static String notes(Drawing drawing) {
        return JsonParser.parseString(drawing.json(Language.EN))
                .getAsJsonObject()
                .get("notes")
                .toString();
    }

    /** All warnings in one text. */
    public static String warnings(Drawing drawing) {
        return String.join("\n", drawing.warnings(Language.EN));
    }
}
