package org.graphostat.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Point;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.testing.Programs;
import org.graphostat.testing.Svg;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaygroundJarTest extends InChromium {
    private static final String BEAM = """
            # Kept.
            kind: beam
            title: <img src=x onerror="document.title='run'"> ü
            length: 10
            supports: [0, 10]
            loads: [{type: point, at: 2, force: 50}]
            """;

    @BeforeAll
    static void write() {
        Programs.jar(folder, "playground", "-o", "site/play.html").expecting(0);
    }

    @BeforeEach
    void visit() {
        browser.open(folder.resolve("site/play.html"));
    }

    @AfterEach
    void forget() {
        browser.value("localStorage.clear(); sessionStorage.clear()");
    }

    private static String text() {
        return browser.text("editor.area.value");
    }

    /** Does something that changes the text, and waits until the engine has answered. */
    private static void change(Runnable action) {
        String before = text();
        action.run();
        browser.await("work.text !== %s && !work.typing && work.busySince === Infinity", before);
    }

    private static void take(String tool) {
        browser.click("#tools [name='" + tool + "']");
        browser.await("stage.view.tool === %s", tool);
    }

    /** A place of the sketch, found as a user finds it: by the lines of its grid, which begins at (−2, −2) and ends at (10, 7). */
    private static Point at(double x, double y) {
        String edge = "Math.%s(...all('#picture .grid [stroke]').map((line) => line.getBoundingClientRect().%s))";
        double left = browser.number(edge.formatted("min", "left"));
        double metre = (browser.number(edge.formatted("max", "right")) - left) / 12;
        // A hand is never exact.
        return new Point(
                left + (x + 2) * metre + 1.5, browser.number(edge.formatted("min", "top")) + (7 - y) * metre - 1.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFiveBarTrussIsBuiltFromNothingAndHasTheForcesOfAHandCalculation(boolean phone) {
        browser.size(phone ? 390 : 1440, 850, phone);
        change(() -> browser.value("blank.selectedIndex = 1; blank.onchange()"));
        assertThat(text()).isEqualTo("kind: truss\n");
        for (double[] bar : new double[][] {{0, 0, 4, 0}, {4, 0, 8, 0}, {0, 0, 4, 3}, {4, 3, 8, 0}, {4, 0, 4, 3}}) {
            stroke(phone, at(bar[0], bar[1]), at(bar[2], bar[3]));
        }
        assertThat(browser.text("sentence.textContent")).contains("support");
        take("PIN");
        stroke(phone, at(0, 0), at(0, 0));
        take("ROLLER");
        stroke(phone, at(8, 0), at(8, 0));
        take("LOAD");
        stroke(phone, at(4, 0), at(4, 0));
        take("MOVE");
        assertThat(text()).contains("[0, 0]", "[4, 0]", "[8, 0]", "[4, 3]", "[0, -10]");
        // The hanger lifts the load of 10; each rafter of slope 3 : 4 takes half of it down.
        assertThat(shown("force.B-D")).isEqualTo(10);
        assertThat(List.of(shown("force.A-D"), shown("force.D-C")))
                .allSatisfy(force -> assertThat(force).isCloseTo(-5 / 0.6, within(5e-4)));
        assertThat(List.of(shown("force.A-B"), shown("force.B-C")))
                .allSatisfy(force -> assertThat(force).isCloseTo(5 / 0.75, within(5e-4)));
        assertThat(browser.text("picture.textContent")).contains("Cremona diagram");

        String whole = text();
        take("ERASE");
        stroke(phone, at(4, 1.5), at(4, 1.5));
        assertThat(browser.text("sentence.textContent")).contains("bar");
        change(() -> browser.click("#undo"));
        assertThat(text()).isEqualTo(whole);
    }

    private static void stroke(boolean finger, Point from, Point to) {
        change(() -> {
            if (finger) {
                browser.swipe(from, to);
            } else {
                browser.drag(from, to, false);
            }
        });
    }

    @Test
    void theGalleryHasEveryKindAndOpensAnExample() {
        browser.click("#examples");
        assertThat(browser.text("all('dialog h2').map((one) => one.textContent).join()"))
                .isEqualTo(String.join(",", Kinds.names()));
        change(() -> browser.value("all('.cards button').find((card) => card.innerText.includes('Gerber')).click()"));
        assertThat(text()).contains("hinges");
        assertThat(browser.holds("gallery.open")).isFalse();
        assertThat(browser.text("picture.textContent")).contains("Beam");
    }

    @Test
    void aFaultIsShownAtItsLineAndADragKeepsTheComments() {
        change(() -> browser.type("#text", BEAM.replace("length", "lenght")));
        assertThat(browser.text("faults.textContent")).contains("4: unknown key 'lenght'");
        assertThat(browser.text("all('#lines mark').map((one) => one.textContent).join()"))
                .contains("4");
        change(() -> browser.type("#text", BEAM));
        assertThat(browser.text("faults.textContent")).isEmpty();
        Point left = grip("supports.0");
        change(() -> browser.drag(
                grip("loads.0.at"), left.plus(left.to(grip("supports.1")).times(0.6)), false));
        assertThat(text()).isEqualTo(BEAM.replace("at: 2", "at: 6"));
    }

    @Test
    void workSurvivesAReloadAndTravelsInALinkAsText() {
        change(() -> browser.type("#text", BEAM));
        visit();
        assertThat(text()).isEqualTo(BEAM);
        browser.click("#link");
        browser.await("location.hash");
        String link = browser.text("location.href");
        change(() -> browser.type("#text", "kind: forces"));
        browser.open(link);
        assertThat(text()).isEqualTo(BEAM);
        assertThat(browser.text("all('main h1')[0].textContent")).startsWith("<img src=x");
        assertThat(browser.number("all('main img').length")).isZero();
        visit();
        assertThat(text()).as("the work before the link").isEqualTo("kind: forces");
        change(() -> browser.click("#undo"));
        assertThat(text()).isEqualTo(BEAM);
    }

    @Test
    void aLinkThatIsCutOffOrTooLargeIsRefused() {
        String cut = browser.text("linkTo(%s)", BEAM);
        for (String link : List.of(cut.substring(0, cut.length() - 20), browser.text("linkTo('#'.repeat(9 << 20))"))) {
            browser.open(link);
            browser.await("all('#status')[0].textContent.includes('cut off')");
            assertThat(text()).contains("A first truss");
        }
    }

    @Test
    void theSheetAndTheTextAreDownloaded() throws IOException {
        Path downloads = Files.createDirectories(folder.resolve("downloads"));
        browser.call("Page.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        String text = BEAM.replaceFirst("title: .*", "title: My beam");
        change(() -> browser.type("#text", text));
        for (String ending : List.of("svg", "yaml")) {
            browser.click("#" + ending);
            for (int i = 0; i < 600 && !Files.exists(downloads.resolve("my-beam." + ending)); i++) {
                browser.value("new Promise((done) => setTimeout(done, 50))");
            }
        }
        assertThat(downloads.resolve("my-beam.yaml")).content().isEqualTo(text);
        Svg sheet = Svg.parse(Files.readString(downloads.resolve("my-beam.svg")));
        assertThat(sheet.measure("reaction_1")).isCloseTo(40, within(1e-6));
        assertThat(sheet.faults()).isEmpty();
        Programs.jar(downloads, "draw", "my-beam.yaml").expecting(0);
    }

    @Test
    void theCommandReplacesOnlyAPlayground() throws IOException {
        Files.writeString(folder.resolve("mine.html"), "<p>My course");
        Programs.jar(folder, "playground", "-o", "mine.html").expecting(2);
        assertThat(folder.resolve("mine.html")).hasContent("<p>My course");
        Programs.jar(folder, "playground", "-o", "site/play.html").expecting(0);
    }
}
