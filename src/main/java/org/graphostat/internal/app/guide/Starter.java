package org.graphostat.internal.app.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.TextFile;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.text.Units;

/** A small problem of a kind, with each key explained where it stands and the other keys listed below. */
public final class Starter {
    private static final int COMMENTS_AT = 32;

    private final Source source;
    private final Units units;
    private final List<String> lines;
    private final List<String> others = new ArrayList<>();

    private Starter(ProblemFile problem) {
        source = problem.source();
        units = problem.units();
        lines = new ArrayList<>(source.text().lines().toList());
    }

    public static String of(Kind kind) {
        String head = "kind: " + kind.name() + "\n";
        String bare = Stream.of(TextFile.bundled(Starter.class, "starters.txt")
                        .replace("\r", "")
                        .split("---\n", -1))
                .filter(text -> text.startsWith(head))
                .findFirst()
                .orElseThrow();
        Starter starter = new Starter(ProblemFile.read(bare, Path.of("")));
        starter.explain(starter.source.root(), ProblemFile.keys(kind), "");
        return "# x runs right and y up. Angles are degrees; other numbers are in m and kN unless they name a unit, like 650 cm.\n"
                + String.join("\n", starter.lines) + "\n\n# Further keys:\n" + String.join("\n", starter.others) + "\n";
    }

    private void explain(Node node, List<Key<?>> keys, String path) {
        for (Key<?> key : keys) {
            Node.Member member = ((Node.Mapping) node).members().get(key.name());
            String unit =
                    key.type().measures().map(quantity -> quantity.unit(units)).orElse("");
            String meaning = key.meaning().replace("`", "")
                    + (unit.isEmpty() ? "" : " [" + unit + "]")
                    + (key.type() instanceof Type.Choice<?> choice
                            ? " (" + String.join(" | ", choice.words()) + ")"
                            : "");
            if (member == null) {
                others.add("#   " + padded(path + key.name(), COMMENTS_AT - 4) + meaning);
                continue;
            }
            int line = member.key().position().line() - 1;
            if (!lines.get(line).contains("#")) {
                lines.set(line, padded(lines.get(line), COMMENTS_AT) + "# " + meaning);
            }
            if (key.type() instanceof Type.Keys inner) {
                explain(member.value(), inner.keys(), path + key.name() + ".");
            } else if (key.type() instanceof Type.Series<?> series && series.item() instanceof Type.Variants variants) {
                for (Type.Variant variant : variants.variants()) {
                    others.add("#   " + padded("in " + path + key.name(), COMMENTS_AT - 4) + "type: " + variant.type()
                            + ", with " + variant.keys().stream().map(Key::name).collect(Collectors.joining(", ")));
                }
            }
        }
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(2, width - text.length()));
    }
}
