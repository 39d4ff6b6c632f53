package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graphostat.geometry.Point;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * Rewrites a problem as people write it into the one form that {@link Block} reads: keys in their own spelling, bare
 * numbers in the file's units, and points from other files in place. Every node keeps its position.
 */
public final class Normaliser {
    /** Tells an editor where the schema lies, and means nothing to the problem. */
    public static final String SCHEMA_KEY = "$schema";

    private final Units units;
    private final PointFiles files;
    private final List<BadInput.Fault> faults = new ArrayList<>();
    private final Set<Position> unread = new HashSet<>();
    private final List<Text> warnings = new ArrayList<>();

    public Normaliser(Units units, PointFiles files) {
        this.units = units;
        this.files = files;
    }

    /** What could not be read. Such a value is left as it was written. */
    public List<BadInput.Fault> faults() {
        return faults;
    }

    /** Whether the value at this place is among those that could not be read. */
    public boolean gaveUpAt(Position position) {
        return unread.contains(position);
    }

    public List<Text> warnings() {
        return warnings;
    }

    /** A key as Graphostat spells it: "Unit Weight" is unit_weight. */
    public static String spelt(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    /** The value under a key, however that is spelt. */
    public static Optional<Node> find(Node node, String key) {
        if (node instanceof Node.Mapping block) {
            for (Node.Member member : block.members().values()) {
                if (spelt(member.key().text()).equals(key)) {
                    return Optional.of(member.value());
                }
            }
        }
        return Optional.empty();
    }

    public Node block(Node node, List<Key<?>> keys, String path) {
        if (!(node instanceof Node.Mapping block)) {
            return node;
        }
        Map<String, Key<?>> known = new HashMap<>();
        for (Key<?> key : keys) {
            known.put(key.name(), key);
        }
        Optional<Node> unit =
                known.containsKey("points") && known.containsKey("unit") ? find(block, "unit") : Optional.empty();
        if (unit.isPresent()
                && find(block, "file").isEmpty()
                && (find(block, "points").isEmpty() || find(block, "points").get() instanceof Node.Sequence)) {
            faults.add(
                    new BadInput.Fault(
                            unit.get().position(),
                            "'unit' is the unit of a file, and none is named; take it out, and write units after the numbers, like 250 cm"));
        }
        Map<String, Node.Member> members = new LinkedHashMap<>();
        for (Node.Member member : block.members().values()) {
            String name = spelt(member.key().text());
            if (path.isEmpty() && name.equals(SCHEMA_KEY)) {
                continue;
            }
            // 'file' beside 'points' is another way to give those.
            boolean instead = name.equals("file")
                    && known.containsKey(name)
                    && known.containsKey("points")
                    && find(block, "points").isEmpty()
                    && find(block, "slope").isEmpty();
            Key<?> key = known.get(instead ? "points" : name);
            if (key != null && isLeftOut(key, member.value())) {
                continue;
            }
            Node.Member tidy = key == null
                    ? member
                    : new Node.Member(
                            new Node.Scalar(key.name(), member.key().position()),
                            unit.isPresent()
                                            && key.name().equals("points")
                                            && !(member.value() instanceof Node.Sequence)
                                    ? fromFile(member.value(), unit, false, path + key.name())
                                    : value(member.value(), key.type(), path + key.name()));
            Node.Member earlier = members.putIfAbsent(tidy.key().text(), tidy);
            if (earlier != null) {
                faults.add(YamlTree.twice(member.key(), earlier.key()));
            }
        }
        return new Node.Mapping(members, block.position());
    }

    /** Programs write null for a block that is not there. */
    private static boolean isLeftOut(Key<?> key, Node value) {
        return !key.isRequired()
                && key.type() instanceof Type.Keys
                && value instanceof Node.Scalar scalar
                && scalar.text().matches("null|~");
    }

    /** Tidies the value at a path, such as {@code wall.height}. */
    public Node value(Node node, Type<?> type, String path) {
        if (type instanceof Type.Amount amount) {
            return number(node, amount.quantity(), path);
        } else if (type instanceof Type.Pair pair && node instanceof Node.Sequence list) {
            List<Node> parts = new ArrayList<>();
            for (Node part : list.items()) {
                parts.add(number(part, pair.quantity(), path));
            }
            return new Node.Sequence(parts, list.position());
        } else if (type instanceof Type.Series<?> series) {
            return series(node, series, path);
        } else if (type instanceof Type.Outlines) {
            return outlines(node, path);
        } else if (type instanceof Type.Keys || type instanceof Type.Variants) {
            return block(node, Field.keysOf(node, type), path + ".");
        } else if (type instanceof Type.Named<?> named && node instanceof Node.Mapping block) {
            Map<String, Node.Member> members = new LinkedHashMap<>();
            block.members()
                    .forEach((name, member) -> members.put(
                            name,
                            new Node.Member(member.key(), value(member.value(), named.item(), path + "." + name))));
            return new Node.Mapping(members, block.position());
        }
        return node;
    }

    private Node series(Node node, Type.Series<?> series, String path) {
        if (!(node instanceof Node.Sequence list)) {
            return series.item() instanceof Type.Pair ? fromFile(node, Optional.empty(), false, path) : node;
        }
        if (series.item() instanceof Type.Pair && path.endsWith("outline") && Type.Outlines.areSeveral(node)) {
            faults.add(new BadInput.Fault(
                    node.position(), "'outline' is a list of outlines, and " + PointSource.ONE_RING));
            return givenUp(new Node.Scalar("", node.position()));
        }
        if (list.items().size() > series.most()) {
            return node;
        }
        List<Node> items = new ArrayList<>();
        for (Node item : list.items()) {
            items.add(value(item, series.item(), path));
        }
        if (series.item() instanceof Type.Amount) {
            checkCommas(list, path);
        }
        return new Node.Sequence(items, list.position());
    }

    /** One ring or several, each typed in or from a file, which may itself bring several. */
    private Node outlines(Node node, String path) {
        if (!(node instanceof Node.Sequence list)) {
            return fromFile(node, Optional.empty(), true, path);
        } else if (!Type.Outlines.areSeveral(list)) {
            return series(node, Type.Outlines.RING, path);
        } else if (list.items().size() > Type.Outlines.RINGS.most()) {
            return node;
        }
        List<Node> rings = new ArrayList<>();
        for (Node item : list.items()) {
            Node tidy = outlines(item, path);
            if (tidy instanceof Node.Sequence inner
                    && Type.Outlines.areSeveral(inner)
                    && !(item instanceof Node.Sequence)) {
                rings.addAll(inner.items());
            } else {
                rings.add(tidy);
            }
        }
        return new Node.Sequence(rings, list.position());
    }

    /** In [0,5, 8] the spaces suggest two numbers, and the commas three. */
    private void checkCommas(Node.Sequence list, String path) {
        Node tight = null;
        boolean spaced = false;
        for (int i = 1; i < list.items().size(); i++) {
            Node before = list.items().get(i - 1);
            boolean touches = before.position().end() + 1
                    == list.items().get(i).position().start();
            tight = tight == null
                            && touches
                            && before instanceof Node.Scalar whole
                            && whole.text().matches("[-+]?\\d+")
                    ? before
                    : tight;
            spaced |= !touches
                    && before.position().line()
                            == list.items().get(i).position().line();
        }
        if (tight != null && spaced) {
            faults.add(
                    new BadInput.Fault(
                            tight.position(),
                            "in '" + path
                                    + "' this comma may be a decimal comma or part two numbers; write a decimal point, or put a space after every comma"));
        }
    }

    /** Points by a file's name, as WKT, or as {@code {file: NAME, unit: mm}}; the unit may also stand beside them. */
    private Node fromFile(Node node, Optional<Node> unitBeside, boolean several, String path) {
        Optional<Node> file = find(node, "file");
        if (file.isPresent()) {
            try {
                Block.check(block(node, Key.FILE_KEYS, path + "."), path, Key.FILE_KEYS);
            } catch (BadInput e) {
                faults.addAll(e.faults());
                return givenUp(node);
            }
        }
        return file.orElse(node) instanceof Node.Scalar name && !name.text().isBlank()
                ? points(name, find(node, "unit").or(() -> unitBeside), several, path)
                        .orElseGet(() -> givenUp(node))
                : node;
    }

    private static String lengthUnit(Node stated) {
        if (stated instanceof Node.Scalar symbol
                && Unit.parse(symbol.text())
                        .filter(unit -> unit.force() == 0 && unit.length() == 1)
                        .isPresent()) {
            return symbol.text().strip();
        }
        throw new BadInput(
                stated.position(),
                "'unit' cannot be " + stated.shown() + "; name a length: mm, cm, dm, m, km, in or ft");
    }

    private Optional<Node> points(Node.Scalar source, Optional<Node> unit, boolean several, String path) {
        try {
            PointRequest request =
                    new PointRequest(units, unit.map(Normaliser::lengthUnit).orElse(""), wanted(path), warnings::add);
            Position whole = source.position().derived();
            List<List<Located>> read = PointSource.read(source, files, several, request);
            return Optional.of(
                    read.size() == 1
                            ? listed(read.get(0), whole, path)
                            : new Node.Sequence(
                                    read.stream()
                                            .map(ring ->
                                                    listed(ring, ring.get(0).position(), path))
                                            .toList(),
                                    whole));
        } catch (BadInput e) {
            faults.addAll(e.faults());
            return Optional.empty();
        }
    }

    private static PointRequest.Wanted wanted(String path) {
        if (path.endsWith("outline") || path.endsWith("holes")) {
            return PointRequest.Wanted.OUTLINE;
        } else if (path.endsWith("back")) {
            return PointRequest.Wanted.BACK;
        }
        return path.endsWith("ground.points") ? PointRequest.Wanted.GROUND : PointRequest.Wanted.LINE;
    }

    private static Node listed(List<Located> read, Position at, String path) {
        List<Node> points = new ArrayList<>();
        for (Located one : read) {
            points.add(new Node.Sequence(
                    List.of(
                            new Node.Scalar(Double.toString(one.point().x()), one.position()),
                            new Node.Scalar(Double.toString(one.point().y()), one.position())),
                    one.position()));
        }
        Point first = read.get(0).point();
        Point last = read.get(read.size() - 1).point();
        // A survey may run either way; lines run to the right, and a wall's back upward.
        if (path.endsWith("back") ? first.y() > last.y() : path.endsWith("points") && first.x() > last.x()) {
            Collections.reverse(points);
        }
        return new Node.Sequence(points, at);
    }

    private Node number(Node node, Quantity quantity, String path) {
        if (!(node instanceof Node.Scalar scalar)) {
            return node;
        }
        OptionalDouble bare = Numbers.parse(scalar.text());
        if (bare.isPresent()) {
            warnIfSuspect(path, quantity, bare.getAsDouble());
            return node;
        }
        try {
            double value = Amounts.read(scalar.text(), quantity.unit(units), path.endsWith("lean"));
            if (scalar.text().matches("[\\d,. ]+")) {
                warnIfSuspect(path, quantity, value);
            } else if (quantity == Quantity.ANGLE) {
                UnitWarnings.ofSlope(path, scalar.text(), value).ifPresent(warnings::add);
            }
            return new Node.Scalar(Double.toString(value), node.position());
        } catch (Amounts.Unreadable e) {
            faults.add(new BadInput.Fault(
                    node.position(),
                    "'" + path.substring(path.lastIndexOf('.') + 1) + "' needs a number, not " + node.shown() + "; "
                            + e.getMessage()));
            return givenUp(node);
        }
    }

    private Node givenUp(Node node) {
        unread.add(node.position());
        return node;
    }

    private void warnIfSuspect(String path, Quantity quantity, double value) {
        if ((quantity == Quantity.ANGLE || quantity == Quantity.UNIT_WEIGHT)
                && Double.isFinite(value)
                && !path.startsWith("claims")) {
            UnitWarnings.of(path, quantity, value, units).ifPresent(warnings::add);
        }
    }
}
