package org.graphostat.manual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Units;

/** Writes the key reference from the same description that reads problem files. */
final class KeyReference {
    private final StringBuilder page = new StringBuilder("""
            # Key reference

            Every key of every kind, generated from the description that reads the files. Keys in bold are required
            wherever their block is given. Units are shown for `si`.
            """);
    private final Map<Key<?>, String> described = new HashMap<>();

    static String page() {
        KeyReference reference = new KeyReference();
        reference.section("Every problem", ProblemFile.COMMON_KEYS);
        reference.section("In place of any list of points", Key.FILE_KEYS);
        Kinds.all().forEach(kind -> reference.section(kind.name(), kind.keys()));
        return reference.page.toString();
    }

    private void section(String title, List<Key<?>> keys) {
        page.append("\n## ").append(title).append("\n\n| key | value | meaning |\n| --- | --- | --- |\n");
        for (Key<?> key : keys) {
            String earlier = described.putIfAbsent(key, title);
            if (earlier == null) {
                row("", key);
            } else {
                page.append(
                        "| %s | as for [%s](#%s) | %s |\n".formatted(name("", key), earlier, earlier, key.meaning()));
            }
        }
    }

    private void row(String prefix, Key<?> key) {
        page.append("| %s | %s | %s |\n".formatted(name(prefix, key), form(key.type()), key.meaning()));
        Type<?> type = key.type() instanceof Type.Series<?> series ? series.item() : key.type();
        String path = prefix + key.name() + (type == key.type() ? "." : "[].");
        if (type instanceof Type.Keys block) {
            block.keys().forEach(inner -> row(path, inner));
        } else if (type instanceof Type.Variants variants) {
            for (Type.Variant variant : variants.variants()) {
                variant.keys().forEach(inner -> row(prefix + key.name() + "[type: " + variant.type() + "].", inner));
            }
        }
    }

    private static String name(String prefix, Key<?> key) {
        return (key.isRequired() ? "**`%s`**" : "`%s`").formatted(prefix + key.name());
    }

    private static String form(Type<?> type) {
        if (type instanceof Type.Amount amount) {
            return Stream.of(
                            amount.quantity().unit(Units.SI).isEmpty()
                                    ? "number"
                                    : amount.quantity().unit(Units.SI),
                            amount.range().words())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        } else if (type instanceof Type.Count count) {
            return count.least() == count.most()
                    ? "" + count.least()
                    : "whole number, " + count.least() + " to " + count.most();
        } else if (type instanceof Type.Choice<?> choice) {
            return "`" + String.join("`, `", choice.words()) + "`";
        } else if (type instanceof Type.Pair pair) {
            return "[x, y] in " + pair.quantity().unit(Units.SI);
        } else if (type instanceof Type.Series<?> series) {
            return "list of " + (series.least() == series.most() ? "" : series.least() + " to ") + series.most() + ": "
                    + form(series.item());
        } else if (type instanceof Type.Outlines) {
            return form(Type.Outlines.RING) + "; or a list of such lists";
        } else if (type instanceof Type.Named<?> named) {
            return "names, each with " + form(named.item());
        } else if (type instanceof Type.Free free) {
            return free.form();
        }
        return type instanceof Type.Words ? "text" : type instanceof Type.Flag ? "`true`, `false`" : "block";
    }
}
