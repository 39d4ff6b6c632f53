package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.internal.input.Field;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Type;
import org.graphostat.text.Text;

/**
 * One line of the form, from the description of a kind's keys. A line without paths is a heading or a remark.
 *
 * @param depth how many blocks it lies in
 * @param paths the value that it edits, or the two of a pair
 * @param list the path of the list that it heads, if items can be added to that
 * @param owner the path of the list that it can be removed from, as the item {@code key}; empty if it is none
 * @param remark what is said in place of a list's items
 */
public record FormLine(
        int depth,
        String name,
        String meaning,
        Type<?> type,
        List<String> paths,
        String list,
        String owner,
        String key,
        Text remark) {
    /** A longer list is left to the text. */
    private static final int MOST_ITEMS = 40;

    /** Lists that structures are built of. They are offered even while the file has none. */
    private static final List<String> PARTS = List.of("nodes", "members", "supports", "hinges", "loads", "forces");

    private FormLine(int depth, String name, String meaning, Type<?> type) {
        this(depth, name, meaning, type, List.of(), "", "", "", Text.NONE);
    }

    /** The lines for a file. With {@code all}, simple keys that it does not give get a blank. */
    public static List<FormLine> of(Node root, List<Key<?>> keys, boolean all) {
        List<FormLine> lines = new ArrayList<>();
        List<Key<?>> shown = keys.stream()
                .filter(key -> !List.of("format", "kind", "claims", "exercise").contains(key.name()))
                .toList();
        block(Optional.of(root), shown, "", 0, all, lines);
        return lines;
    }

    private static void block(
            Optional<Node> node, List<Key<?>> keys, String prefix, int depth, boolean all, List<FormLine> lines) {
        // Plain values first, or they would seem to belong to the block above them.
        for (Key<?> key : keys.stream()
                .sorted(Comparator.comparing(one -> !isSimple(one.type())))
                .toList()) {
            Optional<Node> value = node.flatMap(block -> Normaliser.find(block, key.name()));
            FormLine line = new FormLine(
                    depth, key.name().replace('_', ' '), key.meaning().replace("`", ""), key.type());
            if (key.name().equals("type") && key.type() instanceof Type.Words) {
                continue;
            }
            if (value.isPresent()) {
                line.fill(value.get(), prefix + key.name(), all, lines);
            } else if (isSimple(key.type()) && (all || (node.isPresent() && key.isRequired()))) {
                lines.add(line.editing(List.of(prefix + key.name())));
            } else if (isList(key.type()) && depth == 0 && (all || PARTS.contains(key.name()))) {
                lines.add(line.heading(prefix + key.name()));
            } else if (all && key.type() instanceof Type.Keys inner) {
                lines.add(line);
                block(Optional.empty(), inner.keys(), prefix + key.name() + ".", depth + 1, true, lines);
            }
        }
    }

    private void fill(Node node, String path, boolean all, List<FormLine> lines) {
        if (node instanceof Node.Scalar) {
            lines.add(editing(List.of(path)));
        } else if (node instanceof Node.Sequence pair
                && !isList(type)
                && pair.items().size() == 2
                && pair.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            lines.add(editing(List.of(path + ".0", path + ".1")));
        } else if (node instanceof Node.Mapping && (type instanceof Type.Keys || type instanceof Type.Variants)) {
            String variant = type instanceof Type.Variants
                            && Normaliser.find(node, "type").orElse(node) instanceof Node.Scalar word
                    ? ": " + word.text()
                    : "";
            lines.add(new FormLine(depth, name + variant, meaning, type, List.of(), "", owner, key, remark));
            block(Optional.of(node), Field.keysOf(node, type), path + ".", depth + 1, all, lines);
        } else {
            items(node, path, all, lines);
        }
    }

    private void items(Node node, String path, boolean all, List<FormLine> lines) {
        Map<String, Node> items = new LinkedHashMap<>();
        if (node instanceof Node.Sequence series) {
            series.items().forEach(item -> items.put("" + items.size(), item));
        } else if (node instanceof Node.Mapping block) {
            block.members().forEach((own, member) -> items.put(own, member.value()));
        }
        boolean elsewhere = items.values().stream()
                .anyMatch(item -> item instanceof Node.Sequence pair
                        && !pair.items().isEmpty()
                        && pair.items().get(0) instanceof Node.Scalar x
                        && x.position().start() < 0);
        if (elsewhere || items.size() > MOST_ITEMS) {
            Text where =
                    Text.key(elsewhere ? "build.form-elsewhere" : "build.form-many", Text.verbatim("" + items.size()));
            lines.add(new FormLine(depth, name, meaning, type, List.of(), "", owner, key, where));
            return;
        }
        lines.add(isList(type) ? heading(path) : this);
        items.forEach((own, value) -> new FormLine(
                        depth + 1,
                        node instanceof Node.Sequence ? "" + (Integer.parseInt(own) + 1) : own,
                        meaning,
                        item(value),
                        List.of(),
                        "",
                        isList(type) ? path : "",
                        own,
                        remark)
                .fill(value, path + "." + own, all, lines));
    }

    private Type<?> item(Node value) {
        if (type instanceof Type.Outlines) {
            boolean ring = value instanceof Node.Sequence inner
                    && inner.items().stream().anyMatch(Node.Sequence.class::isInstance);
            return ring ? type : Type.Outlines.RING.item();
        }
        return type instanceof Type.Series<?> series
                ? series.item()
                : type instanceof Type.Named<?> named ? named.item() : type;
    }

    private FormLine editing(List<String> edited) {
        return new FormLine(depth, name, meaning, type, edited, "", owner, key, remark);
    }

    private FormLine heading(String path) {
        return new FormLine(depth, name, meaning, type, List.of(), path, owner, key, remark);
    }

    /** Whether it may have more items or fewer. */
    private static boolean isList(Type<?> type) {
        return type instanceof Type.Named
                || type instanceof Type.Outlines
                || (type instanceof Type.Series<?> series && series.least() < series.most());
    }

    private static boolean isSimple(Type<?> type) {
        return type instanceof Type.Amount
                || type instanceof Type.Count
                || type instanceof Type.Words
                || type instanceof Type.Choice
                || type instanceof Type.Flag;
    }
}
