package org.graphostat.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.kinds.ProblemFile;

/** Writes the page that shows every example. */
final class DrawingsIndex {
    private static final int ACROSS = 3;

    private DrawingsIndex() {}

    static String page() throws IOException {
        StringBuilder page = new StringBuilder("""
                # Examples

                Each picture leads to its sheet, and each title to its problem. The numbers lie beside them as JSON.
                The [teacher's guide](../src/docs/teaching.md) orders some of them into a course.
                """);
        Map<String, List<Example>> kinds = Example.all().stream()
                .collect(Collectors.groupingBy(Example::kind, LinkedHashMap::new, Collectors.toList()));
        kinds.forEach((kind, examples) -> {
            page.append("\n## ")
                    .append(kind)
                    .append("\n\n")
                    .append("| ".repeat(ACROSS))
                    .append("|\n")
                    .append("| --- ".repeat(ACROSS))
                    .append("|\n");
            for (int i = 0; i < examples.size(); i++) {
                page.append("| ")
                        .append(cell(examples.get(i)))
                        .append(i % ACROSS == ACROSS - 1 || i == examples.size() - 1 ? " |\n" : " ");
            }
        });
        return page.toString();
    }

    private static String cell(Example example) {
        String name = example.name();
        StringBuilder cell = new StringBuilder(
                "<a href=\"%1$s.svg\"><img src=\"%1$s.svg\" width=\"280\" alt=\"\"></a><br>[%2$s](%1$s.yaml)"
                        .formatted(
                                name,
                                ProblemFile.read(example.text(), Path.of(""))
                                        .source()
                                        .shown("title")));
        for (int sheet = 2; Files.exists(Path.of("drawings", name + ".sheet" + sheet + ".svg")); sheet++) {
            cell.append("%s[%d](%s.sheet%d.svg)".formatted(sheet == 2 ? " · sheet " : ", ", sheet, name, sheet));
        }
        return cell.toString();
    }
}
