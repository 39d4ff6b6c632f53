package org.graphostat.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Provenance;
import org.graphostat.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file of the user's. */
class UsersFilesTest {
    static final String WALL = "kind: earth-pressure\nwall: {height: 6}\nsoil: {unit_weight: 18, friction: 30}\n";
    static final String TWO_SHEETS = WALL + "depths: "
            + IntStream.rangeClosed(1, 30).mapToObj(i -> i / 5.0).toList() + "\n";
    static final String EVERY_FORMAT = "svg,json,png,pdf,dxf,html,csv";

    private Desk desk;

    @BeforeEach
    void clearDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    /** Words that begin with @ are files on the desk. */
    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? desk.path(word.substring(1)) : word)
                .toArray());
    }

    private void assertRefused(String command, String... words) throws IOException {
        Map<String, String> before = desk.contents();
        assertThat(run(command).expecting(2).err()).contains(words);
        assertThat(desk.contents().equals(before)).as("nothing is touched").isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall.svg                  | draw @wall.yaml
            wall.json                 | draw @wall.yaml
            wall.png                  | draw @wall.yaml --format json,png --dpi 30
            wall.pdf                  | draw @wall.yaml --format json,pdf
            wall.dxf                  | draw @wall.yaml --format json,dxf
            wall.html                 | draw @wall.yaml --format json,html
            wall.csv                  | draw @wall.yaml --format json,csv
            wall.distribution.csv     | draw @wall.yaml --format json,csv
            wall.sheet2.svg           | draw @wall.yaml
            wall.step-01.svg          | draw @wall.yaml --steps
            wall.sweep.csv            | sweep @wall.yaml --vary wall.height=6,7
            wall.sweep.svg            | sweep @wall.yaml --vary wall.height=6,7
            chart.svg                 | table --friction 30,35 --chart @chart.svg
            beam.yaml                 | new beam @beam.yaml
            schema.json               | schema -o @schema.json
            """)
    void aUsersFileStaysUnlessForcedWhileOursAndEmptyOnesGiveWay(String name, String command) throws IOException {
        desk.write("wall.yaml", TWO_SHEETS);
        desk.write(name, "x,y\n0.0,6.0\n");
        assertRefused(command, name, "--force");
        run(command + " --force").expecting(0);
        Map<String, String> first = desk.contents();
        assertThat(first.get(name)).doesNotStartWith("x,y");
        desk.write(name, "");
        run(command).expecting(0);
        run(command).expecting(0);
        assertThat(desk.contents().equals(first)).as("the same bytes").isTrue();
        desk.edit("wall.yaml", text -> text.replace("18", "19"));
        assertThat(run(command).expecting(0).err()).doesNotContain("warning", "removed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draw @wall.yaml --format " + EVERY_FORMAT + " --dpi 30 --lang de",
                "sweep @wall.yaml --vary wall.height=5,7",
                "exercise @wall.yaml --count 3 --seed 7"
            })
    void outputsOfTheFirstReleaseAreOurs(String command) throws IOException {
        desk.released();
        assertThat(run(command).expecting(0).err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall.svg              | </svg>           | <text>checked</text></svg>
            wall.svg              | <svg             | <!-- Created with Inkscape --><svg
            wall.html             | </body>          | <p>Read this first.</p></body>
            wall.dxf              | AC1009           | AC1027
            wall.pdf              | %%EOF            | %%EOF 9 0 obj null endobj %%EOF
            wall.json             | '"units"'        | '"checked": true, "units"'
            wall.csv              | kN/m,,           | kN/m,,fine
            wall.csv              | kN/m,,           | kN/m,120.0,
            wall.distribution.csv | 0.0,0.0          | 0,0
            """)
    void oneOfOursThatWasEditedIsTheUsers(String name, String old, String edited) throws IOException {
        desk.released();
        String command = "draw @wall.yaml --format " + name.substring(name.lastIndexOf('.') + 1);
        for (int release = 0; release < 2; release++) {
            desk.edit(name, text -> text.replaceFirst(Pattern.quote(old), edited));
            assertRefused(command, name);
            run(command + " --force").expecting(0);
        }
    }

    @Test
    void aSweepKeepsTheUsersNotesButNotItsOwn() throws IOException {
        desk.write("wall.yaml", WALL);
        run("sweep @wall.yaml --vary wall.height=-1,6 --lang de").expecting(0);
        assertThat(desk.contents().get("wall.sweep.csv")).contains("'height'");
        String command = "sweep @wall.yaml --vary wall.height=5,6";
        run(command).expecting(0);
        desk.edit("wall.sweep.csv", text -> text.stripTrailing() + "This one was built.\n");
        assertRefused(command, "wall.sweep.csv", "--force");
    }

    @Test
    void aChartOfCoefficientsReplacesNoOtherOutput() throws IOException {
        desk.released();
        assertRefused("table --friction 30,35 --chart @wall.pdf", "wall.pdf", "--force");
        run("draw @wall.yaml").expecting(0);
        assertRefused("table --friction 30,35 --chart @wall.svg", "wall.svg", "--force");
        run("table --friction 30,35 --chart @chart.svg").expecting(0);
        run("table --friction 25,35 --chart @chart.svg").expecting(0);
        desk.edit("chart.svg", text -> text.replaceFirst(" data-seal=\"[^\"]*\"", ""));
        run("table --friction 30,35 --chart @chart.svg").expecting(0);
    }

    /** Fails when the JSON gains a key that the recognition does not know. */
    @Test
    void theResultsOfEveryExampleAreOurs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("drawings"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".json")))
                    .isNotEmpty()
                    .allMatch(file ->
                            Provenance.isOurs(Format.JSON, Provenance.read(file).orElseThrow()));
        }
    }

    @Test
    void aSealNoticesOneDigitButNoLineEnds() throws IOException {
        desk.write("wall.yaml", WALL);
        run("draw @wall.yaml --format svg,json,csv,dxf").expecting(0);
        for (String name : List.of("wall.svg", "wall.json", "wall.csv", "wall.dxf")) {
            desk.edit(name, text -> text.replace("\n", "\r\n"));
        }
        run("draw @wall.yaml --format svg,json,csv,dxf").expecting(0);
        desk.edit("wall.svg", text -> text.replace("108.0", "109.0"));
        assertRefused("draw @wall.yaml", "wall.svg");
    }

    @Test
    void aPictureSavedByAnotherProgramIsTheUsers() throws IOException {
        desk.write("wall.yaml", WALL);
        run("draw @wall.yaml --format png --dpi 30").expecting(0);
        BufferedImage picture = ImageIO.read(desk.path("wall.png").toFile());
        ImageIO.write(picture, "png", desk.path("wall.png").toFile());
        assertRefused("draw @wall.yaml --format png", "wall.png");
    }

    @Test
    void noInputOfTheRunIsReplacedEvenByForce() throws IOException {
        desk.write("x.yaml", WALL);
        desk.write("x.json", "{\"kind\": \"section\", \"outline\": [[0, 0], [1, 0], [1, 1]]}");
        assertRefused("draw @x.yaml @x.json --force", "the problem or its data");
        assertRefused("draw @x.json @x.yaml --force", "the problem or its data");

        desk.write("x.csv", "0,6\n9,6\n");
        for (String reader : List.of("ground: {file: x.csv}\n", "ground: {file: x.csv\n")) {
            desk.write("z.yaml", WALL + reader);
            run("draw @x.yaml @z.yaml --format csv --force").expecting(2);
            assertThat(desk.read("x.csv")).isEqualTo("0,6\n9,6\n");
        }
        desk.write("w.sweep.csv", "0,6\n9,6\n");
        desk.write("w.yaml", WALL + "ground: {file: w.sweep.csv}\n");
        assertRefused("sweep @w.yaml --vary wall.height=5,6 --force", "w.sweep.csv");

        desk.released();
        assertRefused("grade @wall-exercise @answers.csv -o @answers.csv --force", "answers.csv");
        assertRefused("grade @wall-exercise @answers.csv -o @wall-exercise/key.csv --force", "key.csv");
    }

    @Test
    void gradesAreOursUntilAVerdictIsOverruled() throws IOException {
        desk.released();
        String command = "grade @wall-exercise @answers.csv -o @grades.csv";
        desk.edit("answers.csv", text -> text.replace("100", "1"));
        run(command).expecting(1);
        desk.edit("grades.csv", text -> text.replaceFirst("off", "within"));
        assertRefused(command, "grades.csv");
    }

    @Test
    void examplesKeepWhatWasEdited() throws IOException {
        run("examples @all").expecting(0);
        String original = desk.read("all/beam/gerber.yaml");
        desk.write("all/beam/gerber.yaml", "mine");
        assertThat(run("examples @all").expecting(0).out()).contains("kept 1");
        assertThat(desk.read("all/beam/gerber.yaml")).isEqualTo("mine");
        run("examples @all --force").expecting(0);
        assertThat(desk.read("all/beam/gerber.yaml")).isEqualTo(original);
    }

    @Test
    void aFurtherSheetNeverTakesThePlaceOfAnotherProblemsFirst() throws IOException {
        desk.write("wall.yaml", TWO_SHEETS);
        desk.write("wall.sheet2.yaml", WALL + "title: The other");
        assertThat(run("draw @. --force").expecting(2).err()).contains("an output of", "rename");
        desk.write("wall.yaml", WALL);
        run("draw @wall.yaml").expecting(0);
        assertThat(desk.read("wall.sheet2.svg")).contains("The other");
    }

    @Test
    void namesThatDifferInCaseClashOnlyWhereTheDiskIgnoresIt() throws IOException {
        desk.write("a/wall.yaml", WALL + "title: Small");
        desk.write("b/Wall.yaml", WALL + "title: Capital");
        boolean ignored = Files.exists(desk.path("a/WALL.yaml"));
        run("draw @a @b -o @out").expecting(ignored ? 2 : 0);
        assertThat(desk.path("out").toFile().list()).hasSize(ignored ? 2 : 4);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToOursIsFollowedAndNoOtherHarmsItsTarget() throws IOException {
        desk.write("wall.yaml", WALL);
        run("draw @wall.yaml -o @site").expecting(0);
        Files.createSymbolicLink(desk.path("wall.svg"), desk.path("site/wall.svg"));
        desk.write("wall.yaml", WALL + "title: Second");
        run("draw @wall.yaml").expecting(0);
        assertThat(desk.path("wall.svg")).isSymbolicLink();
        assertThat(desk.read("site/wall.svg")).contains("Second");

        desk.write("site/wall.svg", "mine");
        assertRefused("draw @wall.yaml", "wall.svg");
        run("draw @wall.yaml --force").expecting(0);
        assertThat(desk.read("site/wall.svg")).isEqualTo("mine");

        Files.createSymbolicLink(desk.path("wall.csv"), desk.path("wall.yaml"));
        assertRefused("draw @wall.yaml --format csv --force", "the problem or its data");
        Files.createSymbolicLink(desk.path("wall.dxf"), desk.path("nowhere/wall.dxf"));
        assertRefused("draw @wall.yaml --format dxf", "wall.dxf");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whenTheLastFileCannotTakeItsPlaceTheOthersArePutBack() throws IOException {
        // With this stem the first sheet's name just fits the disk, and the second's does not.
        String stem = "w".repeat(248);
        desk.write(stem + ".yaml", WALL);
        run("draw @" + stem + ".yaml --format svg").expecting(0);
        desk.write(stem + ".yaml", TWO_SHEETS);
        assertRefused("draw @" + stem + ".yaml --format json,svg", "cannot write");
    }

    @Test
    void aFolderRunPassesOverWhatEditorsLeave() throws IOException {
        for (String name :
                List.of(".#a.yaml", "._a.yaml", "~$a.yaml", "a.yaml~", "#a.yaml#", ".git/b.yml", "__MACOSX/a.yaml")) {
            desk.write(".course/" + name, "no problem");
        }
        desk.write(".course/#1.yaml", WALL);
        run("draw @.course -o @out").expecting(0);
        assertThat(desk.path("out").toFile().list()).containsExactlyInAnyOrder("#1.svg", "#1.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesThatTheLocaleCannotSpellKeepTheirBytes() throws IOException {
        // Latin-1, which is neither ASCII nor UTF-8. Both names have the same string.
        List<String> stems = List.of("St%FCtze", "St%F6tze");
        for (String stem : stems) {
            Files.writeString(Path.of(URI.create(desk.folder().toUri() + stem + ".yaml")), WALL);
        }
        run("draw @. --format svg,html").expecting(0);
        for (String stem : stems) {
            assertThat(Path.of(URI.create(desk.folder().toUri() + stem + ".svg")))
                    .exists();
            assertThat(desk.read("index.html")).contains("href=\"" + stem + ".html\"");
        }
    }

    @Test
    void aDocumentIsTheSameInEveryTimeZone() throws IOException {
        desk.write("wall.yaml", WALL);
        TimeZone own = TimeZone.getDefault();
        try {
            for (String zone : List.of("UTC", "CET")) {
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                run("draw @wall.yaml --format pdf -o @" + zone).expecting(0);
            }
        } finally {
            TimeZone.setDefault(own);
        }
        String pdf = desk.read("CET/wall.pdf");
        assertThat(pdf.equals(desk.read("UTC/wall.pdf"))).isTrue();
        assertThat(pdf).endsWith("startxref\n" + (pdf.lastIndexOf("\nxref\n") + 1) + "\n%%EOF\n");
        assertThat(Pattern.compile("(?m)^(\\d{10}) 00000 n").matcher(pdf).results())
                .isNotEmpty()
                .allMatch(
                        entry -> pdf.substring(Integer.parseInt(entry.group(1))).matches("(?s)\\d+ 0 obj.*"));
    }
}
