package org.graphostat.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphostat.output.UsersFilesTest.EVERY_FORMAT;
import static org.graphostat.output.UsersFilesTest.TWO_SHEETS;
import static org.graphostat.output.UsersFilesTest.WALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import org.graphostat.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outputs that no longer hold are removed, and nothing else is. */
class StaleOutputsTest {
    private static final String BEAM =
            "kind: beam\nlength: 4\nsupports: [0, 4]\nloads: [{type: point, at: 1, force: 2}]";

    private Desk desk;

    @BeforeEach
    void clearDesk(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Set<String> names() throws IOException {
        return desk.contents().keySet();
    }

    @Test
    void otherFormatsStayWhileTheProblemDoesAndGoWhenItChanges() throws IOException {
        Path file = desk.write("wall.yaml", WALL);
        Cli.run("draw", file, "--format", EVERY_FORMAT, "--dpi", 30, "--steps").expecting(0);
        Set<String> all = names();
        desk.write("wall.yaml", "# a remark\n" + WALL);
        Cli.run("draw", file, "--format", "dxf", "--lang", "de", "--paper", "A3")
                .expecting(0);
        assertThat(names()).isEqualTo(all);
        desk.write("wall.yaml", WALL.replace("18", "19"));
        Cli changed = Cli.run("draw", file, "--format", "dxf").expecting(0);
        assertThat(names()).containsExactly("wall.dxf", "wall.yaml");
        assertThat(changed.out()).contains("removed as out of date: wall.csv");
        assertThat(changed.err()).isEmpty();
    }

    @Test
    void filesWithoutASealGoByTheirFellowsOrElseByTheirAge() throws IOException {
        Path file = desk.released();
        Cli.run("draw", file).expecting(0);
        assertThat(names()).contains("wall.pdf", "wall.png", "wall.dxf", "wall.html", "wall.distribution.csv");
        desk.released();
        desk.edit("wall.yaml", text -> text.replace("18", "19"));
        Cli.run("draw", file).expecting(0);
        assertThat(names()).doesNotContain("wall.pdf", "wall.png", "wall.dxf", "wall.html", "wall.distribution.csv");

        Path lone = desk.write("lone/wall.pdf", new Desk(desk.released().getParent()).read("wall.pdf"));
        Files.setLastModifiedTime(lone, FileTime.fromMillis(0));
        Cli.run("draw", file, "-o", lone.getParent()).expecting(0);
        assertThat(lone).doesNotExist();
    }

    @Test
    void sheetsAndTablesThatAreGoneAreRemovedButNoCopyOrEditedFile() throws IOException {
        Path file = desk.write("wall.yaml", TWO_SHEETS);
        Cli.run("draw", file, "--format", "svg,csv,dxf").expecting(0);
        desk.write("wall.sheet7.svg", desk.read("wall.sheet2.svg"));
        desk.write("wall.backup.csv", desk.read("wall.distribution.csv"));
        desk.write("wall.old.svg", desk.read("wall.svg"));
        desk.write("wall.parts.csv", "x,y\n0.0,6.0\n");
        desk.write("wall.pdf", "%PDF mine");
        desk.edit("wall.sheet2.svg", text -> text.replace("#ffffff", "#fffff0"));
        desk.write("wall.yaml", BEAM);
        Cli.run("draw", file, "--format", "svg,csv", "--force").expecting(0);
        assertThat(names())
                .contains("wall.backup.csv", "wall.old.svg", "wall.parts.csv", "wall.pdf", "wall.sheet2.svg")
                .doesNotContain("wall.sheet7.svg", "wall.distribution.csv", "wall.dxf");
    }

    @Test
    void aDrawingThatAnotherProblemReadsIsNotStale() throws IOException {
        Path file = desk.write("a.yaml", WALL);
        Cli.run("draw", file, "--format", "dxf").expecting(0);
        desk.write("a.yaml", WALL.replace("18", "19"));
        desk.write("b.yaml", WALL + "ground: {file: 'a.dxf#GROUND'}");
        Cli.run("draw", desk.folder());
        assertThat(names()).contains("a.svg", "a.dxf");
    }

    @Test
    void anIndexGoesWithItsLesson() throws IOException {
        Path file = desk.write("unit/wall.yaml", WALL);
        Cli.run("draw", desk.folder(), "--format", "html").expecting(0);
        Cli.run("draw", desk.folder(), "--format", "json").expecting(0);
        assertThat(names()).contains("index.html");
        desk.write("unit/wall.yaml", BEAM);
        Cli.run("draw", file, "--format", "json").expecting(0);
        assertThat(names()).containsExactly("unit/wall.json", "unit/wall.yaml");
    }

    @Test
    void aProblemThatTurnsBadKeepsItsOutputsAndSaysSo() throws IOException {
        Path file = desk.write("wall.yaml", WALL);
        Cli.run("draw", file).expecting(0);
        desk.write("wall.yaml", WALL + "state: up");
        assertThat(Cli.run("draw", file).expecting(2).err()).contains("out of date: wall.json, wall.svg");
        assertThat(names()).contains("wall.json", "wall.svg");
    }

    @Test
    void aChartOfAnotherSweepGoes() throws IOException {
        Path file = desk.write("wall.yaml", WALL);
        Cli.run("sweep", file, "--vary", "wall.height=4,5").expecting(0);
        Cli.run("sweep", file, "--vary", "wall.height=4,5", "--format", "csv").expecting(0);
        assertThat(names()).contains("wall.sweep.svg");
        Cli.run("sweep", file, "--vary", "wall.height=4,6", "--format", "csv").expecting(0);
        assertThat(names()).doesNotContain("wall.sweep.svg");
    }

    @Test
    void anExerciseOverAnOlderOneIsAsIfItWereTheFirst() throws IOException {
        Path file = desk.released();
        Cli.run("exercise", file, "--count", 1, "--seed", 5, "-o", desk.path("fresh"))
                .expecting(0);
        Map<String, String> fresh = new Desk(desk.path("fresh")).contents();
        for (int release = 0; release < 2; release++) {
            assertThat(Cli.run("exercise", file, "--count", 1, "--seed", 5)
                            .expecting(0)
                            .err())
                    .isEmpty();
            assertThat(new Desk(desk.path("wall-exercise")).contents().keySet()).isEqualTo(fresh.keySet());
            Cli.run("exercise", file, "--count", 3, "--format", "svg,pdf").expecting(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            key.csv                    | (?m)^(1,([^,]*,){3})[^,]* | $110
            key.csv                    | (?m)^(2,([^,]*,){2})      | $11
            key.csv                    | (?m)^(2,([^,]*,){5})1     | $12
            key.csv                    | (?m)^1,.*\\n              | ''
            answers-template.csv       | \\z                       | 'Ada,1,100,60,2'
            answers-template.csv       | student                   | 'student,mail'
            solutions/solution-01.yaml | pressure                  | 'pressure # for the exam'
            """)
    void whatTheTeacherHasEditedStaysWhateverSeedAndCount(String name, String old, String edited) throws IOException {
        Path file = desk.released();
        for (int release = 0; release < 2; release++) {
            desk.edit("wall-exercise/" + name, text -> text.replaceFirst(old, edited));
            Map<String, String> before = desk.contents();
            for (int seed = 1; seed <= 2; seed++) {
                assertThat(Cli.run("exercise", file, "--count", seed + 1, "--seed", seed)
                                .expecting(2)
                                .err())
                        .contains(String.valueOf(Path.of(name).getFileName()), "--force");
            }
            assertThat(desk.contents().equals(before)).as("nothing is touched").isTrue();
            Cli.run("exercise", file, "--count", 2, "--force").expecting(0);
        }
    }

    @Test
    void aKeyWithAResultThatWasCorrectedSinceIsStillOurs() throws IOException {
        Path file = desk.released();
        desk.edit("wall-exercise/key.csv", text -> text.replace(",147,", ",151,"));
        desk.edit("wall-exercise/solutions/solution-01.svg", text -> text.replace("147.0", "151.0"));
        Cli.run("exercise", file, "--count", 2).expecting(0);
        assertThat(desk.read("wall-exercise/key.csv")).contains(",147,");
    }

    @Test
    void anEditedVariantBeyondTheCountStaysWithAWarning() throws IOException {
        Path file = desk.released();
        Cli.run("exercise", file, "--count", 2).expecting(0);
        desk.edit("wall-exercise/solutions/solution-02.yaml", text -> text + "title: Mine\n");
        assertThat(Cli.run("exercise", file, "--count", 1, "--force")
                        .expecting(0)
                        .err())
                .contains("solution-02.yaml is kept");
        assertThat(names()).contains("wall-exercise/solutions/solution-02.yaml");
    }
}
