package org.graphostat.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphostat.testing.Problems.expect;
import static org.graphostat.testing.Problems.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One right triangle, 3 m wide and 1.5 m high, however its table is written. In the tables ~ ends a line, and → is a tab. */
class PointTableTest {
    @TempDir
    Path folder;

    private Drawing read(String table, String keys) throws IOException, ProblemException {
        Files.writeString(folder.resolve("t.csv"), table.replace('~', '\n').replace('→', '\t'));
        return Drawing.of(
                Files.writeString(folder.resolve("p.yaml"), "kind: section\noutline: {file: t.csv" + keys + "}"));
    }

    /** The centroid tells the two legs apart, and each column's unit. */
    private static void isTheTriangle(Drawing drawing, double metres) {
        expect(drawing, "area", 2.25 * metres * metres, 1e-9);
        expect(drawing, "centroid_x", metres, 1e-9);
        expect(drawing, "centroid_y", 0.5 * metres, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0,0~3,0~0,1.5
            x,y~0,0~~3,0~,~0,1.5~~
            y,x~0,0~0,3~1.5,0
            Elevation,Dist~0,0~0,3~1.5,0
            Northing,Easting~0,0~0,3~1.5,0
            Hochwert (X);Rechtswert (Y)~0;0~0;3~1,5;0
            Y-Koordinate [m];X-Koordinate [m]~0;0~0;3~1,5;0
            POINT_Y,POINT_X~0,0~0,3~1.5,0
            yCoord,xCoord~0,0~0,3~1.5,0
            z,y~0,0~0,3~1.5,0
            Level (m AOD),Chainage (m)~0,0~0,3~1.5,0
            Höhe [m ü. NN];Abstand~0;0~0;3~1,5;0
            sep=;~x;y~0;0~3;0~0;1,5
            "sep=|"~x|y~0|0~3|0~0|1.5
            "x","y"~"0","0"~"3","0"~"0","1,5"
            `# y x~0.000000e+00 0.000000e+00~0.000000e+00 3.000000e+00~1.500000e+00 0.000000e+00`
            `# y x~0,0~0,3~1.5,0`
            `#y,x~0 0~0 3~1.5 0`
            `# drawn 2026, by AB; checked~% again~x,y~0,0 # corner~# 7,7~3,0~// top~0,1.5`
            x y~  0   0~  3,0   0~  0   1,5
            x→y~0→→0~3→→0~0→1.5
            x,→y~0,→0~3.0,→0~0,→1.5
            ,x,y~,0,0~,3,0~,0,1.5
            ,0,0~,3,0~,0,1.5
            x,y~'0,="0"~+3.,-0~0,3/2
            x;y~0,000;0,000~3,000;0,000~0,000;1,500
            x;y~0.000;0.000~3.000;0.000~0.000;1.500
            x,y~0,0~3,0~0,1.500
            x,y~0,0~3,-7.498798913309288e-33~0,1.5
            """)
    void isReadWithoutAWord(String table) throws IOException, ProblemException {
        Drawing drawing = read(table, "");
        isTheTriangle(drawing, 1);
        assertThat(warnings(drawing)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x [cm],y [cm]                           ¦ cm ¦ 0.01
            x (mm),y (mm)                           ¦ mm ¦ 0.001
            x_mm,y_mm                               ¦ mm ¦ 0.001
            Xmm,Ymm                                 ¦ mm ¦ 0.001
            x/dm,y/dm                               ¦ dm ¦ 0.1
            x in ft,y in ft                         ¦ ft ¦ 0.3048
            x (in),y in                             ¦ in ¦ 0.0254
            x [in inches],y (inch)                  ¦ in ¦ 0.0254
            Station (feet),Elev. (ft NAVD88)        ¦ ft ¦ 0.3048
            E (US survey feet),N (ftUS)             ¦ us ¦ 0.3048006096012192
            Abstand in Zentimeter,Höhe in cm        ¦ cm ¦ 0.01
            a [yd],b [yd]                           ¦ yd ¦ 0.9144
            x,y~mm,mm                               ¦ mm ¦ 0.001
            x,y~[cm],(cm)                           ¦ cm ¦ 0.01
            cm,cm                                   ¦ cm ¦ 0.01
            `# x [cm] y [cm]`                       ¦ cm ¦ 0.01
            `# x, y in mm`                          ¦ mm ¦ 0.001
            `# x y [mm]`                            ¦ mm ¦ 0.001
            `# x, y~# cm, cm`                       ¦ cm ¦ 0.01
            `# units: mm~x,y`                       ¦ mm ¦ 0.001
            All dimensions in millimetres~x,y       ¦ mm ¦ 0.001
            Einheit,cm~x,y                          ¦ cm ¦ 0.01
            Section A (ft)                          ¦ ft ¦ 0.3048
            """)
    void aUnitIsConvertedAndNamed(String top, String unit, double metres) throws IOException, ProblemException {
        Drawing drawing = read(top + "~0,0~3,0~0,1.5", "");
        isTheTriangle(drawing, metres);
        assertThat(warnings(drawing)).contains("lengths in " + unit, "converted to m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x,y~0,0~300 cm,0~0,1500mm                            ¦ lengths in cm, mm are converted
            0 cm 0 m~300 cm 0 m~0 cm 1.5 m                       ¦ lengths in cm are converted
            x [cm] y [m]~0 0~300 0~0 1.5                         ¦ lengths in cm are converted
            no x y~cm m~1 0 0~2 300 0~3 0 1.5                    ¦ lengths in cm are converted
            x,y,unit~0,0,m~300,0,cm~0,1500,mm                    ¦ lengths in cm, mm are converted
            x [cm],y~0,0~300,0~0,1.5                             ¦ column 2 names no unit, and is read in m
            x [mm];y [mm]~0;0~3.000,0;0~0;1.500                  ¦ lengths in mm
            x [mm],y [mm]~0,0~"3,000.0",0~0,"1,500"              ¦ lengths in mm
            x [mm];y [mm]~0;0~3 000;0~0;1'500                    ¦ lengths in mm
            x;y~0;0~3;0~0;1.500                                  ¦ If 1500 is meant
            x;y~0;0~3;0~0;1,500                                  ¦ If 1500 is meant
            Project 12, section A~x,y~0,0~3,0~0,1.5              ¦ line 1 “Project 12, section A”
            "Wall" A 1~Date;2026-05-03~Origin;100;200~x;y~0;0~3;0~0;1,5 ¦ line 3 “Origin 100 200”
            Station 12, level 3~0,0~3,0~0,1.5                    ¦ line 1
            Profile 3 of 12~0 0~3 0~0 1.5                        ¦ line 1
            3~0 0~3 0~0 1.5                                      ¦ line 1 “3”
            id,x,y~a,0,0~b,3,0~c,0,1.5~Total,3,1.5~End of list   ¦ line 5 “Total, 3, 1.5”, line 6 “End of list”
            x,y~0,0~3,0~x,y~0,1.5                                ¦ line 4
            x,y~0,0~3,0~#9,9~0,1.5                               ¦ line 4
            `#,x,y~1,0,0~2,3,0~3,0,1.5`                          ¦ not used: “#”
            Pt,x,y~1,0,0~#2,3,0~3,0,1.5                          ¦ not used: “Pt”
            ,0,1~0,0,0~1,3,0~2,0,1.5                             ¦ not used: “index”
            x,y~0,0 # cm~300,0~0,150                             ¦ lengths in cm are converted
            x,y~0,0~3,0 # was 290 cm~0,1.5                       ¦ line 3 “# was 290 cm”
            id,x,y~#1,0,0~#2,3,0~#3,0,1.5                        ¦ not used: “id”
            ,x,y~0,0,0~1,3,0~2,0,1.5                             ¦ not used: column 1
            Nr,x,y,Code~7,0,0,toe~8,3,0~9,0,1.5,top              ¦ not used: “Nr”, “Code”
            x,y~0,0,toe~3,0~0,1.5                                ¦ not used: column 3
            x,y,z~0,0,7~3,0,7~0,1.5,7                            ¦ not used: “z”
            x,y,z~0,0,0~3,0,0~0,0,1.5                            ¦ not used: “y”
            P,N,E,Z,D~1,0,0,5,a~2,0,3,5.1,b~3,1.5,0,5,c          ¦ not used: “P”, “Z”, “D”
            E,N,Z~700,900,0~701.8,902.4,0~700,900,1.5            ¦ “Z” as the height
            x,ground level,water level~0,0,1~3,0,1~0,1.5,1       ¦ not used: “water level”
            A,0,0~B,3,0~C,0,1.5                                  ¦ not used: column 1
            1,0,0~2,3,0~3,0,1.5                                  ¦ column 2 is read as x
            Distance from foot,Höhe über Fuß~0,0~3,0~0,1.5       ¦ “Distance from foot” is read as x
            Wall in yard~# accuracy in mm~x,y~0,0~3,0~0,1.5      ¦ line 2 “# accuracy in mm”
            x,y~0,0~300,0~0,150~# units: cm                      ¦ lengths in cm are converted
            x y code~0 0 FT~3 0 FT~0 1.5 FT                      ¦ not used: “code”
            x,y~0,0,100~3,0,200~0,1.5,300                        ¦ not used: column 3
            u,v~0,0~3,0~0,1.5                                    ¦ “u” is read as x
            Height,w~0,0~0,3~1.5,0                               ¦ “w” is read as x
            x,depth~0,0~3,0~0,1.5                                ¦ “depth” as y, upward
            """)
    void whatIsNotUsedOrNotCertainIsNamed(String table, String warning) throws IOException, ProblemException {
        Drawing drawing = read(table, "");
        isTheTriangle(drawing, 1);
        assertThat(warnings(drawing)).contains(warning);
        assertThat(drawing.warnings(Language.DE)).doesNotContainAnyElementsOf(drawing.warnings(Language.EN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            x,y~0,0~3,0~0,1,5                      ¦ 4 ¦ decimal comma
            0,0~3,0~0,1,5                          ¦ 3 ¦ decimal comma
            x,y~0,0,0,0~3,0,0,0~0,0,1,5            ¦ 4 ¦ decimal comma
            0,0,0,0~3,0,0,0~0,0,1,5                ¦ 1 ¦ decimal commas
            x,y,note~0,0~3,0~0,1,5                 ¦ 4 ¦ decimal comma
            x,y~0,0~3.5,0~0,1,5                    ¦ 4 ¦ decimal comma
            x,y~0,0~3,000.5,0~0,1.5                ¦ 3 ¦ thousands mark
            x y~0 0~3 000 0~0 1500                 ¦ 3 ¦ thousands mark
            x [mm];y [mm]~0;0~1.200;0~0;800,5      ¦ 3 ¦ decimals or thousands
            x [mm];y [mm]~0;0~1.200;0~0;800        ¦ 3 ¦ decimals or thousands
            x [mm]→y [mm]~0→0~1.200→0~0→800        ¦ 3 ¦ decimals or thousands
            x [mm];y [mm]~0;0~1,200;0~0;800        ¦ 3 ¦ decimals or thousands
            x;y~0;0~1,200;0~0;800.5                ¦ 3 ¦ decimals or thousands
            x,y~0,0~"1,200",0~0,800                ¦ 3 ¦ decimals or thousands
            x [ell],y [ell]~0,0~3,0~0,1.5          ¦ 1 ¦ 'ell', and that unit is not known
            x,y (kN)~0,0~3,0~0,1.5                 ¦ 1 ¦ not known as a length
            x,y~px,px~0,0~3,0~0,1.5                ¦ 1 ¦ not known as a length
            x [0.1 mm],y~0,0~3,0~0,1.5             ¦ 1 ¦ not known as a length
            x in cm and heights in m~x,y~0,0~3,0~0,1.5 ¦ 2 ¦ the units cm and m
            x,y~0,0~3 kN,0~0,1.5                   ¦ 3 ¦ measures something else
            x,y~0,0~3~0,1.5                        ¦ 3 ¦ column 2 holds nothing
            x,y~0,0~#REF!,0~3,0~0,1.5              ¦ 3 ¦ '#REF!'
            x,y~O,0~3,0~0,1.5~1,1                  ¦ 2 ¦ 'O'
            x,y~0,0~second part~3,0~0,1.5          ¦ 3 ¦ not a point
            x,level,height~0,0,0~3,0,1~0,1.5,2     ¦ 1 ¦ two columns may hold the heights
            lat,lon,h~50.1,8.1,0~50.2,8.2,0~50.3,8.1,1 ¦ 1 ¦ angles, not lengths
            lat,lon~50.1,8.1~50.2,8.2~50.3,8.1     ¦ 1 ¦ angles, not lengths
            x,0,3,0~y,0,0,1.5                      ¦ 1 ¦ transpose
            0,0,4~3,0,5~0,1.5,7                    ¦ 1 ¦ which columns
            1,700,900,5~2,700,903,5~3,701.5,900,5  ¦ 1 ¦ the easting or the northing
            x,y                                    ¦ 1 ¦ fewer than two points
            """)
    void whatCouldBeMisreadIsRefusedAtItsLine(String table, int line, String cause) {
        assertThatThrownBy(() -> read(table, ""))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("t.csv:" + line + ":", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            `# outer~0 0~4 0~4 6~0 6~~# hole~1 5~3 5~3 1~1 1` ¦ 16 ¦ false
            0 0~4 0~4 6~0 0~~4 0~6 0~4 6~4 0                  ¦ 18 ¦ false
            0 6~0 0~4 0~4 6~~3 6~3 1~1 1~1 6                  ¦ 14 ¦ true
            """)
    void blocksAreRingsIfNestedOrClosed(String table, double area, boolean joined)
            throws IOException, ProblemException {
        Drawing drawing = read(table, "");
        expect(drawing, "area", area, 1e-9);
        assertThat(warnings(drawing).contains("the same outline")).isEqualTo(joined);
    }

    @Test
    void aStatedUnitOverridesTheTables() throws IOException, ProblemException {
        Drawing bare = read("0,0~300,0~0,150", ", unit: cm");
        isTheTriangle(bare, 1);
        assertThat(warnings(bare)).isEmpty();
        Drawing headed = read("x [mm],y [ell]~0,0~300,0~0,150", ", unit: cm");
        isTheTriangle(headed, 1);
        assertThat(warnings(headed)).contains("names mm, but is read in cm");
    }
}
