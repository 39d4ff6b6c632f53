package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Problems.refusal;
import static org.graphostat.testing.Problems.solve;
import static org.graphostat.testing.Problems.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A survey gives the same results as its profile typed in. In the tables ~ ends a line. */
class SurveyTest {
    private static final String SOIL = "soil: {unit_weight: 18, friction: 30}\n";
    private static final String WALL = "kind: earth-pressure\nwall: {height: 5}\n" + SOIL;
    private static final String TYPED = "ground: {points: [[0, 5], [1, 5], [5, 7], [20, 7]]}";
    private static final String SECTIONS = "Station,Offset,Elevation~0+000,0,5~0+000,9,5~0+020,0,5~,1,5~,5,7~,20,7";

    @TempDir
    Path folder;

    private Drawing read(String problem, String table, String part) throws IOException, ProblemException {
        Files.writeString(folder.resolve("s.csv"), table.replace('~', '\n'));
        return Drawing.of(Files.writeString(folder.resolve("p.yaml"), problem + "ground: {file: s.csv" + part + "}"));
    }

    private static void same(Drawing read, Drawing typed) {
        assertThat(read.keys()).isEqualTo(typed.keys());
        for (String key : typed.keys()) {
            typed.drawn(key)
                    .ifPresent(value -> assertThat(read.drawn(key).orElseThrow())
                            .as(key)
                            .isCloseTo(value, within(Double.isFinite(value) ? 1e-6 * (1 + Math.abs(value)) : 0)));
        }
    }

    /** The line runs three east for four north, so that each five of distance is a round step in plan. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            id;E;N;Z~a;100;200;5~b;100,6;200,8;5~c;103;204;7~d;112;216;7                          ¦ “Z” as the height
            Height,Northing,Easting~5,5400000,3500000~5,5399999.2,3499999.4~7,5399996,3499997~7,5399984,3499988 ¦ from the first point
            Pkt;Rechtswert;Hochwert;Höhe~1;0;0;5~2;0,6;0,8;5~3;3;4;7~4;12;16;7                    ¦ not used: “Pkt”
            X,Y,Z~10,20,5~10.6,20.8,5~13,24,7~22,36,7                                             ¦ “Z” as the height
            x,y,z~10,20,5~11,20,5~15,20,7~30,20,7                                                 ¦ “z” as the height
            x,y,z~0,5,0~1,5,0~5,7,0~20,7,0                                                        ¦ not used: “z”
            E [cm],N [cm],H [m]~0,0,5~60,80,5~300,400,7~1200,1600,7                               ¦ lengths in cm
            1,2000,1000,5,TOP~2,2000.8,1000.6,5,GND~3,2004,1003,7,GND~4,2016,1012,7,               ¦ column 4 as the height
            101,20,10,5,31~105,20.8,10.6,5,31~103,24,13,7,40~110,36,22,7,40                       ¦ not used: column 1, column 5
            P1 10 20 5 top of wall~P2 10.6 20.8 5 gnd~P3 13 24 7 gnd~P4 22 36 7 gnd               ¦ column 4 as the height
            1000 2000 5~1000.6 2000.8 5~1003 2004 7~1012 2016 7                                   ¦ column 3 as the height
            Station,E,N,Level~1,0,0,5~2,0.6,0.8,5~3,3,4,7~4,12,16,7                               ¦ not used: “Station”
            Station,E,N,Level~-5,-3,-4,3~0,0,0,5~1,0.6,0.8,5~5,3,4,7~20,12,16,7                   ¦ not used: “E”, “N”
            Distance,x,y,z~0,7,7,5~1,7,8,5~5,7,12,7~20,7,27,7                                     ¦ not used: “x”, “y”
            Station,Offset,Elevation~1+20,0,5~1+20,1,5~1+20,5,7~1+20,20,7                         ¦ ''
            Station,Offset,Elevation~1+20,4 L,3~1+20,0,5~1+20,1 R,5~1+20,5 Rt,7~1+20,R20,7        ¦ at x = −4
            Station,Offset,Elevation~0+000,2,5~0+001,2,5~0+005,2,7~0+020,2,7                      ¦ not used: “Offset”
            Station,Offset,Elevation~20.01,0,5~19.98,1,5~20.02,5,7~20,20,7                        ¦ not used: “Station”
            Station,Offset,Elevation~0,0.02,5~1,-0.01,5~5,0,7~20,0.03,7                           ¦ not used: “Offset”
            x,y,h~0,5,0.3~1,5,0.4~5,7,0.3~20,7,0.3                                                ¦ not used: “h”
            Station,Distance,Level~A,0,5~B,1,5~C,5,7~D,20,7                                       ¦ not used: “Station”
            x,z~20,7~5,7~1,5~-3,5~-6,4                                                            ¦ at x = −6
            """)
    void givesItsProfile(String table, String warning) throws IOException, ProblemException {
        Drawing drawing = read(WALL, table, "");
        same(drawing, solve(WALL + TYPED));
        assertThat(warnings(drawing)).contains(warning).doesNotContain("stray");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#0+020", "#20"})
    void oneOfSeveralStationsIsChosenAfterTheName(String part) throws IOException, ProblemException {
        same(read(WALL, SECTIONS, part), solve(WALL + TYPED));
    }

    @Test
    void severalStationsAreOffered() {
        assertThatThrownBy(() -> read(WALL, SECTIONS, "")).hasMessageContainingAll("0+000, 0+020", "s.csv#0+000");
        assertThatThrownBy(() -> read(WALL, SECTIONS, "#40")).hasMessageContainingAll("no station '40'", "0+020");
    }

    @Test
    void aBentLineIsLaidOutStraightAndOneThatTurnsBackIsRefused() throws IOException, ProblemException {
        Drawing bent = read(WALL, "E,N,Z~0,0,5~1,0,5~5,0,7~14,12,7", "");
        same(bent, solve(WALL + TYPED));
        assertThat(warnings(bent)).contains("stray");
        assertThatThrownBy(() -> read(WALL, "E,N,Z~0,0,5~3,4,7~0.6,0.8,5~12,16,7", ""))
                .hasMessageContaining("s.csv:4:1: the survey turns back");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: earth-pressure\nwall: {height: 5}\n",
                "kind: sheet-pile\nretained_height: 5\n",
                "kind: cantilever-wall\nwall: {height: 5, heel: 2, base: 3}\n",
                "kind: cantilever-wall\nwall: {unit_weight: 24, outline: [[-1, 0], [2.5, 0], [2.5, 0.5], [0, 0.5], [0, 5], [-0.4, 5], [-0.4, 0.5], [-1, 0.5]]}\n",
                "kind: gravity-wall\nwall: {unit_weight: 23, outline: [[-2.5, 0], [0, 0], [0, 5], [-1, 5]]}\n"
            })
    void everyWallCutsAProfileThatBeginsInFrontOfIt(String wall) throws IOException, ProblemException {
        Drawing typed = solve(wall + SOIL + TYPED);
        assertThat(warnings(typed)).doesNotContain("in front of the wall, at");
        // Rising to the top, level through it, rounded beside it, and stepping up to it.
        for (String front : new String[] {"-6,4~-2,4.6~0,5", "-6,5", "-6,4~0.001,5.001", "-6,0~0,0~0,5"}) {
            Drawing cut = read(wall + SOIL, front + "~1,5~5,7~20,7", "");
            same(cut, typed);
            assertThat(warnings(cut)).as(front).contains("begins in front of the wall, at x = −6");
        }
    }

    @Test
    void aProfileMayLeaveAWallLowerOnItsBack() throws IOException, ProblemException {
        String wall =
                "kind: gravity-wall\nwall: {unit_weight: 23, outline: [[10, 0], [13, 0], [12, 5], [11, 5]]}\n" + SOIL;
        same(read(wall, "2,4~30,4", ""), solve(wall + "ground: {points: [[12.2, 4], [30, 4]]}"));
    }

    @Test
    void aProfileThatMissesTheTopSaysWhereItPasses() {
        assertThat(refusal(WALL + "ground: {points: [[-2, 5], [2, 7], [9, 7]]}"))
                .contains("passes the wall at [0, 6], not at the wall's top [0, 5]");
    }
}
