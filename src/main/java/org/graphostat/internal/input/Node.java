package org.graphostat.internal.input;

import java.util.List;
import java.util.Map;

/** A part of a problem file as it was written. */
public sealed interface Node {
    Position position();

    /** A word or a number; empty if nothing was written. */
    record Scalar(String text, Position position) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Position position) implements Node {}

    /** Keys and their values, in the file's order. */
    record Mapping(Map<String, Member> members, Position position) implements Node {}

    /** A key and its value. */
    record Member(Scalar key, Node value) {
        /** Whether its block has it only by a merge key, so that it stands in the text of another block. */
        boolean isMerged() {
            return key.position().start() < 0;
        }

        Member merged() {
            return new Member(new Scalar(key.text(), key.position().derived()), value);
        }
    }

    /** The place of a key such as {@code loads.0.at}, or of as much of it as the file holds. */
    default Position locate(String path) {
        Node node = this;
        Position place = position();
        for (String part : path.split("\\.", -1)) {
            Member member = node instanceof Mapping mapping ? mapping.members().get(part) : null;
            if (member != null) {
                node = member.value();
                place = node instanceof Scalar ? node.position() : member.key().position();
            } else if (node instanceof Sequence list
                    && part.matches("\\d+")
                    && Integer.parseInt(part) < list.items().size()) {
                node = list.items().get(Integer.parseInt(part));
                place = node.position();
            } else {
                break;
            }
        }
        return place;
    }

    /** How a message refers to this node. */
    default String shown() {
        if (this instanceof Scalar scalar) {
            String text = scalar.text().replaceAll("\\p{Cntrl}", " ");
            boolean cut = text.codePointCount(0, text.length()) > 40;
            return text.isEmpty()
                    ? "nothing"
                    : "'" + (cut ? text.substring(0, text.offsetByCodePoints(0, 40)) + "..." : text) + "'";
        }
        return this instanceof Sequence list ? "a list of " + list.items().size() : "a block of keys";
    }
}
