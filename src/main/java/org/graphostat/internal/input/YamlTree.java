package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds {@link Node}s from YAML events. Scalars stay as written, so tags never make objects. */
public final class YamlTree {
    private static final int MOST_DEPTH = 20;
    private static final int MOST_VALUES = 200_000;
    private static final int MOST_KEYS = 20_000;
    private static final int LONGEST_KEY = 200;

    private record Anchored(Node node, int values) {}

    private final YamlText text;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final List<BadInput.Fault> faults;

    private int values;

    /** Where the last value has ended. */
    private int reached;

    private YamlTree(String text, List<BadInput.Fault> faults) {
        this.faults = faults;
        this.text = new YamlText(text);
        parser = this.text.parser();
    }

    /** Faults that leave the rest readable, such as a key given twice, are added to {@code faults}. */
    public static Node parse(String text, List<BadInput.Fault> faults) {
        checkSize(text);
        try {
            // Text pasted from a page or a word processor has these where spaces belong.
            return new YamlTree(Tabs.spaced(text.replace('\u00a0', ' ').replace('\u202f', ' ')), faults).document();
        } catch (MarkedYamlEngineException e) {
            String cause = String.valueOf(e.getProblem()).replaceAll("\\s+", " ");
            String remedy = cause.contains("TAB")
                    ? "indent with spaces, not tabs"
                    : "check the indentation, brackets and quotes here and in the line above; quote a text that holds a colon";
            throw new BadInput(position(e.getProblemMark()), "this is not valid YAML (" + cause + "); " + remedy);
        } catch (ReaderException e) {
            throw new BadInput(
                    Position.at(text, Math.max(0, text.indexOf(e.getCodePoint()))),
                    "the file holds a control character; remove it, and save the file as plain text");
        } catch (YamlEngineException | NumberFormatException e) {
            throw new BadInput(
                    Position.START, "this is not valid YAML (" + e.getMessage() + "); save it as plain YAML 1.2");
        }
    }

    /** Counting is far quicker than parsing, and nearly every comma or line brings a value. */
    private static void checkSize(String text) {
        for (char sign : new char[] {',', '\n'}) {
            int count = 0;
            for (int at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) {
                count++;
            }
            if (count > MOST_VALUES) {
                throw new BadInput(
                        Position.START,
                        "the file has more than " + MOST_VALUES + (sign == ',' ? " commas" : " lines")
                                + "; thin it out, or put its points into a table");
            }
        }
    }

    private Node document() {
        parser.next();
        if (parser.next().getEventId() == Event.ID.StreamEnd) {
            throw new BadInput(Position.START, "the file is empty; begin with a line such as 'kind: earth-pressure'");
        }
        Node root = node(0);
        parser.next();
        Event after = parser.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw new BadInput(
                    position(after.getStartMark()), "a second document starts here; keep one problem to a file");
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        Position at = spanned(event);
        if (depth > MOST_DEPTH) {
            throw new BadInput(at, "lists and blocks are nested more than " + MOST_DEPTH + " deep; check the brackets");
        }
        int before = values;
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new BadInput(at, "no complete anchor of this name stands above; define it with & first");
            }
            count(anchored.values(), at);
            reached = at.end();
            return anchored.node();
        }
        count(1, at);
        reached = event instanceof ScalarEvent ? at.end() : reached;
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar.getValue(), at)
                : event.getEventId() == Event.ID.SequenceStart ? sequence(at, depth) : mapping(at, depth);
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get().getValue(), new Anchored(node, values - before));
        }
        return node;
    }

    /** An escape may spell half a character, which no output could hold. It shows as the mark for an unknown one. */
    private static Node scalar(String value, Position at) {
        StringBuilder whole = new StringBuilder();
        for (int i = 0; i < value.length(); i += Character.charCount(value.codePointAt(i))) {
            int letter = value.codePointAt(i);
            whole.appendCodePoint(Character.getType(letter) == Character.SURROGATE ? 0xFFFD : letter);
        }
        return new Node.Scalar(whole.toString(), at);
    }

    private void count(int more, Position at) {
        values += more;
        if (values > MOST_VALUES) {
            throw new BadInput(
                    at, "the file holds more than " + MOST_VALUES + " values, aliases counted in full; thin it out");
        }
    }

    private Node sequence(Position at, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, closed(at, parser.next()));
    }

    private Node mapping(Position at, int depth) {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        Node.Member last = null;
        Node.Member merge = null;
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            boolean merges = parser.peekEvent() instanceof ScalarEvent word
                    && word.isPlain()
                    && word.getValue().equals("<<");
            Node first = node(depth + 1);
            if (!(first instanceof Node.Scalar key)) {
                throw new BadInput(first.position(), "a key must be a word; write 'name: value'");
            }
            checkKeys(key, members.size() + 1);
            Node value = node(depth + 1);
            if (merges) {
                if (merge != null) {
                    throw new BadInput(
                            key.position(), "'<<' is given twice; list the blocks in one, like <<: [*a, *b]");
                }
                merge = new Node.Member(key, value);
                last = null;
                continue;
            }
            if (last != null && last.value() instanceof Node.Scalar whole && isFraction(whole, key, value)) {
                last = new Node.Member(
                        last.key(),
                        new Node.Scalar(
                                whole.text() + "," + key.text(),
                                whole.position().until(key.position().end())));
                members.put(last.key().text(), last);
                continue;
            }
            last = new Node.Member(key, value);
            Node.Member earlier = members.putIfAbsent(key.text(), last);
            if (earlier != null) {
                faults.add(twice(key, earlier.key()));
                BadInput.throwIfMany(faults);
            }
        }
        return new Node.Mapping(merge == null ? members : merged(merge, members), closed(at, parser.next()));
    }

    /** A block's own keys win over merged ones wherever they stand, and a block earlier in the list over a later. */
    private static Map<String, Node.Member> merged(Node.Member merge, Map<String, Node.Member> own) {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        for (Node lender : merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
            if (!(lender instanceof Node.Mapping block)) {
                throw new BadInput(
                        merge.key().position(),
                        "'<<' merges blocks of keys, not " + lender.shown() + "; write it like <<: *sand");
            }
            block.members().forEach((name, member) -> members.putIfAbsent(name, member.merged()));
        }
        members.putAll(own);
        checkKeys(merge.key(), members.size());
        return members;
    }

    private static void checkKeys(Node.Scalar key, int count) {
        if (key.text().length() > LONGEST_KEY || count > MOST_KEYS) {
            throw new BadInput(
                    key.position(),
                    "a block may have " + MOST_KEYS + " keys of up to " + LONGEST_KEY
                            + " characters; use fewer or shorter ones");
        }
    }

    /** YAML reads {height: 6,5} as a height of 6 and a key 5 with no value, which nobody means. */
    private static boolean isFraction(Node.Scalar whole, Node.Scalar key, Node value) {
        return value instanceof Node.Scalar nothing
                && nothing.text().isEmpty()
                && whole.position().end() + 1 == key.position().start()
                && whole.text().matches("[-+−]?\\d[^,]{0,40}")
                && key.text().matches("\\d.{0,40}");
    }

    static BadInput.Fault twice(Node.Scalar key, Node.Scalar earlier) {
        return new BadInput.Fault(
                key.position(),
                key.shown() + " is given twice, first in line "
                        + earlier.position().line() + "; keep one");
    }

    /** A list or block ends with its bracket, or else with its last value. */
    private Position closed(Position at, Event end) {
        int index = text.index(end.getEndMark());
        reached = index > text.index(end.getStartMark()) ? index : reached;
        return at.until(reached);
    }

    private Position spanned(Event event) {
        Position at = position(event.getStartMark());
        return new Position(
                "", at.line(), at.column(), text.index(event.getStartMark()), text.index(event.getEndMark()));
    }

    private static Position position(Optional<Mark> mark) {
        return mark.isPresent()
                ? new Position("", mark.get().getLine() + 1, mark.get().getColumn() + 1)
                : Position.START;
    }
}
