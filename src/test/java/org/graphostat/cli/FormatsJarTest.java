package org.graphostat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.graphostat.testing.Cli;
import org.graphostat.testing.Programs;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Every format from the packaged jar, read back by a program that shares no code with it. */
class FormatsJarTest {
    private static final String TITLE = "=Wand <b>&</script> %%c \\P φ";

    @TempDir
    static Path folder;

    /** A smooth wall at survey coordinates, with a thrust of 108 kN/m. The machine is made to seem without fonts. */
    @BeforeAll
    static void draw() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        Files.writeString(
                folder.resolve("in/w.yaml"),
                "kind: earth-pressure\ntitle: '" + TITLE
                        + "'\nwall: {back: [[500000, 300], [500000, 306]]}\nsoil: {unit_weight: 18, friction: 30}\nclaims: {thrust: 108}\n");
        Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        String loaded = Programs.run(
                        folder,
                        Map.of("FONTCONFIG_FILE", none.toString()),
                        Programs.JAVA,
                        "-verbose:class",
                        "-jar",
                        Programs.JAR,
                        "draw",
                        "in",
                        "-o",
                        ".",
                        "--format",
                        "svg,json,png,pdf,dxf,html,csv",
                        "--dpi",
                        127)
                .expecting(0);
        assertThat(loaded.lines().filter(line -> line.contains("FontManager ") || line.contains("FontConfiguration ")))
                .isEmpty();
    }

    private static BufferedImage picture(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    /** The share of one picture's ink that has no ink within two pixels in the other. */
    private static double stray(BufferedImage one, BufferedImage other) {
        int ink = 0;
        int stray = 0;
        for (int x = 2; x < Math.min(one.getWidth(), other.getWidth()) - 2; x++) {
            for (int y = 2; y < Math.min(one.getHeight(), other.getHeight()) - 2; y++) {
                if (green(one.getRGB(x, y)) < 128) {
                    ink++;
                    stray += Arrays.stream(other.getRGB(x - 2, y - 2, 5, 5, null, 0, 5))
                                    .anyMatch(colour -> green(colour) < 210)
                            ? 0
                            : 1;
                }
            }
        }
        assertThat(ink).isGreaterThan(20_000);
        return (double) stray / ink;
    }

    private static int green(int colour) {
        return (colour >> 8) & 255;
    }

    /** Our own PNG is Batik's reading of the SVG, at five pixels to the millimetre. */
    private static void looksLikeThePng(String name) throws IOException {
        assertThat(stray(picture(name), picture("w.png"))).isLessThan(0.005);
        assertThat(stray(picture("w.png"), picture(name))).isLessThan(0.005);
    }

    @Test
    void pngIsTrueToScaleWithTheThrustWhereTheSvgHasIt() throws IOException {
        BufferedImage png = picture("w.png");
        assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(1485, 1050);
        Element line = Svg.parse(Files.readString(folder.resolve("w.svg"))).resultLine("thrust");
        int colour = png.getRGB((int) (2.5 * (Svg.number(line, "x1") + Svg.number(line, "x2"))), (int)
                (2.5 * (Svg.number(line, "y1") + Svg.number(line, "y2"))));
        assertThat(colour & 0xffffff).isEqualTo(0xc2410c);
    }

    @Test
    void librsvgDrawsTheSameSheet() throws IOException {
        Programs.run(folder, Programs.need("rsvg-convert"), "-d", 127, "-p", 127, "w.svg", "-o", "rsvg.png")
                .expecting(0);
        looksLikeThePng("rsvg.png");
    }

    @Test
    void chromiumDrawsTheSameSheet() throws IOException {
        Files.writeString(
                folder.resolve("frame.html"), "<body style='margin:0'><img src='w.svg' width='1485' height='1050'>");
        Programs.chromium(
                folder,
                "--window-size=1485,1250",
                "--screenshot=chromium.png",
                folder.resolve("frame.html").toUri().toString());
        looksLikeThePng("chromium.png");
    }

    @Test
    void pdfIsTheSameSheetWithRealGreekText() throws IOException {
        Programs.run(folder, Programs.need("pdftoppm"), "-r", 127, "-png", "-singlefile", "w.pdf", "poppler")
                .expecting(0);
        looksLikeThePng("poppler.png");
        assertThat(Programs.run(folder, Programs.need("pdftotext"), "-enc", "UTF-8", "w.pdf", "-")
                        .expecting(0))
                .contains("γ = 18 kN/m³", "Ea = 108.0", TITLE)
                .doesNotContain("Syntax");
        Programs.jar(folder, "draw", "in/w.yaml", "-o", "again", "--format", "pdf")
                .expecting(0);
        assertThat(folder.resolve("again/w.pdf")).hasSameBinaryContentAs(folder.resolve("w.pdf"));
    }

    @Test
    void dxfHasLayersInTheProblemsCoordinates() {
        String script = """
                from ezdxf import recover
                from ezdxf.lldxf.encoding import decode_dxf_unicode
                drawing, audit = recover.readfile('w.dxf')
                print('faults', len(audit.errors) + len(audit.fixes), 'units', drawing.header['$INSUNITS'])
                print([layer.dxf.name for layer in drawing.layers])
                for wedge in drawing.modelspace().query('POLYLINE[layer=="WEDGE"]'):
                    print(sorted({(round(p.x, 4), round(p.y, 4)) for p in wedge.points()}))
                for text in drawing.modelspace().query('TEXT[layer=="TITLES"]'):
                    print(decode_dxf_unicode(text.dxf.text))
                """;
        // The slip plane rises at 60°, so it reaches the ground 6 / tan 60° behind the wall.
        assertThat(Programs.run(folder, Map.of("PYTHONIOENCODING", "utf-8"), Programs.python("ezdxf"), "-c", script)
                        .expecting(0))
                .contains(
                        "faults 0 units 6",
                        "'GROUND'",
                        "'RESULT'",
                        "'LABELS'",
                        "[(500000.0, 300.0), (500000.0, 306.0), (500003.4641, 306.0)]",
                        TITLE);
    }

    @Test
    void csvHasTheResults() throws IOException {
        Map<String, String> thrust =
                Cli.rows(Files.readString(folder.resolve("w.csv"))).get(0);
        assertThat(thrust)
                .containsEntry("result", "thrust")
                .containsEntry("unit", "kN/m")
                .containsEntry("holds", "true");
        assertThat(Double.parseDouble(thrust.get("drawn"))).isCloseTo(108, within(1e-6));
        assertThat(Cli.rows(Files.readString(folder.resolve("w.distribution.csv"))))
                .isNotEmpty();
    }

    @Test
    void blackAndWhiteHasNoColour() throws IOException {
        Programs.jar(folder, "draw", "in/w.yaml", "-o", "bw", "--style", "bw").expecting(0);
        assertThat(Pattern.compile("#[0-9a-f]{6}")
                        .matcher(Files.readString(folder.resolve("bw/w.svg")))
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(colour -> colour.matches("#(..)\\1\\1"));
    }

    @Test
    void theLessonPrintsWholeAndTheIndexLeadsToIt() throws IOException {
        Programs.chromium(
                folder,
                "--print-to-pdf=lesson.pdf",
                folder.resolve("w.html").toUri().toString());
        assertThat(Programs.run(folder, Programs.need("pdftotext"), "lesson.pdf", "-")
                        .expecting(0))
                .contains("108.0", "slope line")
                .doesNotContain("Next");
        assertThat(Files.readString(folder.resolve("index.html"))).contains("<a href=\"w.html\"><img ", "&lt;b&gt;");
    }
}
