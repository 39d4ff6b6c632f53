package org.graphostat.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.Drawing;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.app.cli.Commands;
import org.graphostat.testing.Archives;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Nothing that a release has promised may go. With {@code -Dpromise.update}, all of today is promised as well. */
class PromiseTest {
    private static final Path PROMISED = Path.of("src/test/resources/promised.txt");

    static Surface today(CommandLine commands) throws IOException {
        Surface surface = new Surface().command(commands);
        new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/org/graphostat/internal/"))
                        .importUrl(Drawing.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .stream()
                        .filter(type -> type.getName().startsWith("org.graphostat."))
                        .forEach(type -> surface.type(type.reflect()));
        Archives.problems()
                .forEach((name, text) ->
                        surface.report(name, Problems.solve(text).json(Language.EN)));
        return surface;
    }

    @Test
    void everyReleasedSignatureOptionAndKeyIsStillThere() throws IOException {
        String promised = Files.readString(PROMISED);
        assertThat(promised).contains("class Drawing", "command graphostat draw", "result thrust", "table joints");
        Surface today = today(Commands.all());
        assertThat(Surface.parse(promised).missingFrom(today))
                .as("released, and now gone or changed; restore it")
                .isEmpty();
        if (System.getProperty("promise.update") != null) {
            Files.writeString(PROMISED, today.text());
        }
    }

    @Test
    void aMemberThatIsGoneChangedOrHiddenIsCaught() {
        List<String> lost = List.of(
                "double breadth()",
                "double distance(geometry.Line)",
                "float length()",
                "is Comparable",
                "new(geometry.Point)",
                "static double length()");
        Surface promised = Surface.parse("record geometry.Segment\n  double length()\n  " + String.join("\n  ", lost)
                + "\nclass promise.Surface\nrecord geometry.Point\n  static geometry.Point ORIGIN\n");
        Surface found = new Surface().type(Segment.class).type(Point.class).type(Surface.class);
        assertThat(promised.missingFrom(found))
                .containsExactlyElementsOf(Stream.concat(
                                Stream.of("class promise.Surface"),
                                lost.stream().map(member -> "record geometry.Segment: " + member))
                        .toList());
    }

    @Test
    void aCommandOrOptionThatIsGoneIsCaught() {
        Surface promised = Surface.parse("command plot\n  -o VALUE\n  --out VALUE\n  --quiet\ncommand plot all\n");
        CommandSpec plot = CommandSpec.create()
                .name("plot")
                .addOption(OptionSpec.builder("--out").type(String.class).build())
                .addOption(OptionSpec.builder("--quiet").type(int.class).build());
        assertThat(promised.missingFrom(new Surface().command(new CommandLine(plot))))
                .containsExactly("command plot: --quiet", "command plot: -o VALUE", "command plot all");
    }

    @Test
    void aResultOrColumnThatIsRenamedIsCaught() {
        String json = """
                {"kind": "dam", "results": {"area": {"drawn": 1}}, "claims": [], "tables": {"joints": {"columns": ["level"]}}}
                """;
        Surface promised = Surface.parse(new Surface().report("one", json).text());
        assertThat(promised.missingFrom(new Surface().report("one", json))).isEmpty();
        String renamed = json.replace("area", "size").replace("level", "y").replace("drawn", "value");
        assertThat(promised.missingFrom(new Surface().report("one", renamed)))
                .containsExactly(
                        "json: results.*.drawn",
                        "problem one, dam: result area",
                        "problem one, dam: table joints level");
    }
}
