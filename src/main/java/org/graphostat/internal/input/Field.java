package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One value in a problem file.
 *
 * @param type what the value may be; for a coordinate, the pair that it belongs to
 */
public record Field(String path, Type<?> type) {
    /** The values that stand in a checked file itself, in its order. What kinds do not read is left out. */
    public static List<Field> of(Node root, List<Key<?>> keys) {
        List<Field> fields = new ArrayList<>();
        collect(root, new Type.Keys(keys), "", fields);
        fields.removeIf(field -> field.path().startsWith("exercise.")
                || field.path().startsWith("claims.")
                || field.path().equals("format"));
        return fields;
    }

    private static void collect(Node node, Type<?> type, String path, List<Field> fields) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                collect(
                        list.items().get(i),
                        type instanceof Type.Series<?> series ? series.item() : type,
                        prefix + i,
                        fields);
            }
        } else if (node instanceof Node.Mapping block) {
            List<Key<?>> keys = keysOf(block, type);
            block.members().forEach((name, member) -> {
                Optional<Key<?>> key =
                        keys.stream().filter(one -> one.name().equals(name)).findFirst();
                Type<?> own =
                        key.isPresent() ? key.get().type() : type instanceof Type.Named<?> named ? named.item() : type;
                collect(member.value(), own, prefix + name, fields);
            });
        } else if (node.position().start() >= 0) {
            fields.add(new Field(path, type));
        }
    }

    /** The keys that a block of this type may have; none if their names are the user's. */
    public static List<Key<?>> keysOf(Node block, Type<?> type) {
        if (type instanceof Type.Variants variants
                && Normaliser.find(block, "type").orElse(block) instanceof Node.Scalar word) {
            for (Type.Variant variant : variants.variants()) {
                if (Normaliser.spelt(word.text()).equals(Normaliser.spelt(variant.type()))) {
                    return variant.withType();
                }
            }
        }
        return type instanceof Type.Keys keys ? keys.keys() : List.of();
    }
}
