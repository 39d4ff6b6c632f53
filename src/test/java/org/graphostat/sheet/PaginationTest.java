package org.graphostat.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.Drawing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rectangles of known shapes, laid out through the public API. */
class PaginationTest {
    private static void rectangle(Draft draft, String title, double width, double height) {
        draft.board(Text.verbatim(title), Quantity.LENGTH)
                .area(Role.MASONRY, new Region(new Box(0, 0, width, height).corners()));
    }

    private static List<Page> pages(Draft draft) {
        return Sheet.of(Report.of("", "", Units.SI, draft.finish(), List.of()), Paper.A4, Language.EN);
    }

    private static double scale(Page page, int view) {
        return page.plots().get(view).scales().get(0).perMillimetre();
    }

    private static List<String> lines(List<Page> pages) {
        return pages.stream()
                .flatMap(page -> Svg.parse(SvgWriter.write(page)).texts().stream())
                .toList();
    }

    @Test
    void flatGroupsShareASheetAtTheScaleThatEachHasAlone() {
        Draft alone = new Draft(Text.NONE);
        rectangle(alone, "First", 17, 4);
        Draft both = new Draft(Text.NONE);
        rectangle(both, "First", 17, 4);
        both.nextSheet();
        rectangle(both, "Second", 17, 4);
        assertThat(pages(both)).hasSize(1);
        assertThat(Drawing.of("", Units.SI, both.finish()).svg(Paper.A4, Language.EN))
                .as("a user's own")
                .hasSize(2);
        assertThat(List.of(scale(pages(both).get(0), 0), scale(pages(both).get(0), 1)))
                .containsOnly(scale(pages(alone).get(0), 0));
    }

    @Test
    void aFigureDoesNotShrinkToSaveASheetAndTakesTheWidthOfAnEmptyColumn() {
        Draft draft = new Draft(Text.NONE);
        rectangle(draft, "First", 16, 16);
        draft.nextSheet();
        rectangle(draft, "Second", 26, 10);
        List<Page> pages = pages(draft);
        assertThat(pages).hasSize(2);
        assertThat(List.of(scale(pages.get(0), 0), scale(pages.get(1), 0))).containsOnly(0.1);
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "90, 1", "400, 4"})
    void notesRunOnBelowAFlatFigureAndNoLineIsLost(int count, int sheets) {
        Draft draft = new Draft(Text.NONE);
        rectangle(draft, "First", 17, 4);
        List<String> given =
                IntStream.range(0, count).mapToObj(i -> "Line " + i).toList();
        given.forEach(line -> draft.given(Text.verbatim(line)));
        List<Page> pages = pages(draft);
        assertThat(pages).hasSize(sheets);
        assertThat(lines(pages).stream().filter(line -> line.startsWith("Line")))
                .containsExactlyElementsOf(given);
        assertThat(pages)
                .allSatisfy(page ->
                        assertThat(Svg.parse(SvgWriter.write(page)).faults()).isEmpty());
    }

    @Test
    void stepsThatBeginInALaterFigureStandBesideIt() {
        Draft draft = new Draft(Text.NONE);
        rectangle(draft, "First", 16, 16);
        draft.nextSheet();
        Board later = draft.board(Text.verbatim("Second"), Quantity.LENGTH);
        IntStream.range(0, 25).forEach(i -> draft.given(Text.verbatim("Line " + i)));
        for (int i = 0; i < 10; i++) {
            draft.step(Text.verbatim("Step " + i + " and more".repeat(10)));
            later.area(Role.MASONRY, new Region(new Box(0, 0, 16, 16).corners()));
        }
        List<Page> pages = pages(draft);
        assertThat(pages).hasSize(2);
        assertThat(lines(pages.subList(0, 1))).contains("Line 24").noneMatch(line -> line.startsWith("Step"));
        assertThat(lines(pages.subList(1, 2))).contains("Construction").anyMatch(line -> line.startsWith("Step 0"));
    }
}
