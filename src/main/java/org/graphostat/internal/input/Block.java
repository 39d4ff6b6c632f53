package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** A block of a problem file that has been checked against its keys. Values come out typed. */
public final class Block {
    private final Node.Mapping node;
    private final String name;

    Block(Node.Mapping node, String name) {
        this.node = node;
        this.name = name;
    }

    /** Checks every key, and reports all faults together. {@code name} is empty for the whole file. */
    public static Block check(Node node, String name, List<Key<?>> keys) {
        Map<String, Key<?>> known = new LinkedHashMap<>();
        for (Key<?> key : keys) {
            known.put(key.name(), key);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw new BadInput(
                    node.position(),
                    "'" + name + "' needs a block of keys, not " + node.shown() + "; its keys are "
                            + String.join(", ", known.keySet()));
        }
        Block block = new Block(mapping, name);
        List<BadInput.Fault> faults = new ArrayList<>();
        List<String> advice = new ArrayList<>();
        for (Node.Member member : mapping.members().values()) {
            Key<?> key = known.get(member.key().text());
            try {
                if (key == null) {
                    advice.add(advice(member, known.keySet()));
                    throw new BadInput(
                            member.key().position(),
                            "unknown key " + member.key().shown() + (name.isEmpty() ? "" : " in '" + name + "'") + "; "
                                    + advice.get(advice.size() - 1));
                }
                key.type().read(member.value(), key.name());
            } catch (BadInput e) {
                faults.addAll(e.faults());
                BadInput.throwIfMany(faults);
            }
        }
        for (Key<?> key : keys) {
            // A key that was only misspelt has been reported already.
            if (key.isRequired() && !block.has(key) && !advice.contains("did you mean '" + key.name() + "'?")) {
                faults.addAll(block.missing(key).faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return block;
    }

    private static String advice(Node.Member unknown, Set<String> known) {
        return unknown.key().text().matches("\\d+")
                ? "a decimal comma splits a number in two, so write a point"
                : Spelling.advice(unknown.key().text(), List.copyOf(known));
    }

    public boolean has(Key<?> key) {
        return node.members().containsKey(key.name());
    }

    public <T> Optional<T> find(Key<T> key) {
        Node.Member member = node.members().get(key.name());
        return member == null ? Optional.empty() : Optional.of(key.type().reread(member.value(), key.name()));
    }

    /** The value of a key that has to be there. */
    public <T> T get(Key<T> key) {
        Optional<T> value = find(key);
        if (value.isEmpty()) {
            throw missing(key);
        }
        return value.get();
    }

    public <T> T get(Key<T> key, T otherwise) {
        return find(key).orElse(otherwise);
    }

    public OptionalDouble optional(Key<Double> key) {
        return has(key) ? OptionalDouble.of(get(key)) : OptionalDouble.empty();
    }

    /** An inner block; an empty one if it is not given, so that its keys take their defaults. */
    public Block inner(Key<Block> key) {
        return find(key).orElseGet(() -> new Block(new Node.Mapping(Map.of(), node.position()), key.name()));
    }

    /** The type of a block that is one of several {@link Type.Variants}. */
    public String variant() {
        return get(Type.Variants.TYPE).strip().toLowerCase(Locale.ROOT);
    }

    /** Refuses a block that gives more than one of these keys. */
    public void atMostOne(Key<?>... keys) {
        Key<?> first = null;
        for (Key<?> key : keys) {
            if (has(key) && first != null) {
                throw new BadInput(
                        position(key), "'" + key.name() + "' and '" + first.name() + "' exclude each other; keep one");
            }
            first = has(key) ? key : first;
        }
    }

    /** Whether a list of points was read from another file. */
    public boolean isFromFile(Key<?> points) {
        return !node.locate(points.name() + ".0").file().isEmpty();
    }

    /** The place of a key, or of the block if the key is not there. */
    public Position position(Key<?> key) {
        return node.locate(key.name());
    }

    private BadInput missing(Key<?> key) {
        return new BadInput(
                node.position(),
                (name.isEmpty() ? "the problem" : "'" + name + "'") + " lacks '" + key.name() + "'; add it: "
                        + key.meaning());
    }
}
