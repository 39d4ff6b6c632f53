package org.graphostat.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Point;
import org.graphostat.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonJarTest extends InChromium {
    private static final String TITLE = "Wand <b>&</script><!--";

    private static final String SEEN = "all(%s).filter((one) => one.getClientRects().length > 0).length";

    @BeforeAll
    static void write() throws IOException {
        Files.writeString(folder.resolve("wall.yaml"), """
                # A remark for nobody else.
                kind: earth-pressure
                title: "%s"
                wall: {height: 6}
                soil: {unit_weight: 18, friction: 30}
                ground: {slope: 15}
                claims: {thrust: 130}
                """.formatted(TITLE));
        Files.writeString(folder.resolve("beam.yaml"), """
                kind: beam
                length: 10
                supports: [0, 10]
                loads: [{type: point, at: 2, force: 50}]
                exercise: {vary: {loads.0.force: [50]}, ask: [reaction_1, max_moment]}
                """);
        Files.writeString(folder.resolve("plan.csv"), "x,y\n0,0\n2,0\n2,3\n0,3\n");
        Files.writeString(folder.resolve("plan.yaml"), "kind: section\noutline: {file: plan.csv}");
        Programs.jar(folder, "draw", "wall.yaml", "beam.yaml", "plan.yaml", "--format", "html")
                .expecting(0);
        Programs.jar(folder, "exercise", "beam.yaml", "--count", 1, "--format", "html")
                .expecting(0);
    }

    /** Where the load stands by the lever rule, from the right reaction. */
    private static double place() {
        return 10 * shown("reaction_2") / 50;
    }

    private static String words() {
        return browser.text(
                "all('text, td').filter((one) => one.getClientRects().length).map((one) => one.textContent).join()");
    }

    private static void settle() {
        browser.await("!reset.disabled && !stage.held");
    }

    @Test
    void isOneSmallFileThatKeepsUsersWordsAsWordsAndTheirCommentsOut() throws IOException {
        String page = Files.readString(folder.resolve("wall.html"));
        assertThat(page.length()).isLessThan(4_000_000);
        assertThat(page).doesNotContain("src=", "@import", "<b>&", "<!--", "nobody else");
        browser.open(folder.resolve("wall.html"));
        assertThat(browser.text("document.querySelector('h1').textContent")).isEqualTo(TITLE);
    }

    @Test
    void showsTheFinishedFigureWithoutScript() {
        browser.call("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.load(folder.resolve("beam.html").toUri().toString());
        browser.call("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        assertThat(browser.text("typeof steps.show")).isEqualTo("undefined");
        assertThat(browser.text("document.body.innerText"))
                .contains("Force polygon", "80.00")
                .doesNotContain("Next");
    }

    @Test
    void stepsAndLightsAForceEverywhere() {
        browser.open(folder.resolve("wall.html"));
        assertThat(browser.number(SEEN, "g[data-step]")).isZero();
        browser.click("#next");
        assertThat(browser.number(SEEN, "g[data-step='1']")).isPositive();
        assertThat(browser.number(SEEN, "g[data-step='2']")).isZero();
        List.of("ArrowRight", "ArrowRight", "ArrowLeft").forEach(browser::press);
        assertThat(browser.text("sentence.textContent")).isEqualTo("2 Draw trial planes from A to the ground.");
        browser.press("End");
        assertThat(browser.number("all('.later').length")).isZero();
        browser.mouse("mouseMoved", browser.middle("tr[data-link='thrust']"), false);
        assertThat(browser.number("all('#picture .glow').length")).isGreaterThan(1);
    }

    @Test
    void theMouseDragsALoadAtAnyStepAndResetBringsItBack() {
        browser.open(folder.resolve("beam.html").toUri() + "#2");
        Point left = grip("supports.0");
        Point middle = left.plus(left.to(grip("supports.1")).times(0.5));
        browser.mouse("mousePressed", grip("loads.0.at"), false);
        browser.mouse("mouseMoved", middle.plus(2, 0), false);
        browser.await("all('#results td')[0].textContent === '125.0'");
        assertThat(browser.number(SEEN, "g[data-step='2']")).isPositive();
        assertThat(browser.number(SEEN, "g[data-step='3']")).isZero();
        browser.mouse("mouseReleased", middle, false);
        settle();
        assertThat(shown("max_moment")).isEqualTo(50 * 10 / 4.0);
        browser.click("#reset");
        browser.await("reset.disabled");
        assertThat(place()).isEqualTo(2);
    }

    @Test
    void soDoAFingerAndTheKeys() {
        browser.size(390, 750, true);
        browser.open(folder.resolve("beam.html"));
        Point left = grip("supports.0");
        browser.swipe(grip("loads.0.at"), left.plus(left.to(grip("supports.1")).times(0.7)));
        settle();
        assertThat(place()).isEqualTo(7);
        browser.value("document.querySelector(%s).focus()", ".grip[title='loads.0.at']");
        browser.press("ArrowLeft");
        browser.await("!stage.view.text.includes('at: 7,')");
        assertThat(place()).isBetween(6.0, 6.99);
        assertThat(browser.text("document.activeElement.title + count.textContent"))
                .startsWith("loads.0.at0 /");
    }

    @Test
    void aSliderChangesTheThrustAndWhereNoneExistsTheLastFigureStays() {
        browser.open(folder.resolve("wall.html"));
        String slide = "Object.assign(document.querySelector(`input[name='${%s}']`), {value: %s})"
                + ".dispatchEvent(new Event('input'))";
        browser.value(slide, "ground.slope", 0);
        browser.await("all('#results td')[0].textContent === '108.0'");
        browser.value(slide, "ground.slope", 35);
        browser.await("all('#status')[0].textContent");
        assertThat(browser.text("all('#status')[0].textContent"))
                .startsWith("No solution there:")
                .contains("steep");
        browser.value("document.querySelector(`input[name='ground.slope']`).onchange()");
        settle();
        assertThat(shown("thrust")).isEqualTo(108);
        assertThat(browser.text("findings.textContent"))
                .as("a claim is for the given numbers")
                .doesNotContain("claimed");
    }

    @Test
    void pointsFromAFileTravelInThePage() {
        browser.open(folder.resolve("plan.html"));
        assertThat(shown("area")).isEqualTo(6);
        assertThat(browser.number("all('.grip').length")).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"390, 750", "360, 640", "844, 370", "1440, 850"})
    void formAndForcesAreInSightTogetherInLegibleLetters(int width, int height) {
        browser.size(width, height, width < 900);
        browser.open(folder.resolve("wall.html").toUri() + "#99");
        String inSight = "all('#picture g.heading').filter((one) => one.getBoundingClientRect().bottom < innerHeight)";
        assertThat(browser.text(inSight + ".map((one) => one.textContent).join()"))
                .contains("Section", "Force triangle");
        assertThat(browser.number("Math.min(...all('#picture [font-size]')"
                        + ".map((one) => one.getAttribute('font-size') * one.ownerSVGElement.getScreenCTM().a))"))
                .isGreaterThanOrEqualTo(11);
        assertThat(
                        browser.number(
                                "Math.max(...['#picture svg', '#next'].map((one) => all(one)[0].getBoundingClientRect().bottom))"))
                .isLessThanOrEqualTo(height + 0.5);
        assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(width);
    }

    @Test
    void followsTheDarkMode() {
        browser.call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        browser.open(folder.resolve("beam.html"));
        String red = "Number(getComputedStyle(all(%s)[0])[%s].match(/\\d+/)[0])";
        assertThat(browser.number(red, "#stage", "backgroundColor")).isLessThan(60);
        assertThat(browser.number(red, "#picture .beam [stroke]:not([class])", "stroke"))
                .isGreaterThan(200);
        browser.call("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }

    /** The left reaction is 50 × 8 / 10, and the moment under the load twice that. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "40|0,08 MNm|Right|Right",
                "ca. 39,8 kN ↑|M = 8·10^1|Right|Right",
                "-40|60|Check the sign|Not yet",
                "forty|?|cannot be marked|No answer"
            })
    void aTaskChecksAnswersAndKeepsTheSolutionBack(String reaction, String moment, String first, String second) {
        browser.open(folder.resolve("beam-exercise/worksheets/worksheet-01.html"));
        browser.press("End");
        assertThat(words()).contains("50\u00a0kN").doesNotContain("40.00", "80.00");
        browser.type("[name='reaction_1']", reaction);
        browser.type("[name='max_moment']", moment);
        browser.click("#check");
        browser.await("all('#task output')[1].textContent");
        assertThat(browser.text("all('#task output')[0].textContent")).contains(first);
        assertThat(browser.text("all('#task output')[1].textContent")).contains(second);
        browser.click("#reveal");
        browser.press("End");
        assertThat(words()).contains("40.00", "80.00");
    }
}
