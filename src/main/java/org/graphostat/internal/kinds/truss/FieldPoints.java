package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;

/** The points of a force diagram as the paper shows them: which fall together, and which have room for a name. */
final class FieldPoints {
    /** Points within this share of a figure are one on paper. */
    static final double COINCIDE = 1e-6;

    /** With more points than this, only those that stand apart are lettered. */
    private static final int MOST_LETTERED = 40;

    /** Up to so many points find room for their names however they lie. */
    private static final int FEW = 12;

    /** How many labels fit across the diagram beside the truss, and on a sheet of its own. */
    private static final double ACROSS = 15;

    private static final double ACROSS_SHEET = 36;

    final Box box;

    /** Fields whose points fall together, as beside a bar without force, share one label. */
    private final List<List<Integer>> groups;

    private final int[] groupOfField;
    private final boolean needSheet;
    private final BitSet apart;

    FieldPoints(List<Point> points) {
        box = Box.around(points);
        Map<Point, List<Integer>> together = new LinkedHashMap<>();
        for (int field = 0; field < points.size(); field++) {
            together.computeIfAbsent(Spacing.cell(points.get(field), COINCIDE * box.size()), key -> new ArrayList<>())
                    .add(field);
        }
        groups = List.copyOf(together.values());
        groupOfField = new int[points.size()];
        for (int group = 0; group < groups.size(); group++) {
            for (int field : groups.get(group)) {
                groupOfField[field] = group;
            }
        }
        List<Point> places =
                groups.stream().map(fields -> points.get(fields.get(0))).toList();
        double names = areMany() ? 1.5 : 1;
        BitSet beside = Spacing.apart(places, names * size() / ACROSS);
        needSheet = groups.size() > FEW && beside.cardinality() < groups.size() && box.height() > 0.45 * box.width();
        apart = needSheet ? Spacing.apart(places, names * box.size() / ACROSS_SHEET) : beside;
    }

    /** A flat diagram gets the sheet's whole width, which is over twice the height of its panel. */
    double size() {
        return Math.max(box.height(), 0.5 * box.width());
    }

    /** Whether they would crowd each other beside the truss, and a sheet of its own makes the diagram larger. */
    boolean needSheet() {
        return needSheet;
    }

    boolean areMany() {
        return groups.size() > MOST_LETTERED;
    }

    /** The fields that have their points where this one has. */
    List<Integer> sharing(int field) {
        return groups.get(groupOfField[field]);
    }

    boolean isLettered(int field) {
        return !areMany() || apart.get(groupOfField[field]);
    }
}
