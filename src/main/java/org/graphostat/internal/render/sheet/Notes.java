package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.internal.mechanics.report.ResultGroup;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** Sets what stands beside the figure as rows of one width: results, warnings, given data, steps, tables. */
final class Notes {
    /**
     * @param size that of the lettering
     * @param tidy whether what is read as one stays in one column, even where that leaves a gap
     */
    record Style(double size, boolean tidy) {
        static final Style SMALLEST = new Style(Font.LEAST, false);
    }

    private static final double STEP_INDENT = 5;

    /** So many paragraphs are still read as one. */
    private static final int FEW = 10;

    private final Wording wording;
    private final double size;
    private final double width;
    private final List<Row> rows = new ArrayList<>();

    private Notes(Wording wording, double size, double width) {
        this.wording = wording;
        this.size = size;
        this.width = width;
    }

    static Flow of(Report report, Wording wording, Style style, double width) {
        double size = style.size();
        Notes notes = new Notes(wording, size, width);
        Construction construction = report.construction();
        // A short table may lead; behind a long one, a warning would slip onto the next sheet.
        boolean longTable = report.results().size() > 14;
        if (longTable) {
            notes.section("sheet.warnings", report.warnings(), Ink.RED);
        }
        if (!report.results().isEmpty()) {
            notes.heading(Text.key("sheet.results"), Ink.BLACK);
            int first = notes.rows.size();
            notes.rows.addAll(ResultRows.of(report.groupedAsDrawn(), wording, size, width));
            notes.continued("sheet.results", first, Ink.BLACK);
        }
        notes.paragraphs(construction.notes());
        if (!longTable) {
            notes.section("sheet.warnings", report.warnings(), Ink.RED);
        }
        notes.section("sheet.given", construction.given(), Ink.BLACK);
        if (style.tidy()) {
            notes.keep(
                    notes.rows.size() - construction.given().size(),
                    construction.given().size());
        }
        Signposts signposts = new Signposts(construction);
        if (style.tidy() && signposts.prelude() > 1) {
            // The steps begin in a later figure, and leave the room beside the first to its tables.
            notes.tables(construction.tables());
            notes.steps(signposts.steps());
            notes.keep(notes.rows.size() - construction.steps().size(), signposts.prelude());
        } else {
            notes.steps(signposts.steps());
            notes.tables(construction.tables());
        }
        return new Flow(notes.rows);
    }

    private void tables(List<Table> tables) {
        for (Table table : tables) {
            if (table.heading().isPresent()) {
                heading(table.heading().get(), Ink.BLACK);
                rows.addAll(TableRows.of(table, wording, size, width));
            }
        }
    }

    /** What stands beside one step on a slide: its sentence, as large as fits, and the results found so far. */
    static Flow ofStep(Report report, int step, Wording wording, Box column) {
        List<Text> steps = report.construction().steps();
        List<Row> rows = List.of();
        for (double size : new double[] {4.6, 3.8, 3.2, Font.LEAST}) {
            Notes notes = new Notes(wording, size, column.width());
            Text heading = step == 0
                    ? Text.key("sheet.slide-given")
                    : Text.key("sheet.slide-step", Text.verbatim("" + step), Text.verbatim("" + steps.size()));
            notes.rows.add(
                    Row.of("heading", List.of(new Font(5, true, Ink.ORANGE).left(wording.runs(heading), 0, 4.5)), 8));
            notes.paragraphs(step == 0 ? report.construction().given() : List.of(steps.get(step - 1)));
            rows = notes.rows;
            if (new Flow(rows).height(0, rows.size()) <= (step == 0 ? 1 : 0.6) * column.height()) {
                break;
            }
        }
        Notes below = new Notes(wording, 3, column.width());
        below.rows.addAll(rows);
        if (step == steps.size()) {
            below.section("sheet.warnings", report.warnings(), Ink.RED);
        }
        List<Result> found = report.results().stream()
                .filter(result -> report.stepOf(result) <= step)
                .toList();
        if (!found.isEmpty()) {
            below.heading(Text.key("sheet.results"), Ink.BLACK);
            below.rows.addAll(ResultRows.of(ResultGroup.fill(report.groups(), found), wording, 3, column.width()));
        }
        return new Flow(below.rows);
    }

    /** What stands on a worksheet: blanks for a name and the answers, and the given data. */
    static Flow ofTask(Report report, List<Topic> asked, List<Text> remarks, Wording wording, double width) {
        Notes notes = new Notes(wording, 3, width);
        notes.blank(Text.key("sheet.name"), "", 0.2);
        notes.section("sheet.task", List.of(Text.key("sheet.task-text")), Ink.BLACK);
        for (Topic topic : asked) {
            notes.blank(topic.name(), topic.quantity().unit(wording.units()), 0.58);
        }
        notes.paragraphs(remarks);
        notes.section("sheet.given", report.construction().given(), Ink.BLACK);
        return new Flow(notes.rows);
    }

    /** A line to write on, from a share of the column's width on. */
    private void blank(Text name, String unit, double from) {
        Font font = Font.plain(size, Ink.BLACK);
        List<Mark> marks = new ArrayList<>();
        double baseline = 3;
        for (List<Run> line : wording.wrap(name, font, from * width - 1)) {
            baseline += 1.3 * size;
            marks.add(font.left(line, 0, baseline));
        }
        double end = from < 0.5 ? width : width - 12;
        marks.add(Mark.Stroke.of(
                new Point(from * width, baseline + 0.6), new Point(end, baseline + 0.6), Pen.solid(Ink.GREY, 0.18)));
        marks.add(font.left(List.of(Run.upright(unit)), end + 1, baseline));
        rows.add(Row.of("blank", marks, baseline + 2));
    }

    private void heading(Text words, Ink ink) {
        Font font = new Font(3.6, true, ink);
        double baseline = rows.isEmpty() ? 2.6 : 2.6 + 4.5 * (size - 2);
        List<Run> line = wording.wrap(words, font, width).get(0);
        rows.add(Row.of("heading", List.of(font.left(line, 0, baseline)), baseline + 1.6)
                .leading());
    }

    private void section(String key, List<Text> paragraphs, Ink ink) {
        if (!paragraphs.isEmpty()) {
            heading(Text.key(key), ink);
            int first = rows.size();
            paragraphs(paragraphs);
            continued(key, first, ink);
        }
    }

    /** Repeats a section's heading wherever it goes on in a new column. */
    private void continued(String key, int first, Ink ink) {
        Font font = new Font(3, true, ink);
        Row head = Row.of("heading", List.of(font.left(wording.phrase("sheet.more", Text.key(key)), 0, 2.4)), 3.6);
        for (int i = first + 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            rows.set(i, row.under(row.head().map(head::above).orElse(head)));
        }
    }

    /** Keeps a few rows in one column. */
    private void keep(int first, int count) {
        for (int i = first; count <= FEW && i < first + count - 1; i++) {
            rows.set(i, rows.get(i).leading());
        }
    }

    private void paragraphs(List<Text> paragraphs) {
        for (Text paragraph : paragraphs) {
            List<Mark> marks = new ArrayList<>();
            rows.add(Row.of("note", marks, paragraph(paragraph, 0, marks)));
        }
    }

    private void steps(List<Text> steps) {
        if (!steps.isEmpty()) {
            heading(Text.key("sheet.steps"), Ink.BLACK);
        }
        int first = rows.size();
        for (int i = 0; i < steps.size(); i++) {
            List<Mark> marks = new ArrayList<>();
            marks.add(new Font(size, true, Ink.ORANGE).right(List.of(Run.upright(String.valueOf(i + 1))), 3, size));
            double height = paragraph(steps.get(i), STEP_INDENT, marks);
            rows.add(new Row(new Group("step", i + 1, "", marks), height, false, Optional.empty()));
        }
        continued("sheet.steps", first, Ink.BLACK);
    }

    /** Adds a paragraph's lines to the marks, and returns its height. */
    private double paragraph(Text text, double indent, List<Mark> marks) {
        Font font = Font.plain(size, Ink.BLACK);
        double pitch = 1.3 * size;
        List<List<Run>> lines = wording.wrap(text, font, width - indent);
        for (int i = 0; i < lines.size(); i++) {
            marks.add(font.left(lines.get(i), indent, size + i * pitch));
        }
        return lines.size() * pitch + 0.3 * size;
    }
}
