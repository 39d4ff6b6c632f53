package org.graphostat.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Looks at what a construction has drawn. */
public final class Figures {
    private Figures() {}

    public static Construction of(String yaml) {
        return ProblemFile.solve(yaml, Path.of("")).construction();
    }

    public static List<Element> elements(Construction construction, int view) {
        return construction.views().get(view).layers().get(0).elements();
    }

    /** The number of the view with this English title; −1 if there is none. */
    public static int view(Construction construction, String title) {
        return construction.views().stream()
                .map(view -> view.title().plain(Language.EN, Units.SI))
                .toList()
                .indexOf(title);
    }

    public static List<Element> linked(Construction construction, int view, String link) {
        return elements(construction, view).stream()
                .filter(element -> element.link().equals(link))
                .toList();
    }

    public static List<String> labels(Construction construction, int view) {
        return elements(construction, view).stream()
                .flatMap(element -> element.label().stream())
                .map(label -> label.text().plain(Language.EN, Units.SI))
                .toList();
    }

    public static String steps(Construction construction) {
        return Text.join("\n", construction.steps()).plain(Language.EN, Units.SI);
    }

    /** The place of each handle by the paths that it changes. */
    public static Map<String, Point> handles(Construction construction, int view) {
        Map<String, Point> handles = new TreeMap<>();
        for (Element element : elements(construction, view)) {
            if (element.shape() instanceof Shape.Handle handle) {
                Stream.of(handle.xKey(), handle.yKey())
                        .filter(key -> !key.isEmpty())
                        .forEach(key -> handles.put(key, handle.at()));
            }
        }
        return handles;
    }
}
