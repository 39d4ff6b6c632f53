package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;

/** The printed form that all sheets share: the border, the column for text, and the title block. */
final class Form {
    static final double INSET = 4.5;

    /** The room above a column of text, and that above and below it together. */
    static final double TEXT_TOP = 4;

    static final double TEXT_MARGINS = 5;

    private static final double FRAME = 10;

    private final Paper paper;
    private final Wording wording;
    private final Box frame;
    private final Box column;
    private final TitleBlock titleBlock;
    private final String title;

    Form(Report report, Paper paper, Wording wording) {
        this.paper = paper;
        this.wording = wording;
        frame = new Box(FRAME, FRAME, paper.width() - FRAME, paper.height() - FRAME);
        column = new Box(frame.maxX() - (paper == Paper.A3 ? 100 : 86), frame.minY(), frame.maxX(), frame.maxY());
        titleBlock = new TitleBlock(report, wording, textWidth());
        title = report.heading().plain(wording.language(), wording.units());
    }

    /** The area that the views share. */
    Box figures() {
        return new Box(frame.minX(), frame.minY(), column.minX(), frame.maxY());
    }

    Box frame() {
        return frame;
    }

    /** Where text goes beside the figures. */
    Box text() {
        return text(column);
    }

    private Box text(Box corner) {
        return new Box(
                corner.minX() + INSET,
                corner.minY() + TEXT_TOP,
                corner.maxX() - INSET,
                corner.maxY() - titleBlock.height() - (TEXT_MARGINS - TEXT_TOP));
    }

    /** Notes in the whole column, from a place in their flow on. */
    Setting column(int from) {
        return corner(from, column.height());
    }

    /** The same in a corner of this height, the title block included. */
    Setting corner(int from, double height) {
        Box corner = new Box(column.minX(), column.maxY() - height, column.maxX(), column.maxY());
        return new Setting(from, text(corner).isEmpty() ? List.of() : List.of(text(corner)), corner, Optional.empty());
    }

    /** The same in as much of the column as these panels leave free. */
    Setting below(int from, List<Box> panels) {
        double top = column.minY();
        for (Box panel : panels) {
            top = panel.maxX() > column.minX() + Tolerance.RELATIVE * column.minX() ? Math.max(top, panel.maxY()) : top;
        }
        return corner(from, column.maxY() - top);
    }

    /** The height of the title block with so much text on it. */
    double cornerHeight(double text) {
        return titleBlock.height() + (text > 0 ? text + TEXT_MARGINS + Tolerance.RELATIVE : 0);
    }

    /** Notes on a sheet without figures, from left to right. */
    Setting columns(int from) {
        int count = (int) (frame.width() / column.width());
        double pitch = (column.minX() - frame.minX()) / (count - 1);
        List<Box> columns = new ArrayList<>();
        for (int i = 0; i < count - 1; i++) {
            double left = frame.minX() + INSET + i * pitch;
            columns.add(new Box(left, frame.minY() + TEXT_TOP, left + textWidth(), frame.maxY() - 3));
        }
        columns.add(text());
        return new Setting(from, columns, corner(from, cornerHeight(0)).corner(), Optional.empty());
    }

    double columnWidth() {
        return column.width();
    }

    double textWidth() {
        return column.width() - 2 * INSET;
    }

    /** A page of these views and of its part of the notes. */
    Page page(List<Page.Part> views, Flow notes, Page.Place place) {
        List<Point> corner = place.setting().corner().corners();
        Group border = Group.of(
                "border",
                List.of(
                        new Mark.Stroke(new Region(frame.corners()).outline().points(), Pen.solid(Ink.BLACK, 0.5)),
                        new Mark.Stroke(
                                List.of(corner.get(1), corner.get(0), corner.get(3)), Pen.solid(Ink.BLACK, 0.35))));
        List<Page.Part> all = new ArrayList<>(views);
        all.add(place.setting().set(notes, place.sheet(), place.sheets(), wording));
        all.add(new Page.Part(
                "frame", List.of(border, titleBlock.draw(column, INSET, paper, place.sheet(), place.sheets()))));
        return new Page(paper, wording.language(), title, all, place);
    }
}
