package org.graphostat.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Label;
import org.graphostat.construction.Table;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** What the notes of a problem's sheets say, in English. */
public record Papers(Construction construction) {
    /** The lines of the file are parted by semicolons. */
    public static Papers of(String file) {
        return new Papers(ProblemFile.read(file.replace(';', '\n'), Path.of("."))
                .solveUnclaimed()
                .construction());
    }

    public List<String> given() {
        return plain(construction.given());
    }

    public List<String> steps() {
        return plain(construction.steps());
    }

    public double drawn(String key) {
        return construction.measure(key).orElseThrow().value();
    }

    /** The table of forces. */
    public Table forces() {
        return construction.tables().stream()
                .filter(table -> table.key().equals("forces"))
                .findFirst()
                .orElseThrow();
    }

    public List<String> forceNames() {
        return plain(forces().names());
    }

    /** Holds a force to its parts H and V and their arms y and x. A part of zero has no arm. */
    public void expect(String name, double h, double y, double v, double x) {
        List<Double> row = forces().rows().get(forceNames().indexOf(name));
        double[] wanted = {h, y, v, x, v * x - h * y};
        for (int i = 0; i < wanted.length; i++) {
            assertThat(row.get(i).isNaN() ? 0 : row.get(i))
                    .as("%s, column %s", name, i)
                    .isCloseTo(wanted[i], within(1e-4));
        }
    }

    /** The elements of the first view that a worksheet has. */
    public List<Element> givenFigure() {
        return firstView().filter(element -> element.step() == 0).toList();
    }

    /** The lettering of the first view. */
    public List<String> labels() {
        return plain(firstView()
                .flatMap(element -> element.label().stream())
                .map(Label::text)
                .toList());
    }

    private Stream<Element> firstView() {
        return construction.views().get(0).layers().stream().flatMap(layer -> layer.elements().stream());
    }

    private static List<String> plain(List<Text> texts) {
        return texts.stream().map(text -> text.plain(Language.EN, Units.SI)).toList();
    }
}
