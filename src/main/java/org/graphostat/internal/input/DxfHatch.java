package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.DxfEntity.Group;

/** The boundary of a hatch, rewritten as the entities that would draw it in the hatch's own plane. */
final class DxfHatch {
    private static final int PATH = 92;
    private static final int EDGE = 72;
    private static final int STYLE = 75;
    private static final int IS_EXTERNAL = 1;
    private static final int IS_POLYLINE = 2;
    private static final int IS_TEXT_BOX = 8;
    private static final int IS_OUTERMOST = 16;

    /** The pattern's groups follow the last path, and use the same codes. */
    private static final Set<Integer> AFTER_PATHS = Set.of(75, 76, 98);

    private DxfHatch() {}

    static List<DxfEntity> boundary(DxfEntity hatch) {
        List<DxfEntity> lines = new ArrayList<>();
        List<Group> groups = hatch.groups().stream()
                .takeWhile(group -> !AFTER_PATHS.contains(group.code()))
                .toList();
        for (DxfEntity path : filled(split(hatch, groups, PATH), (int) hatch.number(STYLE, 0))) {
            if (is(path, IS_POLYLINE)) {
                lines.add(as("LWPOLYLINE", path, 70, 1));
            } else {
                split(hatch, path.groups(), EDGE).forEach(edge -> lines.add(edge(edge)));
            }
        }
        return lines;
    }

    /** Without the boxes kept clear for texts, and the islands that the style "outer" (1) or "ignore" (2) passes over. */
    private static List<DxfEntity> filled(List<DxfEntity> all, int style) {
        List<DxfEntity> paths =
                all.stream().filter(path -> !is(path, IS_TEXT_BOX)).toList();
        int deepest = style == 2 && paths.stream().anyMatch(path -> is(path, IS_EXTERNAL)) ? IS_EXTERNAL : IS_OUTERMOST;
        // Some programs do not say how deep a path lies.
        return style == 0 || paths.stream().noneMatch(path -> is(path, deepest))
                ? paths
                : paths.stream().filter(path -> is(path, IS_EXTERNAL | deepest)).toList();
    }

    private static boolean is(DxfEntity path, int flags) {
        return ((int) path.number(PATH) & flags) != 0;
    }

    private static List<DxfEntity> split(DxfEntity hatch, List<Group> groups, int leading) {
        List<DxfEntity> records = new ArrayList<>();
        for (Group group : groups) {
            if (group.code() == leading) {
                records.add(new DxfEntity(hatch.type(), hatch.at(), new ArrayList<>(), List.of()));
            }
            if (!records.isEmpty()) {
                records.get(records.size() - 1).groups().add(group);
            }
        }
        return records;
    }

    private static DxfEntity edge(DxfEntity edge) {
        // The angles of an edge that runs clockwise are counted clockwise.
        boolean clockwise = edge.number(73, 1) == 0;
        double from = clockwise ? -edge.number(51, 0) : edge.number(50, 0);
        double to = clockwise ? -edge.number(50, 0) : edge.number(51, 0);
        return switch ((int) edge.number(EDGE)) {
            case 1 -> as("LINE", edge, EDGE, 1);
            case 2 -> as("ARC", as("ARC", edge, 50, from), 51, to);
            case 3 -> as("ELLIPSE", as("ELLIPSE", edge, 41, parameter(edge, from)), 42, parameter(edge, to));
            case 4 -> {
                DxfEntity spline = as("SPLINE", edge, 71, edge.number(94));
                spline.groups()
                        .replaceAll(group -> group.code() == 42 ? new Group(41, group.value(), group.line()) : group);
                yield spline;
            }
            default -> throw edge.damaged("an edge is of no known type");
        };
    }

    /** An elliptic edge gives true angles, where an ELLIPSE gives those in the circle that it is flattened from. */
    private static double parameter(DxfEntity edge, double degrees) {
        Vector ray = Vector.at(degrees);
        return Math.toRadians(degrees + ray.angleTo(new Vector(ray.x() * edge.number(40), ray.y())));
    }

    /** The same groups under another type, led by one that overrides any other of its code. */
    private static DxfEntity as(String type, DxfEntity record, int code, double value) {
        List<Group> groups = new ArrayList<>(record.groups());
        groups.add(0, new Group(code, Double.toString(value), record.at().line()));
        return new DxfEntity(type, record.at(), groups, List.of());
    }
}
