package org.graphostat.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.internal.render.output.OwnTables;
import org.graphostat.testing.Cli;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers and headings as students and forms write them. */
class GradingTest {
    private static final Path RELEASED = Path.of("src/test/resources/first-release/wall-exercise");

    @TempDir
    Path folder;

    private Cli grade(String key, String answers) throws IOException {
        return grade(Files.writeString(folder.resolve("key.csv"), key), answers);
    }

    private Cli grade(Path key, String answers) throws IOException {
        return Cli.run("grade", key, Files.writeString(folder.resolve("answers.csv"), answers));
    }

    private static List<String> column(Cli run, String name) {
        return Cli.rows(run.out()).stream().map(row -> row.get(name)).toList();
    }

    /** The keys have the columns of the first release. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resultant_angle | °  | -101.3 | 258,7            | within     | -101.3
            resultant_angle | °  | 179.8  | -179,7           | within     | 180.3
            resultant_angle | °  | -101.3 | 78,7             | off        | 78.7
            resultant_angle | °  | -101.3 | -258,7           | wrong sign | -258.7
            principal_angle | °  | 23.5   | -156,5°          | within     | 23.5
            principal_angle | °  | 23.5   | 113,5            | off        | 113.5
            moment          | kNm| 20     | 380              | off        | 380
            force.A-B       | kN | 12.8   | 12,8 T           | within     | 12.8
            force.A-B       | kN | 12.8   | 12,8Z            | within     | 12.8
            force.A-B       | kN | 12.8   | Zug: 12,8 kN     | within     | 12.8
            force.A-B       | kN | 12.8   | 12800 N (T)      | within     | 12.8
            force.A-B       | kN | 12.8   | 12,8 in tension  | within     | 12.8
            force.A-B       | kN | 12.8   | 12,8 t           | within     | 12.8
            force.A-B       | kN | 9.8    | 1 t              | within     | 9.80665
            force.A-B       | kN | 9.8    | 1 T              | off        | 1
            force.A-B       | kN | 12.8   | 12,8 C           | wrong sign | -12.8
            force.A-B       | kN | -30.8  | 30,8 C           | within     | -30.8
            force.A-B       | kN | -30.8  | D 30,8           | within     | -30.8
            force.A-B       | kN | -30.8  | -30,8 kN Druck   | within     | -30.8
            section.A-B     | kN | -30.8  | compression 30,8 | within     | -30.8
            force.A-B       | kN | -30.8  | 30,8 T           | wrong sign | 30.8
            force.A-B       | kN | -30.8  | -30,8 T          | unreadable | "'-30,8 T"
            force.A-B       | t  | -3.5   | -3,5 t           | within     | -3.5
            force.A-B       | t  | -3.5   | 3,5 t D          | within     | -3.5
            force.A-B       | kN | -1.25  | 1,250 D          | within     | -1.25
            reaction.A.y    | kN | 9.8    | 1 T              | within     | 9.80665
            reaction.A.y    | kN | -9.8   | 9,8 C            | unreadable | 9,8 C
            reaction.A.y    | kN | 33.8   | 33,8 ↑           | within     | 33.8
            reaction.A.y    | kN | 33.8   | 33,8 kN↓         | wrong sign | -33.8
            reaction.A.x    | kN | -20    | ← 20             | within     | -20
            reaction.A.x    | kN | 20     | 20 ↑             | unreadable | 20 ↑
            reaction_1      | kN | -20    | -20 ↓            | unreadable | "'-20 ↓"
            moment          | kNm| -214   | 214 cw           | within     | -214
            moment          | kNm| -214   | 214 kNm clockwise | within    | -214
            moment          | kNm| 214    | 214 counter-clockwise | within | 214
            moment          | kNm| 214    | 214 ccw          | within     | 214
            max_moment      | kNm| -214   | 214 cw           | unreadable | 214 cw
            force.A-B       | kN | -45    | – 45             | within     | -45
            force.A-B       | kN | -45    | S = ca. 45 D     | within     | -45
            force.A-B       | kN | -45    | D = 45           | within     | -45
            resultant_angle | °  | -105   | 255 Grad         | within     | -105
            resultant_angle | °  | -105   | 255 grad         | unreadable | 255 grad
            eccentricity    | m  | 39     | e=39,5m          | within     | 39.5
            normal          | kN/m | 241  | ca. 241          | within     | 241
            normal          | kN/m | 108  | 108 kN/lfm       | within     | 108
            normal          | kN/m | 35770 | 35.770          | unreadable | 35.770
            normal          | kN/m | 35.8 | 35.770           | within     | 35.77
            principal_1     | m⁴ | 0.08   | 7,75·10^-2       | within     | 0.0775
            principal_1     | m⁴ | 0.08   | 7,75 × 10⁶ cm4   | within     | 0.0775
            principal_1     | m⁴ | 0.08   | 7.754.854 cm4    | within     | 0.07754854
            principal_1     | m⁴ | 0.08   | 7,75·10-2        | unreadable | 7,75·10-2
            """)
    void anAnswerIsReadByWhatItMeans(
            String result, String unit, String right, String written, String verdict, String read) throws IOException {
        Cli run = grade(
                "variant,%s [%s],%1$s tolerance\n1,%s,1\n".formatted(result, unit, right),
                "student;variant;%s\nJo;1;%s\n".formatted(result, written));
        assertThat(column(run, "verdict")).containsExactly(verdict);
        assertThat(column(run, "answer")).containsExactly(read.replace("\"", ""));
        assertThat(OwnTables.isGrades(run.out().getBytes(StandardCharsets.UTF_8)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Bar 1-12 (a–1);Bar 11-2 (b–2);Reaction R1                ¦ 10;20;30
            Stab 11-2 (b-2) [kN];Stab 1-12 (a-1) kN;Auflagerkraft R₁ ¦ 20;10;30
            bar 1-12 (N);Bar 11-2 in N;3. Reaction R_1 / MN          ¦ 10000;20000;0,03
            Bar 12-1;2-11 [kN];Reaction R1                           ¦ 10;20;30
            Bar 1–12;force.11-2;Reaction R1: kN                      ¦ 10;20;30
            """)
    void labelsHeadColumnsAndRows(String headings, String answers) throws IOException {
        String key = """
                variant,force.1-12 [kN],force.1-12 tolerance,force.11-2 [kN],force.11-2 tolerance,r [kN],r tolerance,\
                force.1-12 label,force.11-2 label,r label
                1,10,1,20,1,30,1,Bar 1-12 (a–1) / Stab 1-12 (a–1),Bar 11-2 (b–2) / Stab 11-2 (b–2),Reaction R1 / Auflagerkraft R1
                """;
        Cli wide = grade(key, "Name;Variant;" + headings + "\nJo;1;" + answers).expecting(0);
        StringBuilder rows = new StringBuilder("Name;Variant;Result;Answer\n");
        for (int i = 0; i < 3; i++) {
            rows.append("Jo;1;" + headings.split(";", -1)[i] + ";" + answers.split(";", -1)[i] + "\n");
        }
        assertThat(column(wide, "total")).containsExactly("3", "3", "3");
        assertThat(column(grade(key, rows.toString()).expecting(0), "total")).containsExactly("3", "3", "3");
    }

    private static final String TRUSS = """
            variant,reaction.C.y [kN],reaction.C.y tolerance,force.A-D [kN],force.A-D tolerance,reaction.C.y label,force.A-D label
            1,30,1,-50,1,"Reaction C, y",Bar A-D
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Variant,Reaction C, y,AD            | Jo,1,30,-50              | 2 of 2
            Name,Variant,Reaction C, y [N],DA, kN    | Jo,1,30000,-50           | 2 of 2
            Name,Variant,Reaction C, y,AD            | Jo,1,30,                 | 1 of 2
            Name,Variant,Result,Answer               | Jo,1,Reaction C, y,30    | 1 of 2
            Name,Variant,Reaction C, y,AD            | Jo,1,30,,-50             |
            Name,Variant,Support C, up,AD            | Jo,1,30,-50              |
            Name, first name,Variant,reaction.C.y,AD | Jo,1,1,-50               |
            """)
    void aLabelCutAtItsCommaIsJoinedOrNothingIsMarked(String headings, String row, String total) throws IOException {
        Cli run = grade(TRUSS, headings + "\n" + row + "\n");
        if (total == null) {
            assertThat(run.expecting(2).out()).isEmpty();
            assertThat(run.err()).contains("nothing is marked").doesNotContain(" of 2");
        } else {
            assertThat(run.err()).contains("variant 1: " + total, total + " answers");
        }
    }

    @Test
    void aMissingColumnCountsInBothTotals() throws IOException {
        assertThat(grade(TRUSS, "Name,Variant,Bar D-A\nJo,1,-50\n").expecting(2).err())
                .contains("variant 1: 1 of 2", "1 of 2 answers");
    }

    @Test
    void aKeyOfTheFirstReleaseKnowsTheLabelsOfItsFolder() throws IOException {
        grade(RELEASED, "Name;Variant;Thrust Ea kN/m;Slip plane θ (°);Height above A\nJo;1;147;420;2,3")
                .expecting(0);
        String german = Text.key("earth.slip_angle").plain(Language.DE, Units.SI);
        grade(RELEASED, "Name;Variante;thrust;" + german + ";thrust_height\nJo;1;147;60;2,3")
                .expecting(0);
    }

    @Test
    void eachStudentKeepsTheNameColumnsAndGetsATotal() throws IOException {
        Cli run = grade(RELEASED, """
                Time,Surname,First name,ID number,variant,thrust,slip_angle,thrust_height
                9:00,Li,Jo,71,1,147,60,
                9:05,Li,Jo,72,2,147,60,1.5
                """).expecting(1);
        assertThat(run.out().lines())
                .startsWith(
                        "student,variant,result,answer,expected,tolerance,unit,verdict,total,out_of,"
                                + "student: Surname,student: First name,student: ID number",
                        "Li Jo (71),1,thrust,147,147,5,kN/m,within,2,3,Li,Jo,71")
                .endsWith("Li Jo (72),2,thrust_height,1.5,1.500046,0.125,m,within,1,3,Li,Jo,72");
        assertThat(run.err()).contains("Li Jo (71), variant 1: 2 of 3", "Li Jo (72), variant 2: 1 of 3");
        assertThat(Stream.of(
                                run.out(),
                                run.out().replace(",1,3,Li", ",2,3,Li"),
                                run.out().replace(",1,3,Li", ",1,2,Li"),
                                run.out().replaceAll("(?m)(?<=.)$", ",remark"))
                        .map(table -> OwnTables.isGrades(table.getBytes(StandardCharsets.UTF_8))))
                .containsExactly(true, false, false, false);
    }

    @Test
    void guessingTwiceEarnsNothing() throws IOException {
        Cli run = grade(
                RELEASED,
                "name,variant,result,answer\nJo,1,thrust,147\nJo,1,thrust,160\nJo,1,slip_angle,60\nJo,1,slip_angle,60\n");
        assertThat(column(run, "total")).containsOnly("1");
        assertThat(column(run, "out_of")).containsOnly("3");
    }
}
