package org.graphostat.internal.kinds.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Nesting;
import org.graphostat.internal.input.Nesting.Part;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.body.Rings;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;

/** Reads {@code kind: section}. */
public final class SectionKind implements Kind {
    private static final Key<Map<String, List<Point>>> OUTLINE = Key.of(
                    "outline",
                    new Type.Outlines(),
                    "the corners, in either winding; of several outlines, one within another is a hole")
            .required();
    private static final Key<List<Map<String, List<Point>>>> HOLES =
            Key.of("holes", new Type.Series<>(OUTLINE.type(), 0, 100), "an outline for each hole");

    @Override
    public String name() {
        return "section";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(OUTLINE, HOLES);
    }

    @Override
    public Problem read(Block file) {
        Map<String, List<Point>> outlines = file.get(OUTLINE);
        Point origin = outlines.values().iterator().next().get(0);
        List<Shape.Handle> handles = new ArrayList<>();
        List<List<Point>> rings = new ArrayList<>();
        outlines.forEach((place, given) -> {
            rings.add(Rings.simple(given, origin, "outline" + place));
            handles.addAll(handles(given, origin, "outline" + place));
        });
        List<Part> parts = new ArrayList<>(nested(rings, origin));
        List<Map<String, List<Point>>> holes = file.get(HOLES, List.of());
        for (int i = 0; i < holes.size(); i++) {
            String path = "holes." + i;
            holes.get(i).forEach((place, given) -> {
                pierce(parts, new Region(Rings.simple(given, origin, path + place)), path + place);
                handles.addAll(handles(given, origin, path + place));
            });
        }
        return new Section(parts, origin, handles);
    }

    private static List<Part> nested(List<List<Point>> rings, Point origin) {
        if (rings.size() == 1) {
            return List.of(new Part(rings.get(0), List.of()));
        }
        try {
            // Where two parts were joined, corners are left in line.
            return Nesting.of(rings).stream()
                    .map(part -> new Part(
                            Rings.simple(part.outline(), Point.ORIGIN, "outline"),
                            part.holes().stream()
                                    .map(hole -> Rings.simple(hole, Point.ORIGIN, "outline"))
                                    .toList()))
                    .toList();
        } catch (Nesting.Clash clash) {
            throw new Refusal("outline." + clash.index(), "%s", clash.describe(origin));
        }
    }

    /** The smallest part that holds the hole gets it, since that may be an island. */
    private static void pierce(List<Part> parts, Region hole, String path) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            if (new Region(part.outline()).holds(hole)) {
                if (part.holes().stream().map(Region::new).anyMatch(hole::meets)) {
                    throw new Refusal(path, "this hole meets an earlier one; join them into one");
                }
                List<List<Point>> holes = new ArrayList<>(part.holes());
                holes.add(hole.corners());
                parts.set(i, new Part(part.outline(), holes));
                return;
            }
        }
        throw new Refusal(
                path, "this hole is not wholly inside the outline; move it in, or make it a notch of the outline");
    }

    private static List<Shape.Handle> handles(List<Point> corners, Point origin, String path) {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Shape.Handle(
                        corners.get(i).relativeTo(origin), path + "." + i + ".0", path + "." + i + ".1"))
                .toList();
    }
}
