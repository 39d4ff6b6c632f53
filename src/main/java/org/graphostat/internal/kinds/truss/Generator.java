package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The standard trusses. Lower joints are L0, L1, …, upper ones U1, U2, …, and a Fink's inner ones M1 and M2. */
public record Generator(
        Pattern pattern, double span, double height, int panels, boolean roof, double load, double wind) {
    enum Pattern {
        PRATT,
        HOWE,
        WARREN,
        FINK
    }

    /** Joints by name, members as pairs of names, and the loads on the joints. */
    public record Frame(
            Map<String, Point> joints, List<List<String>> members, Map<String, Vector> loads, String right) {
        void chain(List<String> names) {
            for (int i = 1; i < names.size(); i++) {
                members.add(List.of(names.get(i - 1), names.get(i)));
            }
        }
    }

    /** The bars of the lower chord. */
    int bays() {
        return pattern == Pattern.FINK ? panels / 2 + 1 : panels;
    }

    int upperJoints() {
        return pattern == Pattern.WARREN ? panels : panels - 1;
    }

    Frame frame() {
        int bays = bays();
        Frame frame = new Frame(new LinkedHashMap<>(), new ArrayList<>(), new HashMap<>(), "L" + bays);
        List<String> lower =
                IntStream.rangeClosed(0, bays).mapToObj(i -> "L" + i).toList();
        List<String> upper = new ArrayList<>(List.of("L0"));
        for (int i = 0; i <= bays; i++) {
            // A Fink's struts stand square on the rafter.
            double strut = 2 * Math.min(i, bays - i) * (span * span / 4 + height * height) / (span / 2) / panels;
            frame.joints()
                    .put(
                            "L" + i,
                            new Point(
                                    pattern != Pattern.FINK ? span * i / bays : 2 * i < bays ? strut : span - strut,
                                    0));
        }
        for (int i = 1; i <= upperJoints(); i++) {
            double x = span * (pattern == Pattern.WARREN ? i - 0.5 : i) / panels;
            frame.joints().put("U" + i, new Point(x, roof ? 2 * height * Math.min(x, span - x) / span : height));
            upper.add("U" + i);
        }
        upper.add(frame.right());
        frame.chain(lower);
        frame.chain(upper);
        web(frame);
        List<String> loaded = roof ? upper : lower;
        for (int i = 1; i < loaded.size(); i++) {
            Vector panel = frame.joints()
                    .getOrDefault(loaded.get(i - 1), Point.ORIGIN)
                    .to(frame.joints().getOrDefault(loaded.get(i), Point.ORIGIN));
            Vector half =
                    new Vector(0, -load * panel.x() / 2).plus(panel.normal().times(panel.y() > 0 ? -wind / 2 : 0));
            loaded.subList(i - 1, i + 1).forEach(name -> frame.loads().merge(name, half, Vector::plus));
        }
        return frame;
    }

    private void web(Frame frame) {
        if (pattern == Pattern.FINK) {
            fink(frame);
            return;
        }
        for (int i = 1; i < panels; i++) {
            frame.chain(
                    pattern == Pattern.WARREN ? List.of("U" + i, "L" + i, "U" + (i + 1)) : List.of("L" + i, "U" + i));
            // Pratt's diagonals are the ties: they fall toward the middle between level chords, and rise under a roof.
            boolean falls = (pattern == Pattern.PRATT != roof) == 2 * i < panels;
            if (pattern != Pattern.WARREN && i + 1 < panels) {
                frame.chain(falls ? List.of("U" + i, "L" + (i + 1)) : List.of("L" + i, "U" + (i + 1)));
            }
        }
    }

    private void fink(Frame frame) {
        if (panels == 4) {
            frame.chain(List.of("U1", "L1", "U2", "L2", "U3"));
            return;
        }
        Point apex = new Point(span / 2, height);
        frame.joints().put("M1", apex.midpoint(frame.joints().getOrDefault("L2", apex)));
        frame.joints().put("M2", apex.midpoint(frame.joints().getOrDefault("L3", apex)));
        for (String run : List.of("U1 L1 U2 L2 M1 U4 M2 L3 U6 L4 U7", "U2 M1 U3", "U6 M2 U5")) {
            frame.chain(List.of(run.split(" ", -1)));
        }
    }

    Text description() {
        String name = pattern.name().charAt(0) + pattern.name().substring(1).toLowerCase(Locale.ROOT);
        List<Text> parts = new ArrayList<>(List.of(Text.key(
                roof ? "truss.generated-roof" : "truss.generated",
                Text.verbatim(name),
                Text.given(span, Quantity.LENGTH),
                Text.given(height, Quantity.LENGTH),
                Words.count(panels))));
        if (load != 0) {
            parts.add(Text.key(roof ? "truss.roof-load" : "truss.load", Text.given(load, Quantity.LINE_FORCE)));
        }
        if (wind != 0) {
            parts.add(Text.key("truss.wind", Text.given(wind, Quantity.LINE_FORCE)));
        }
        return Text.join("; ", parts);
    }
}
