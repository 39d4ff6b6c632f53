package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;

/** The printed form that all sheets share: the border, the column for text, and the title block. */
final class Form {
    static final double INSET = 4.5;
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

    /** Where text goes beside the figures. */
    Box text() {
        return new Box(
                column.minX() + INSET,
                frame.minY() + 4,
                column.maxX() - INSET,
                column.maxY() - titleBlock.height() - 1);
    }

    /** Where text goes on a sheet without figures, from left to right. */
    List<Box> columns() {
        int count = (int) (frame.width() / column.width());
        double pitch = (column.minX() - frame.minX()) / (count - 1);
        List<Box> columns = new ArrayList<>();
        for (int i = 0; i < count - 1; i++) {
            double left = frame.minX() + INSET + i * pitch;
            columns.add(new Box(left, frame.minY() + 4, left + textWidth(), frame.maxY() - 3));
        }
        columns.add(text());
        return columns;
    }

    double textWidth() {
        return column.width() - 2 * INSET;
    }

    /** A page of these parts, as one of so many sheets. */
    Page page(List<Page.Part> parts, int sheet, int sheets) {
        Group border = Group.of(
                "border",
                List.of(
                        new Mark.Stroke(new Region(frame.corners()).outline().points(), Pen.solid(Ink.BLACK, 0.5)),
                        Mark.Stroke.of(column.corners().get(0), column.corners().get(3), Pen.solid(Ink.BLACK, 0.35))));
        List<Page.Part> all = new ArrayList<>(parts);
        all.add(new Page.Part("frame", List.of(border, titleBlock.draw(column, INSET, paper, sheet, sheets))));
        return new Page(paper, wording.language(), title, all);
    }

    /** Takes rows from the queue into one column, as many as fit. */
    static List<Group> flow(Deque<Row> rows, Box column) {
        List<Group> groups = new ArrayList<>();
        double y = column.minY();
        if (!rows.isEmpty() && rows.getFirst().head().isPresent()) {
            rows.addFirst(rows.getFirst().head().get());
        }
        while (!rows.isEmpty()) {
            double needed = 0;
            int count = 0;
            for (Row row : rows) {
                needed += row.height();
                count++;
                if (!row.leads()) {
                    break;
                }
            }
            if (y + needed > column.maxY() && !groups.isEmpty()) {
                break;
            }
            for (int i = 0; i < count; i++) {
                Row row = rows.removeFirst();
                groups.add(row.at(column.minX(), y));
                y += row.height();
            }
        }
        return groups;
    }

    static double height(Collection<Row> rows) {
        double height = 0;
        for (Row row : rows) {
            height += row.height();
        }
        return height;
    }
}
