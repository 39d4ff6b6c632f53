package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/**
 * A piece of the text column that is never split, with its marks measured from its own top left corner.
 *
 * @param leads whether it must stay with the row that follows, as a heading does
 * @param head the column heads to repeat when a table goes on in a new column at this row
 */
record Row(Group group, double height, boolean leads, Optional<Row> head) {
    static Row of(String name, List<Mark> marks, double height) {
        return new Row(Group.of(name, marks), height, false, Optional.empty());
    }

    Row leading() {
        return new Row(group, height, true, head);
    }

    Row under(Row heads) {
        return new Row(group, height, leads, Optional.of(heads));
    }

    /** This row and another below it, as one. */
    Row above(Row other) {
        List<Mark> marks = new ArrayList<>(group.marks());
        marks.addAll(other.at(0, height).marks());
        return of(other.group.name(), marks, height + other.height);
    }

    Group at(double x, double y) {
        Projection shift = new Projection(new Point(x, y), Vector.RIGHT, Vector.UP);
        List<Mark> moved = new ArrayList<>();
        for (Mark mark : group.marks()) {
            if (mark instanceof Mark.Lettering text) {
                moved.add(new Mark.Lettering(text.runs(), shift.apply(text.at()), 0, text.font()));
            } else if (mark instanceof Mark.Stroke stroke) {
                moved.add(new Mark.Stroke(shift.apply(stroke.points()), stroke.pen()));
            }
        }
        return new Group(group.name(), group.step(), group.link(), moved);
    }
}
