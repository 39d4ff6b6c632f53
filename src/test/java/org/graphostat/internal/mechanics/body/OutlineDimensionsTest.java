package org.graphostat.internal.mechanics.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Point;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;

class OutlineDimensionsTest {
    private static final Outline STEPPED = outline(10, 400, 12.8, 400, 12.8, 402, 12.3, 402, 12.3, 406, 10.925, 406);

    @Test
    void chainsPartHeightAndWidthAtTheCorners() {
        OutlineDimensions dimensions = OutlineDimensions.of(STEPPED);
        assertThat(labels(board -> dimensions.heights(board, "H"))).containsExactly("2", "4", "H = 6 m");
        assertThat(labels(board -> dimensions.widths(board, "b")))
                .containsExactly("0.925", "1.375", "0.5", "b = 2.8 m");
        assertThat(labels(board -> dimensions.widthsClearOfTheBack(board, 0)))
                .containsExactly("0.925", "1.375", "0.5", "2.3");
    }

    @Test
    void cornersPivotAndJointsAreInTheProblemsOwnCoordinates() {
        OutlineDimensions dimensions = OutlineDimensions.of(STEPPED);
        assertThat(plain(dimensions.given()))
                .isEqualTo("Outline: (10, 400), (12.8, 400), (12.8, 402), (12.3, 402), (12.3, 406), (10.925, 406)");
        assertThat(labels(board -> dimensions.pivot(board, "D", STEPPED.toe()))).containsExactly("D (10, 400)");
        assertThat(plain(OutlineDimensions.joints(STEPPED, List.of(4.5, 2.0))))
                .isEqualTo("Joints: 3, the base and y = 404.5, 402");
        assertThat(plain(OutlineDimensions.joints(STEPPED, STEPPED.levels(60))))
                .isEqualTo("Joints: 60, evenly spaced, the base among them");
        assertThat(plain(OutlineDimensions.joints(STEPPED, STEPPED.levels(7))))
                .isEqualTo("Joints: 7, evenly spaced, the base among them");
    }

    @Test
    void aHeelIsDimensionedOnlyIfTheChainPassesItOver() {
        OutlineDimensions passed = new OutlineDimensions(
                List.of(Point.ORIGIN, new Point(4, 0), new Point(4, 0.85), new Point(2, 6), new Point(0, 0.7)),
                Point.ORIGIN);
        assertThat(labels(passed::heel)).containsExactly("0.85");
        assertThat(labels(OutlineDimensions.of(STEPPED)::heel)).isEmpty();
    }

    @Test
    void aThinCrestIsDimensionedAndASlightTaperIsNot() {
        OutlineDimensions thin =
                OutlineDimensions.of(outline(0, 0, 4, 0, 4, 0.5, 1.15, 0.55, 1.1, 6, 1, 6, 1, 0.5, 0, 0.5));
        assertThat(labels(board -> thin.heights(board, "H"))).containsExactly("0.5", "5.5", "H = 6 m");
        assertThat(labels(board -> thin.widths(board, ""))).containsExactly("1", "0.1", "2.9");
    }

    @Test
    void aCurveHasItsOverallSizesOnly() {
        List<Point> corners = new Circle(Point.ORIGIN, 1).arc(0, 360);
        OutlineDimensions round = new OutlineDimensions(corners.subList(1, corners.size()), Point.ORIGIN);
        assertThat(labels(board -> round.heights(board, "h"))).containsExactly("h = 2 m");
        assertThat(plain(round.listed())).endsWith("corners, between (−1, −1) and (1, 1)");
    }

    private static Outline outline(double... numbers) {
        return Outline.read(
                IntStream.range(0, numbers.length / 2)
                        .mapToObj(i -> new Point(numbers[2 * i], numbers[2 * i + 1]))
                        .toList(),
                "outline");
    }

    private static List<String> labels(Consumer<Board> drawing) {
        Draft draft = new Draft(Text.NONE);
        drawing.accept(draft.board(Text.NONE, Quantity.LENGTH));
        return draft.finish().views().get(0).layers().get(0).elements().stream()
                .flatMap(element -> element.label().stream())
                .map(label -> plain(label.text()))
                .toList();
    }

    private static String plain(Text text) {
        return text.plain(Language.EN, Units.SI);
    }
}
