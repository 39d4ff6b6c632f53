package org.graphostat.internal.app.editing;

import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Round;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Type;
import org.graphostat.text.Quantity;
import org.graphostat.text.Units;

/** Adds loads of every sort, and what else stands at an x of a beam. */
final class LoadEdits {
    /** A stroke of so many millimetres is a load as great as the greatest there is. */
    private static final double STROKE = 20;

    private LoadEdits() {}

    /** A support, a clamp or a hinge. It takes the place of a support of the other sort. */
    static void station(Rewrite text, Aim aim, String list) {
        Structure given = text.structure();
        double x = onStructure(given, aim.start().x(), aim);
        int index = 0;
        for (String name : given.names(list)) {
            double other = given.number(list + "." + name).orElse(Double.NaN);
            if (other == x) {
                throw aim.refusal("second");
            }
            index += other < x ? 1 : 0;
        }
        text.insert(list, index, Source.spelt(x));
        String rival = list.equals("fixed") ? "supports" : "fixed";
        for (String name : list.equals("hinges") ? List.<String>of() : given.names(rival)) {
            if (given.number(rival + "." + name).orElse(Double.NaN) == x) {
                text.remove(rival, name);
                break;
            }
        }
    }

    static void single(Rewrite text, Aim aim) {
        Structure given = text.structure();
        if (given.isTruss()) {
            String joint = TrussEdits.jointAt(given, aim.from(), aim)
                    .or(() -> TrussEdits.jointAt(given, aim.to(), aim))
                    .orElseThrow(() -> aim.refusal("joint"));
            text.put("loads", joint, Rewrite.pair(force(aim, usual(given, "loads", ""))));
        } else if (given.takes("forces")) {
            Point force = force(aim, usual(given, "forces", ".force"));
            text.append("forces", "{at: " + Rewrite.pair(aim.start()) + ", force: " + Rewrite.pair(force) + "}");
        } else {
            Type.Variant variant = given.loadWith("at").orElseThrow();
            double x = onStructure(given, aim.start().x(), aim);
            double usual = usual(given, "loads", "." + size(variant));
            double down = -force(aim, usual).y();
            text.append("loads", load(variant, "at: " + Source.spelt(x) + ", ", down == 0 ? usual : down));
        }
    }

    /** From one x to another; a click loads the whole length. */
    static void spread(Rewrite text, Aim aim) {
        Structure given = text.structure();
        Type.Variant variant = given.loadWith("from").orElseThrow();
        String stretch = "";
        if (aim.isClick()) {
            variant = given.loadVariants().stream()
                    .filter(one -> one.keys().stream().noneMatch(key -> key.isRequired() && isPlace(key)))
                    .findFirst()
                    .orElseThrow(() -> aim.refusal("stretch"));
        } else {
            double one = clamped(given, aim.start().x());
            double other = clamped(given, aim.end(aim.start()).x());
            if (one == other) {
                throw aim.refusal("stretch");
            }
            stretch = "from: " + Source.spelt(Math.min(one, other)) + ", to: " + Source.spelt(Math.max(one, other))
                    + ", ";
        }
        text.append("loads", load(variant, stretch, usual(given, "loads", "." + size(variant))));
    }

    private static String load(Type.Variant variant, String place, double size) {
        return "{type: " + variant.type() + ", " + place + size(variant) + ": " + Source.spelt(size) + "}";
    }

    /** The key that says how great a load is. */
    static String size(Type.Variant variant) {
        return variant.keys().stream()
                .filter(key -> key.isRequired() && !isPlace(key))
                .findFirst()
                .orElseThrow()
                .name();
    }

    private static boolean isPlace(Key<?> key) {
        return key.type().measures().equals(Optional.of(Quantity.LENGTH));
    }

    /** Downward for a click; a stroke gives direction and size, in round parts. */
    private static Point force(Aim aim, double usual) {
        Vector way = aim.from().to(aim.to());
        double perLength = usual / STROKE / aim.millimetre();
        double step = Round.down(usual / 10, 1, 5);
        double reach = aim.reach() * perLength / 2;
        Point force = new Point(
                Math.abs(way.x()) < aim.reach() ? 0 : Snap.round(way.x() * perLength, reach, step),
                Math.abs(way.y()) < aim.reach() ? 0 : Snap.round(way.y() * perLength, reach, step));
        return force.equals(Point.ORIGIN) ? new Point(0, -usual) : force;
    }

    /** A round size near the greatest of its sort; for the first, about 10 kN. */
    static double usual(Structure given, String list, String key) {
        double greatest = 0;
        for (String name : given.names(list)) {
            String path = list + "." + name + key;
            greatest = Math.max(
                    greatest,
                    given.point(path)
                            .map(Point.ORIGIN::distance)
                            .orElse(Math.abs(given.number(path).orElse(0))));
        }
        return greatest > 0 ? Round.down(greatest, 1, 2, 5) : given.outline().units() == Units.SI ? 10 : 1;
    }

    private static double onStructure(Structure given, double x, Aim aim) {
        double on = clamped(given, x);
        if (Math.abs(on - x) > 2 * aim.reach()) {
            throw aim.refusal("place");
        }
        return on;
    }

    private static double clamped(Structure given, double x) {
        return given.span()
                .map(span -> Math.max(span.from().x(), Math.min(span.to().x(), x)))
                .orElseGet(() -> Math.max(x, given.top().map(Point::x).orElse(x)));
    }
}
