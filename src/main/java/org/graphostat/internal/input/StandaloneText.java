package org.graphostat.internal.input;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;

/**
 * A problem's text as it can be handed to others: with the points of its files written in, and with neither comments nor
 * an exercise's ranges.
 */
public final class StandaloneText {
    private StandaloneText() {}

    public static String of(Source source) {
        List<String> lines = members((Node.Mapping) source.root());
        lines.removeIf(line -> line.startsWith("exercise: "));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> members(Node.Mapping block) {
        List<String> members = new ArrayList<>();
        block.members().forEach((name, member) -> members.add(word(name) + ": " + yaml(member.value())));
        return members;
    }

    private static String yaml(Node node) {
        if (node instanceof Node.Mapping block) {
            return "{" + String.join(", ", members(block)) + "}";
        } else if (node instanceof Node.Sequence list) {
            return "["
                    + String.join(
                            ", ",
                            list.items().stream().map(StandaloneText::yaml).toList()) + "]";
        }
        return word(((Node.Scalar) node).text());
    }

    private static String word(String text) {
        return text.matches("-?\\w[\\w.-]*") ? text : new JsonPrimitive(text).toString();
    }
}
