package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.text.Quantity;

/** What a key's value may be. One description serves both to read files and to write the key reference. */
public sealed interface Type<T> {
    /** Reads the value of the key {@code name}, or throws {@link BadInput} with every fault in it. */
    T read(Node node, String name);

    /** Reads a value that has passed {@link #read} before. */
    default T reread(Node node, String name) {
        return read(node, name);
    }

    /** What the numbers in such a value measure, if it is made of like numbers. */
    default Optional<Quantity> measures() {
        if (this instanceof Amount amount) {
            return Optional.of(amount.quantity());
        } else if (this instanceof Pair pair) {
            return Optional.of(pair.quantity());
        } else if (this instanceof Series<?> series) {
            return series.item().measures();
        } else if (this instanceof Outlines) {
            return Optional.of(Quantity.LENGTH);
        } else if (this instanceof Named<?> named) {
            return named.item().measures();
        }
        return this instanceof Count ? Optional.of(Quantity.COUNT) : Optional.empty();
    }

    /** A number in the problem's units. */
    record Amount(Quantity quantity, Range range) implements Type<Double> {
        @Override
        public Double read(Node node, String name) {
            return Numbers.read(node, name, range);
        }
    }

    /** A whole number. */
    record Count(int least, int most) implements Type<Integer> {
        @Override
        public Integer read(Node node, String name) {
            double value = Numbers.read(node, name, Range.from(least, most));
            if (value != Math.rint(value)) {
                throw new BadInput(node.position(), "'" + name + "' is " + node.shown() + "; give a whole number");
            }
            return (int) value;
        }
    }

    /** Any text of a length that a sheet could hold. */
    record Words() implements Type<String> {
        private static final int LONGEST = 10_000;

        @Override
        public String read(Node node, String name) {
            if (node instanceof Node.Scalar scalar) {
                if (scalar.text().length() > LONGEST) {
                    throw new BadInput(
                            node.position(), "'" + name + "' is longer than " + LONGEST + " characters; shorten it");
                }
                return scalar.text();
            }
            throw new BadInput(
                    node.position(), "'" + name + "' needs a text, not " + node.shown() + "; put it in quotes");
        }
    }

    /** One of an enum's constants, spelt in lower case with hyphens. */
    record Choice<E extends Enum<E>>(List<E> options) implements Type<E> {
        public List<String> words() {
            List<String> words = new ArrayList<>();
            for (E option : options) {
                words.add(option.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
            return words;
        }

        @Override
        public E read(Node node, String name) {
            return options.get(pick(node, name, words()));
        }
    }

    /** True or false. */
    record Flag() implements Type<Boolean> {
        @Override
        public Boolean read(Node node, String name) {
            return pick(node, name, List.of("false", "true")) == 1;
        }
    }

    /** Two numbers, [x, y]. */
    record Pair(Quantity quantity) implements Type<Point> {
        @Override
        public Point read(Node node, String name) {
            if (node instanceof Node.Sequence list && list.items().size() == 2) {
                return new Point(
                        Numbers.read(list.items().get(0), name, Range.ANY),
                        Numbers.read(list.items().get(1), name, Range.ANY));
            }
            boolean commas = node instanceof Node.Sequence list && list.items().size() > 2;
            throw new BadInput(
                    node.position(),
                    "'" + name + "' needs a pair like [3, 7.2] here, not " + node.shown()
                            + (commas
                                    ? "; a decimal comma splits a number in two, so write a point"
                                    : "; give x and y in brackets"));
        }
    }

    /** A list of like items. */
    record Series<T>(Type<T> item, int least, int most) implements Type<List<T>> {
        @Override
        public List<T> read(Node node, String name) {
            if (!(node instanceof Node.Sequence list)) {
                throw new BadInput(
                        node.position(),
                        "'" + name + "' needs a list, not " + node.shown()
                                + "; put its items in brackets, or begin each with '- '");
            }
            int size = list.items().size();
            if (size < least || size > most) {
                throw new BadInput(
                        node.position(),
                        "'" + name + "' has " + size + (size == 1 ? " item" : " items")
                                + (size < least ? "; give at least " + least : "; give at most " + most));
            }
            List<T> items = new ArrayList<>();
            List<BadInput.Fault> faults = new ArrayList<>();
            for (Node one : list.items()) {
                try {
                    items.add(item.read(one, name));
                } catch (BadInput e) {
                    faults.addAll(e.faults());
                    BadInput.throwIfMany(faults);
                }
            }
            if (!faults.isEmpty()) {
                throw new BadInput(faults);
            }
            return items;
        }
    }

    /** One ring of points, or a list of rings. Each comes under what its path adds to the key's: nothing, or ".1". */
    record Outlines() implements Type<Map<String, List<Point>>> {
        public static final Series<Point> RING = new Series<>(new Pair(Quantity.LENGTH), 3, PointSource.MOST_POINTS);
        public static final Series<List<Point>> RINGS = new Series<>(RING, 1, 2000);

        /** Whether a list begins with something other than a pair of numbers. */
        static boolean areSeveral(Node node) {
            if (!(node instanceof Node.Sequence list) || list.items().isEmpty()) {
                return false;
            }
            Node first = list.items().get(0);
            return first instanceof Node.Sequence inner
                    ? !inner.items().isEmpty() && inner.items().get(0) instanceof Node.Sequence
                    : Normaliser.find(first, "file").isPresent()
                            || (first instanceof Node.Scalar text && Wkt.begins(text.text()));
        }

        @Override
        public Map<String, List<Point>> read(Node node, String name) {
            if (!areSeveral(node)) {
                return Map.of("", RING.read(node, name));
            }
            Map<String, List<Point>> rings = new LinkedHashMap<>();
            RINGS.read(node, name).forEach(ring -> rings.put("." + rings.size(), ring));
            return rings;
        }
    }

    /** A block of like values under names of the user's choice, in the file's order. */
    record Named<T>(Type<T> item) implements Type<Map<String, T>> {
        @Override
        public Map<String, T> read(Node node, String name) {
            if (!(node instanceof Node.Mapping mapping)) {
                throw new BadInput(
                        node.position(),
                        "'" + name + "' needs a block of names and values, not " + node.shown()
                                + "; write it like {A: ..., B: ...}");
            }
            Map<String, T> items = new LinkedHashMap<>();
            List<BadInput.Fault> faults = new ArrayList<>();
            for (Node.Member member : mapping.members().values()) {
                try {
                    items.put(member.key().text(), item.read(member.value(), name));
                } catch (BadInput e) {
                    faults.addAll(e.faults());
                    BadInput.throwIfMany(faults);
                }
            }
            if (!faults.isEmpty()) {
                throw new BadInput(faults);
            }
            return items;
        }
    }

    /** A block with known keys. */
    record Keys(List<Key<?>> keys) implements Type<Block> {
        @Override
        public Block read(Node node, String name) {
            return Block.check(node, name, keys);
        }

        @Override
        public Block reread(Node node, String name) {
            return new Block((Node.Mapping) node, name);
        }
    }

    /** A block whose key {@code type} says which other keys it has. */
    record Variants(List<Variant> variants) implements Type<Block> {
        /** The key that tells the variants apart. */
        public static final Key<String> TYPE = Key.of("type", new Words(), "").required();

        @Override
        public Block read(Node node, String name) {
            List<String> types = new ArrayList<>();
            for (Variant variant : variants) {
                types.add(variant.type());
            }
            Node.Member type =
                    node instanceof Node.Mapping block ? block.members().get("type") : null;
            if (type == null) {
                throw new BadInput(
                        node.position(),
                        "each item of '" + name + "' needs a 'type'; use one of " + String.join(", ", types));
            }
            return Block.check(
                    node, name, variants.get(pick(type.value(), "type", types)).withType());
        }
    }

    /** One of the {@link Variants}. */
    record Variant(String type, List<Key<?>> keys) {
        /** Its keys, led by the one that names it. */
        public List<Key<?>> withType() {
            List<Key<?>> all = new ArrayList<>(List.of(Variants.TYPE));
            all.addAll(keys);
            return all;
        }
    }

    /** Something that its own reader makes sense of; {@code form} says in words what it takes. */
    record Free(String form) implements Type<Node> {
        @Override
        public Node read(Node node, String name) {
            return node;
        }
    }

    /** The index of the word that a node holds. */
    static int pick(Node node, String name, List<String> words) {
        String word = node instanceof Node.Scalar scalar
                ? scalar.text()
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-')
                        .replace('_', '-')
                : "";
        if (!words.contains(word)) {
            throw new BadInput(
                    node.position(), "'" + name + "' cannot be " + node.shown() + "; " + Spelling.advice(word, words));
        }
        return words.indexOf(word);
    }
}
