package org.graphostat.internal.kinds.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.input.Nesting.Part;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/** The given figure of a section, its given data, and the funiculars of its strips. */
record SectionFigure(Section section) {
    private static final int MOST_RAYS = 40;

    /** The origin is marked where it lies within this share of the section's size of it; else the first corner is. */
    private static final double NEAR = 0.1;

    /** An island is smaller than the part around it, and so is drawn after the hole that it lies in. */
    void body(Board board) {
        for (Part part : section.parts()) {
            board.area(Role.MASONRY, new Region(part.outline()));
            part.holes().forEach(hole -> board.area(Role.VOID, new Region(hole)));
        }
    }

    /** The section with its dimensions and handles, and the point that its coordinates count from. */
    void draw(Board site) {
        body(site);
        section.handles().forEach(handle -> site.draw(Role.AID, handle).unframed());
        OutlineDimensions dimensions = new OutlineDimensions(section.corners(), section.origin());
        dimensions.heights(site, "h");
        dimensions.widths(site, "b");
        Box box = Box.around(section.corners());
        Point origin = Point.ORIGIN.relativeTo(section.origin());
        Point known = box.grown(NEAR * box.size()).contains(origin) ? origin : Point.ORIGIN;
        site.dot(Role.PRINCIPAL, known).label(Words.coordinates(known, section.origin()));
    }

    void write(Draft draft) {
        for (Part part : section.parts()) {
            draft.given(new OutlineDimensions(part.outline(), section.origin()).given());
            for (List<Point> hole : part.holes()) {
                draft.given(Text.key("section.given-hole", new OutlineDimensions(hole, section.origin()).listed()));
            }
        }
    }

    /** Draws the strips' lines with their funicular on one board, and their areas with the pole on another. */
    void strips(Board site, Board plan, SectionStrips strips, String pole) {
        Line along = new Line(Point.ORIGIN, strips.axis().direction());
        Point behind = Collections.min(section.corners(), Comparator.comparingDouble(along::station));
        Funicular funicular = strips.funicular();
        for (int i : shown(funicular.knots().stream().map(along::offset).toList())) {
            Point knot = funicular.knots().get(i);
            site.line(Role.GRID, knot, strips.areas().get(i).line().foot(behind));
            plan.line(Role.AID, funicular.pole(), funicular.polygon().corners().get(i));
        }
        plan.line(Role.AID, funicular.pole(), funicular.polygon().end());
        plan.arrow(Role.LOAD, Point.ORIGIN, funicular.polygon().end())
                .label("A")
                .link(Section.AREA.key());
        plan.dot(Role.PRINCIPAL, funicular.pole()).label(pole);
        site.curve(Role.PRINCIPAL, funicular.knots());
        site.curve(
                Role.AID,
                List.of(
                        funicular.knots().get(0),
                        strips.axis().origin(),
                        funicular.last().origin()));
    }

    /** The strips crowd along a curve, so of many only evenly spaced ones are drawn. */
    private static List<Integer> shown(List<Double> levels) {
        double spacing = levels.size() < MOST_RAYS
                ? 0
                : Math.abs(levels.get(levels.size() - 1) - levels.get(0)) / (MOST_RAYS / 2.0);
        List<Integer> shown = new ArrayList<>(List.of(0));
        for (int i = 1; i < levels.size(); i++) {
            if (Math.abs(levels.get(i) - levels.get(shown.get(shown.size() - 1))) >= spacing) {
                shown.add(i);
            }
        }
        return shown;
    }
}
