package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Quantity;

/** Adds an item to any list of the form, or takes one out. */
public final class FormEdits {
    private FormEdits() {}

    /** What can be added to a list of this type: the names of its variants, or one empty name. */
    public static List<String> sorts(Type<?> list) {
        return list instanceof Type.Series<?> series && series.item() instanceof Type.Variants all
                ? all.variants().stream().map(Type.Variant::type).toList()
                : List.of("");
    }

    /** The text with one more item, whose values fit the structure where they can. */
    public static String adding(String source, PointFiles files, FormLine list, String sort) {
        Rewrite text = new Rewrite(ProblemFile.outline(source, files), files);
        Shorthand.truss(text);
        Structure given = text.structure();
        String path = list.list();
        if (given.isTruss() && !path.contains(".")) {
            toTruss(text, path);
        } else if (path.equals("layers")) {
            if (given.has("soil") && !given.has(path)) {
                text.enlist("soil", path);
            }
            int last = text.structure().names(path).size() - 1;
            text.append(path, LineEdits.copy(text.structure(), path + "." + last, ""));
            if (last >= 0 && !text.structure().has(path + "." + last + ".thickness")) {
                text.set(path + "." + last + ".thickness", step(given));
            }
        } else if (given.point(path + ".1").isPresent()) {
            // Halfway along the last piece, which changes nothing until it is moved.
            List<Point> points = given.points(path);
            int last = points.size() - 1;
            text.insert(path, last, Rewrite.pair(points.get(last).midpoint(points.get(Math.max(0, last - 1)))));
        } else {
            Type<?> item = list.type() instanceof Type.Series<?> series ? series.item() : list.type();
            text.append(path, value(given, item, "", sort));
        }
        return text.text();
    }

    /** The text without an item. A joint takes its bars, load and support along. */
    public static String removing(String source, PointFiles files, FormLine item) {
        Rewrite text = new Rewrite(ProblemFile.outline(source, files), files);
        if (text.structure().isTruss() && item.owner().equals("nodes")) {
            TrussEdits.removeJoint(text, item.key());
        } else {
            text.remove(item.owner(), item.key());
        }
        return text.text();
    }

    private static void toTruss(Rewrite text, String list) {
        Structure given = text.structure();
        List<String> joints = given.names("nodes");
        if (list.equals("nodes")) {
            Box box = Box.around(given.places());
            Point beside = box.isEmpty() ? Point.ORIGIN : new Point(box.maxX() + step(given), box.minY());
            text.put(list, TrussEdits.freeName(joints), Rewrite.pair(beside));
            return;
        }
        List<Structure.Bar> bars = given.bars();
        for (int i = joints.size() - 1; i >= 0; i--) {
            String joint = joints.get(i);
            for (int k = i - 1; k >= 0 && list.equals("members"); k--) {
                String other = joints.get(k);
                if (bars.stream().noneMatch(bar -> bar.joins(joint, other))) {
                    text.append(list, TrussEdits.member(other, joint));
                    return;
                }
            }
            if (!list.equals("members") && !given.names(list).contains(joint)) {
                text.put(
                        list,
                        joint,
                        list.equals("loads") ? Rewrite.pair(0, -LoadEdits.usual(given, list, "")) : "roller");
                return;
            }
        }
        throw new BadInput(given.source().root().locate(list), "no joint is left for that; add a joint first");
    }

    /** A value of a type, for the key with this name. */
    private static String value(Structure given, Type<?> type, String name, String sort) {
        Box box = Box.around(given.places());
        Point middle = box.isEmpty() ? Point.ORIGIN : box.centre();
        double step = step(given);
        double x = Snap.multiple(given.top().map(top -> top.x() + step).orElse(middle.x()), step / 2);
        if (type instanceof Type.Variants all) {
            Type.Variant variant = all.variants()
                    .get(Math.max(0, sorts(new Type.Series<>(all, 0, 1)).indexOf(sort)));
            return block(given, variant.keys(), "type: " + variant.type());
        } else if (type instanceof Type.Keys block) {
            return block(given, block.keys(), "");
        } else if (type instanceof Type.Pair pair) {
            return pair.quantity() == Quantity.LENGTH
                    ? Rewrite.pair(x, Snap.multiple(middle.y(), step / 2))
                    : Rewrite.pair(0, -LoadEdits.usual(given, "forces", ".force"));
        } else if (type instanceof Type.Outlines) {
            return Stream.of(middle, middle.plus(step / 4, 0), middle.plus(0, step / 4))
                    .map(Rewrite::pair)
                    .toList()
                    .toString();
        }
        return Source.spelt(
                type.measures().equals(Optional.of(Quantity.LENGTH))
                        ? x + (name.equals("to") ? step : 0)
                        : LoadEdits.usual(given, "loads", "." + name));
    }

    private static String block(Structure given, List<Key<?>> keys, String first) {
        List<String> entries = new ArrayList<>(first.isEmpty() ? List.of() : List.of(first));
        keys.stream()
                .filter(Key::isRequired)
                .forEach(key -> entries.add(key.name() + ": " + value(given, key.type(), key.name(), "")));
        return "{" + String.join(", ", entries) + "}";
    }

    /** A round length that suits the structure. */
    private static double step(Structure given) {
        double size = Box.around(given.places()).size();
        return size > 0 ? Round.down(size / 4, 1, 2, 5) : 2;
    }
}
