package org.graphostat.internal.input;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a problem file with what it says. Numbers are changed in the text itself, so comments, order and layout
 * stay as their author left them.
 *
 * @param root the tidied tree, whose positions point into {@code text}
 */
public record Source(String text, Node root) {
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");
    private static final Pattern MERGE_KEY = Pattern.compile("<<\\s*:");
    private static final Pattern COMMA = Pattern.compile("\\s*,\\s*");
    private static final Pattern PLAIN = Pattern.compile("-?[\\p{L}\\d.][\\p{L}\\d .°%/²³'-]*");

    private record Edit(int start, int end, String replacement) {}

    /** The node at a path such as {@code loads.0.at}. */
    public Optional<Node> at(String path) {
        return below(root, path);
    }

    private static Optional<Node> below(Node node, String path) {
        if (path.isEmpty()) {
            return Optional.of(node);
        }
        // A user's name may hold a dot itself, so every split is tried.
        for (int dot = (path + ".").indexOf('.'); dot >= 0; dot = (path + ".").indexOf('.', dot + 1)) {
            Optional<Node> child = child(node, path.substring(0, dot));
            if (child.isPresent()) {
                return below(child.get(), path.substring(Math.min(path.length(), dot + 1)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Node> child(Node node, String name) {
        if (node instanceof Node.Mapping block) {
            return Optional.ofNullable(block.members().get(name)).map(Node.Member::value);
        }
        return node instanceof Node.Sequence list
                        && name.matches("\\d{1,9}")
                        && Integer.parseInt(name) < list.items().size()
                ? Optional.of(list.items().get(Integer.parseInt(name)))
                : Optional.empty();
    }

    /** The number at a path, in the problem's units, if it stands in this text and not in another file. */
    public OptionalDouble number(String path) {
        return at(path).orElse(root) instanceof Node.Scalar scalar
                        && scalar.position().start() >= 0
                ? Numbers.parse(scalar.text())
                : OptionalDouble.empty();
    }

    /** The paths of all values that stand in this text, in its order. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        collect(root, "", paths);
        return paths;
    }

    private static void collect(Node node, String path, List<String> paths) {
        if (node instanceof Node.Mapping block) {
            block.members().forEach((name, member) -> collect(member.value(), path + "." + name, paths));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                collect(list.items().get(i), path + "." + i, paths);
            }
        } else if (node.position().start() >= 0) {
            paths.add(path.substring(1));
        }
    }

    /** A value as it is written, with its unit or its quotes. */
    public String written(String path) {
        Edit place = place(path, "");
        return text.substring(place.start(), place.end());
    }

    /** The text with other numbers at some paths. */
    public String with(Map<String, Double> numbers) {
        Map<String, String> values = new HashMap<>();
        numbers.forEach((path, number) -> values.put(path, spelt(number)));
        return withWords(values);
    }

    /** The text with other values, each given as YAML, at some paths. */
    private String withWords(Map<String, String> values) {
        Merges merges = new Merges(this, values);
        // By place, since an alias gives one value several paths.
        Map<Integer, Edit> inPlace = new HashMap<>();
        new TreeMap<>(values).forEach((path, value) -> {
            Edit edit = place(path, value);
            Edit other = merges.isInherited(path) ? null : inPlace.put(edit.start(), edit);
            if (other != null && !other.equals(edit)) {
                throw new BadInput(
                        root.locate(path),
                        "an alias makes '" + path
                                + "' one value with another that is changed too; write one of them out");
            }
        });
        List<Edit> edits = new ArrayList<>(inPlace.values());
        // Where two blocks end together, the inner one's key comes first.
        merges.ownKeys().stream()
                .sorted(Comparator.comparingInt(own -> -own.block().position().start()))
                .forEach(own -> edits.add(addition(own.block(), own.key(), own.value())));
        return edited(edits);
    }

    private String edited(List<Edit> edits) {
        StringBuilder edited = new StringBuilder();
        int done = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
            edited.append(text, done, edit.start()).append(edit.replacement());
            done = edit.end();
        }
        return edited.append(text, done, text.length()).toString();
    }

    /** The text with one more key at the end of a block; {@code block} is empty for the file. */
    private String adding(String block, String key, String value) {
        if (!(at(block).orElseThrow() instanceof Node.Mapping mapping)
                || mapping.position().end() < 0) {
            throw new BadInput(root.locate(block), "'" + key + "' has no block to go into; add it in the text");
        }
        checkNotMerged(block);
        return edited(List.of(addition(mapping, key, value)));
    }

    private Edit addition(Node.Mapping block, String key, String value) {
        int end = block.position().end();
        int first = firstKey(block);
        if (first == end) {
            return new Edit(end - 1, end - 1, key + ": " + value);
        }
        String name = key.matches("\\w+") && text.charAt(first) != '"' ? key : new JsonPrimitive(key).toString();
        String entry = name + ": " + value;
        if (hasBraces(block)) {
            int after = block.members().values().stream()
                    .filter(member -> !member.isMerged())
                    .mapToInt(member -> member.value().position().end())
                    .max()
                    .orElse(first);
            return after > first ? new Edit(after, after, ", " + entry) : new Edit(first, first, entry + ", ");
        }
        // A text of several lines ends after its last line break.
        Matcher lineEnd = LINE_END.matcher(text)
                .region(text.substring(0, end).stripTrailing().length(), text.length());
        int after = lineEnd.find() ? lineEnd.start() : text.length();
        String lineBreak = lineEnd.reset().find() ? lineEnd.group() : "\n";
        return new Edit(after, after, lineBreak + " ".repeat(first - lineStart(first)) + entry);
    }

    /** Where a block's first key stands in the text, a merge key included; the block's end if it has none. */
    private int firstKey(Node.Mapping block) {
        int first = block.members().values().stream()
                .filter(member -> !member.isMerged())
                .mapToInt(member -> member.key().position().start())
                .min()
                .orElse(block.position().end());
        Matcher merge = MERGE_KEY.matcher(text).region(block.position().start(), first);
        return merge.find() ? merge.start() : first;
    }

    private int lineStart(int index) {
        return Math.max(text.lastIndexOf('\n', index), text.lastIndexOf('\r', index)) + 1;
    }

    /** A key cannot be put into, or taken from, what stands in the text of another block. */
    private void checkNotMerged(String path) {
        for (String part = path; !part.isEmpty(); part = parent(part)) {
            if (at(parent(part)).orElse(root) instanceof Node.Mapping block
                    && Optional.ofNullable(block.members().get(part.substring(part.lastIndexOf('.') + 1)))
                            .filter(Node.Member::isMerged)
                            .isPresent()) {
                throw new BadInput(
                        block.position(), "'" + part + "' is merged from another block with <<; change it in the text");
            }
        }
    }

    /** The text with a value, given as YAML, at a path. The key and the blocks above it are added if they are absent. */
    public String setting(String path, String value) {
        if (at(path).isPresent()) {
            return withWords(Map.of(path, value));
        }
        String block = parent(path);
        String key = path.substring(path.lastIndexOf('.') + 1);
        return at(block).isPresent() ? adding(block, key, value) : setting(block, "{" + key + ": " + value + "}");
    }

    /** The text without a key, and without its block if that has no other. Comments that lead the next key stay. */
    public String without(String path) {
        if (at(path).isEmpty()) {
            return text;
        }
        if (!(at(parent(path)).orElseThrow() instanceof Node.Mapping block)) {
            throw new BadInput(root.locate(path), "an item of a list cannot be blank; take it out in the text");
        }
        checkNotMerged(path);
        if (block.members().size() == 1) {
            return without(parent(path));
        }
        Node.Member member = Objects.requireNonNull(block.members().get(path.substring(path.lastIndexOf('.') + 1)));
        int start = member.key().position().start();
        int end = member.value().position().end();
        if (end < start) {
            throw new BadInput(
                    member.key().position(),
                    "'" + path + "' is an alias or comes from a file; take it out in the text");
        }
        int line = lineStart(start);
        if (hasBraces(block)) {
            Matcher comma = COMMA.matcher(text).region(end, text.length());
            return comma.lookingAt()
                    ? text.substring(0, start) + text.substring(comma.end())
                    : text.substring(0, start).replaceFirst(",[ \\t]*$", "") + text.substring(end);
        }
        Matcher lineEnd = LINE_END.matcher(text).region(end, text.length());
        String rest = lineEnd.find() ? text.substring(lineEnd.end()) : "";
        return text.substring(line, start).isBlank()
                ? text.substring(0, line) + rest
                : text.substring(0, start) + rest.stripLeading();
    }

    /** A value as a form shows it: a number as it is written, a text without its quotes; empty if there is none. */
    public String shown(String path) {
        if (!(at(path).orElse(root) instanceof Node.Scalar scalar)
                || scalar.position().start() < 0) {
            return "";
        }
        String written = written(path);
        boolean quoted = written.startsWith("\"") || written.startsWith("'");
        return number(path).isEmpty() ? scalar.text() : quoted ? written.substring(1, written.length() - 1) : written;
    }

    /** A text as YAML that means just that, in brackets too. */
    public static String quoted(String value) {
        return PLAIN.matcher(value).matches() && !value.endsWith(" ") ? value : new JsonPrimitive(value).toString();
    }

    private static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    private boolean hasBraces(Node.Mapping block) {
        return text.substring(block.position().start(), firstKey(block)).contains("{");
    }

    /** A number with the digits that it has, and no exponent. */
    public static String spelt(double number) {
        return BigDecimal.valueOf(number + 0.0)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Edit place(String path, String replacement) {
        if (!(at(path).orElse(root) instanceof Node.Scalar scalar)
                || scalar.position().start() < 0) {
            throw new BadInput(
                    root.locate(path), "the file gives no value at '" + path + "'; " + Spelling.advice(path, paths()));
        }
        int start = scalar.position().start();
        int end = scalar.position().end();
        // An anchor or a tag ahead of the value stays.
        while (start < end && "&!".indexOf(text.charAt(start)) >= 0) {
            String rest = text.substring(start, end);
            start += rest.length() - rest.replaceFirst("\\S+\\s*", "").length();
        }
        return new Edit(start, end, start == end && text.charAt(start - 1) == ':' ? " " + replacement : replacement);
    }
}
