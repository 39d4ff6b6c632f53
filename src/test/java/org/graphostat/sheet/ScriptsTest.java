package org.graphostat.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.graphostat.print.Paper;
import org.graphostat.testing.Cli;
import org.graphostat.testing.Problems;
import org.graphostat.testing.Programs;
import org.graphostat.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Letters above U+FFFF, and scripts that run from right to left. */
class ScriptsTest {
    private static final String TRUSS = """
            kind: truss
            title: "%s"
            nodes: {A: [0, 0], B: [4, 0], "%2$s": [2, 3]}
            members: [[A, B], [B, "%2$s"], [A, "%2$s"]]
            supports: {A: pin, B: roller}
            loads: {"%2$s": [10, -20]}
            """;

    /** Unicode's override, after which letters are set from left to right as they stand. */
    private static final String AS_SEEN = "\\u202d";

    @TempDir
    Path folder;

    private Cli draw(String name, String title, String joint, String formats) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".yaml"), TRUSS.formatted(title, joint));
        return Cli.run("draw", file, "--format", formats, "--dpi", 72).expecting(0);
    }

    private static int hash(Path picture) throws IOException {
        BufferedImage image = ImageIO.read(picture.toFile());
        return Arrays.hashCode(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }

    @Test
    void everyFormatTakesLettersAboveTheBasicPlane() throws IOException {
        Cli run = draw("t", "𝜑 and 😀", "𝐂", "svg,json,html,csv,dxf,png,pdf");
        for (String format : new String[] {"svg", "json", "html"}) {
            assertThat(Files.readString(folder.resolve("t." + format))).contains("𝜑 and 😀", "𝐂");
        }
        assertThat(Files.readString(folder.resolve("t.csv"))).contains("force.A-𝐂");
        assertThat(Files.readString(folder.resolve("t.dxf"))).contains("\\U+D835\\U+DF11");
        assertThat(run.err()).contains("no letters for '😀'");
    }

    /** Alef, bet and gimel, as typed and as they must appear from the left. */
    @ParameterizedTest
    @CsvSource({
        "\\u05d0\\u05d1\\u05d2, \\u05d2\\u05d1\\u05d0",
        "\\u05d0 (\\u05d1 12), (12 \\u05d1) \\u05d0",
        "Wall \\u05d0\\u05d1 x, Wall \\u05d1\\u05d0 x",
        "𝜑, φ",
        "u\\u0308, ü"
    })
    void picturesSetTheLettersInTheOrderOfReading(String typed, String seen) throws IOException {
        assertThat(draw("typed", typed, "C", "png").err()).doesNotContain("warning");
        draw("seen", AS_SEEN + seen, "C", "png");
        draw("unordered", AS_SEEN + typed + ".", "C", "png");
        assertThat(hash(folder.resolve("typed.png")))
                .isEqualTo(hash(folder.resolve("seen.png")))
                .isNotEqualTo(hash(folder.resolve("unordered.png")));
    }

    @Test
    void hebrewIsReadBackFromAPdfInItsOrder() throws IOException {
        draw("t", "קיר תומך", "C", "pdf");
        assertThat(Programs.run(folder, Programs.need("pdftotext"), "-enc", "UTF-8", "t.pdf", "-")
                        .expecting(0))
                .contains("קיר תומך");
    }

    @Test
    void arabicIsWarnedOf() throws IOException {
        assertThat(draw("t", "جدار", "C", "pdf").err()).contains("no letters for 'جدار'");
    }

    @Test
    void aHebrewNameIsFencedOffFromTheNumbersBesideIt() {
        assertThat(Problems.solve(TRUSS.formatted("t", "אב"))
                        .svg(Paper.A4, Language.EN)
                        .get(0))
                .contains("\u2067אב\u2069");
    }
}
