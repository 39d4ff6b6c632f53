package org.graphostat.internal.app.editing;

import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;

/** Finds what a pointer is on. */
public final class Links {
    private Links() {}

    /** The link of the nearest line or lettering within {@code reach} that has one; empty if there is none. */
    public static String at(Page page, Point point, double reach) {
        String link = "";
        double nearest = reach;
        for (Page.Part part : page.parts()) {
            for (Group group : part.groups()) {
                double distance = group.link().isEmpty() ? Double.POSITIVE_INFINITY : distance(group, point);
                if (distance <= nearest) {
                    nearest = distance;
                    link = group.link();
                }
            }
        }
        return link;
    }

    /** What a group's lettering covers, if that is level. */
    public static Box lettering(Group group) {
        Box box = Box.EMPTY;
        for (Mark mark : group.marks()) {
            if (mark instanceof Mark.Lettering text) {
                Point end = text.at().along(Vector.at(text.angle()), text.font().width(text.runs()));
                box = box.with(text.at().plus(0, -0.85 * text.font().size()))
                        .with(end.plus(0, 0.3 * text.font().size()));
            }
        }
        return box;
    }

    private static double distance(Group group, Point point) {
        if (group.name().equals("result-row")) {
            return lettering(group).contains(point) ? 0 : Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Mark mark : group.marks()) {
            List<Point> line = List.of();
            if (mark instanceof Mark.Stroke stroke) {
                line = stroke.points();
            } else if (mark instanceof Mark.ResultLine result) {
                line = List.of(result.from(), result.to());
            } else if (mark instanceof Mark.Ring ring) {
                line = List.of(ring.centre(), ring.centre());
            } else if (mark instanceof Mark.Lettering text) {
                Vector along = Vector.at(text.angle());
                Point start =
                        text.at().along(along.normal(), -0.35 * text.font().size());
                line = List.of(start, start.along(along, text.font().width(text.runs())));
            }
            for (int i = 1; i < line.size(); i++) {
                least = Math.min(least, new Segment(line.get(i - 1), line.get(i)).distance(point));
            }
        }
        return least;
    }
}
