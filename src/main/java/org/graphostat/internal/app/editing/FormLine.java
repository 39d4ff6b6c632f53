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

/**
 * One line of the form, from the description of a kind's keys. A line without paths is a heading or a remark.
 *
 * @param depth how many blocks it lies in
 * @param paths the value that it edits, or the two of a pair
 */
public record FormLine(int depth, String name, String meaning, Type<?> type, List<String> paths) {
    /** A longer list is left to the text. */
    private static final int MOST_ITEMS = 40;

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
                    depth, key.name().replace('_', ' '), key.meaning().replace("`", ""), key.type(), List.of());
            if (key.name().equals("type") && key.type() instanceof Type.Words) {
                continue;
            }
            if (value.isPresent()) {
                line.fill(value.get(), prefix + key.name(), all, lines);
            } else if (isSimple(key.type()) && (all || (node.isPresent() && key.isRequired()))) {
                lines.add(line.editing(List.of(prefix + key.name())));
            } else if (all && key.type() instanceof Type.Keys inner) {
                lines.add(line);
                block(Optional.empty(), inner.keys(), prefix + key.name() + ".", depth + 1, true, lines);
            }
        }
    }

    private void fill(Node node, String path, boolean all, List<FormLine> lines) {
        if (node instanceof Node.Scalar) {
            lines.add(editing(List.of(path)));
        } else if (node instanceof Node.Sequence list
                && list.items().size() == 2
                && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            lines.add(editing(List.of(path + ".0", path + ".1")));
        } else if (node instanceof Node.Mapping && (type instanceof Type.Keys || type instanceof Type.Variants)) {
            String variant = type instanceof Type.Variants
                            && Normaliser.find(node, "type").orElse(node) instanceof Node.Scalar word
                    ? ": " + word.text()
                    : "";
            lines.add(new FormLine(depth, name + variant, meaning, type, List.of()));
            block(Optional.of(node), Field.keysOf(node, type), path + ".", depth + 1, all, lines);
        } else {
            items(node, path, all, lines);
        }
    }

    private void items(Node node, String path, boolean all, List<FormLine> lines) {
        Map<String, Node> items = new LinkedHashMap<>();
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> items.put("" + items.size(), item));
        } else if (node instanceof Node.Mapping block) {
            block.members().forEach((key, member) -> items.put(key, member.value()));
        }
        boolean elsewhere = items.values().stream()
                .anyMatch(item -> item instanceof Node.Sequence pair
                        && !pair.items().isEmpty()
                        && pair.items().get(0) instanceof Node.Scalar x
                        && x.position().start() < 0);
        if (elsewhere || items.size() > MOST_ITEMS) {
            lines.add(new FormLine(
                    depth,
                    name + ": " + items.size() + (elsewhere ? ", from a file or WKT" : ", in the text"),
                    meaning,
                    type,
                    List.of()));
            return;
        }
        lines.add(this);
        Type<?> item = type instanceof Type.Series<?> series
                ? series.item()
                : type instanceof Type.Named<?> named ? named.item() : type;
        items.forEach((key, value) -> new FormLine(
                        depth + 1,
                        node instanceof Node.Sequence ? "" + (Integer.parseInt(key) + 1) : key,
                        meaning,
                        item,
                        List.of())
                .fill(value, path + "." + key, all, lines));
    }

    private FormLine editing(List<String> edited) {
        return new FormLine(depth, name, meaning, type, edited);
    }

    private static boolean isSimple(Type<?> type) {
        return type instanceof Type.Amount
                || type instanceof Type.Count
                || type instanceof Type.Words
                || type instanceof Type.Choice
                || type instanceof Type.Flag;
    }
}
