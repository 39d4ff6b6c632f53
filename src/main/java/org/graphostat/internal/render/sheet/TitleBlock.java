package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.print.Paper;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** The block in the lower right corner: title, subject, paper and sheet number. */
final class TitleBlock {
    private static final Font SUBJECT = Font.plain(2.9, Ink.BLACK);
    private static final Font SMALL = Font.plain(Font.LEAST, Ink.GREY);
    private static final int MOST_LINES = 4;

    private final Wording wording;
    private final Font font;
    private final List<List<Run>> title;
    private final List<List<Run>> subject;

    TitleBlock(Report report, Wording wording, double width) {
        this.wording = wording;
        Text what = report.construction().subject();
        Text name = report.heading();
        Font large = new Font(4.2, true, Ink.BLACK);
        font = wording.wrap(name, large, width).size() == 1 ? large : new Font(3.5, true, Ink.BLACK);
        title = new ArrayList<>(wording.wrap(name, font, width));
        if (title.size() > MOST_LINES) {
            // The whole title stays in the SVG's own title and in the JSON.
            title.clear();
            title.addAll(wording.wrap(name, font, width - font.size()).subList(0, MOST_LINES));
            title.get(MOST_LINES - 1).add(Run.upright("…"));
        }
        subject = report.title().isBlank() ? List.of() : wording.wrap(what, SUBJECT, width);
    }

    double height() {
        return 9 + title.size() * 1.25 * font.size() + subject.size() * 4;
    }

    Group draw(Box column, double inset, Paper paper, int sheet, int sheets) {
        double y = column.maxY() - height();
        double x = column.minX() + inset;
        List<Mark> marks = new ArrayList<>();
        marks.add(Mark.Stroke.of(new Point(column.minX(), y), new Point(column.maxX(), y), Pen.solid(Ink.BLACK, 0.35)));
        y += 1.3;
        for (List<Run> line : title) {
            y += 1.25 * font.size();
            marks.add(font.left(line, x, y));
        }
        y += 0.6;
        for (List<Run> line : subject) {
            y += 4;
            marks.add(SUBJECT.left(line, x, y));
        }
        Text size = Text.verbatim(paper == Paper.LETTER ? "Letter" : paper.name());
        marks.add(SMALL.left(wording.phrase("sheet.true-scale", size), x, y + 4.3));
        if (sheets > 1) {
            List<Run> number = wording.phrase("sheet.number", Text.verbatim("" + sheet), Text.verbatim("" + sheets));
            marks.add(SMALL.right(number, column.maxX() - inset, y + 4.3));
        }
        return Group.of("title-block", marks);
    }
}
