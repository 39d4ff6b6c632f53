package org.graphostat.construction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A construction in the making: its boards, and the steps, measures and notes that they share. Not thread-safe. */
public final class Draft {
    private record Panel(Text title, List<Board> boards, int sheet) {}

    private final Text subject;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Text> steps = new ArrayList<>();
    private final Map<String, Measure> measures = new LinkedHashMap<>();
    private final List<Text> given = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private int boards;
    private int sheet;

    /** Starts a construction; {@code subject} goes into the title block. */
    public Draft(Text subject) {
        this.subject = subject;
    }

    /** A new view with one scale both ways. The first view is the sheet's main one. */
    public Board board(Text title, Quantity quantity) {
        return board(title, quantity, quantity);
    }

    /** A new view for a diagram, with a scale for each axis. */
    public Board board(Text title, Quantity x, Quantity y) {
        panels.add(new Panel(title, new ArrayList<>(), sheet));
        return open(panels.size() - 1, new Axes(x, y, Point.ORIGIN, Vector.RIGHT, 0));
    }

    /** Puts the views that follow on a further sheet, where the first of them is the main one. */
    public void nextSheet() {
        sheet = panels.isEmpty() ? 0 : panels.get(panels.size() - 1).sheet() + 1;
    }

    /** Begins a step. What is drawn from now on, on any board, belongs to it. */
    public void step(Text sentence) {
        steps.add(sentence);
    }

    /** Adds a line to the given data. */
    public void given(Text line) {
        given.add(line);
    }

    public void warn(Text warning) {
        warnings.add(warning);
    }

    /** Says under the results what they assume or leave out. */
    public void note(Text sentence) {
        notes.add(sentence);
    }

    public void table(Table table) {
        tables.add(table);
    }

    /** Records a derived value: one that follows from several readings, such as the ratio of two lengths. */
    public double measure(Topic topic, double value) {
        return keep(new Measure(topic, value, Optional.empty()));
    }

    public Construction finish() {
        List<View> views = new ArrayList<>();
        for (Panel panel : panels) {
            List<Layer> layers = new ArrayList<>();
            for (Board board : panel.boards()) {
                layers.add(board.layer());
            }
            views.add(new View(panel.title(), layers, panel.sheet()));
        }
        return new Construction(
                subject, views, steps, new ArrayList<>(measures.values()), given, tables, warnings, notes);
    }

    Board open(int view, Axes axes) {
        Board board = new Board(this, view, boards++, axes);
        panels.get(view).boards().add(board);
        return board;
    }

    int currentStep() {
        return steps.size();
    }

    double keep(Measure measure) {
        String key = measure.topic().key();
        if (Double.isNaN(measure.value())) {
            throw new IllegalArgumentException("the measure '" + key + "' is not a number");
        }
        if (measures.putIfAbsent(key, measure) != null) {
            throw new IllegalArgumentException("the measure '" + key + "' is taken twice");
        }
        return measure.value();
    }
}
