package org.graphostat.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.graphostat.construction.Shape;
import org.graphostat.internal.kinds.ProblemFile;
import org.junit.jupiter.api.Test;

/** What a studio can drag in earth-pressure problems and embedded structures. */
class HandlesTest {
    private static final String SOIL = "soil: {unit_weight: 18, friction: 30}\n";

    /** Each path that a handle changes, with the handle's coordinate on its own board. */
    private static Map<String, Double> handles(String yaml) {
        Map<String, Double> found = new HashMap<>();
        ProblemFile.solve(yaml, Path.of("")).construction().views().stream()
                .flatMap(view -> view.layers().stream())
                .flatMap(layer -> layer.elements().stream())
                .forEach(element -> {
                    if (element.shape() instanceof Shape.Handle handle) {
                        found.put(handle.xKey(), handle.at().x());
                        found.put(handle.yKey(), handle.at().y());
                    }
                });
        return found;
    }

    private static void stand(String yaml, Map<String, Number> expected) {
        Map<String, Double> found = handles(yaml);
        expected.forEach(
                (key, value) -> assertThat(found.get(key)).as(key).isCloseTo(value.doubleValue(), within(1e-9)));
    }

    @Test
    void everyListedPointHasItsHandleEvenIfItIsNoCorner() {
        stand(
                "kind: earth-pressure\nwall: {back: [[0, 0], [0, 2], [0, 4], [-1, 6]]}\nground: {points: [[-1, 6], [2, 7], [2, 7], [9, 7]]}\n"
                        + SOIL,
                Map.of(
                        "wall.back.0.1",
                        0,
                        "wall.back.1.1",
                        2,
                        "wall.back.2.1",
                        4,
                        "wall.back.3.0",
                        -1,
                        "ground.points.0.0",
                        -1,
                        "ground.points.0.1",
                        6,
                        "ground.points.3.0",
                        9));
    }

    @Test
    void theGroundsFirstPointGoesWithTheHeightOfAnUprightWall() {
        String yaml = "kind: earth-pressure\nwall: {height: 6}\nground: {points: [[0, 6], [9, 7]]}\n" + SOIL;
        stand(yaml, Map.of("wall.height", 6, "ground.points.0.1", 6));
        assertThat(handles(yaml)).doesNotContainKeys("ground.points.0.0", "wall.back.1.1");
    }

    @Test
    void depthsLieOnBoardsThatRunDownward() {
        stand(
                "kind: sheet-pile\nretained_height: 6\nanchor: {depth: 1.5}\nembedment: 4\nwater: {depth: 2, front_depth: 3}\nsoil: {preset: sand-saturated}",
                Map.of(
                        "retained_height",
                        6,
                        "anchor.depth",
                        1.5,
                        "embedment",
                        4,
                        "water.depth",
                        2,
                        "water.front_depth",
                        3));
        stand(
                "kind: anchor\nplate: {top: 1, bottom: 2}\nforce: 30\nwall: {depth: 7, distance: 9}\n" + SOIL,
                Map.of("plate.top", 1, "plate.bottom", 2, "wall.depth", 7, "wall.distance", 9));
        stand(
                "kind: pile\npile: {length: 8, side: 0.3, friction: 20}\n" + SOIL,
                Map.of("pile.length", 8, "pile.side", 0.3));
        stand(
                "kind: cofferdam\nheight: 5\nwidth: 4\nwater: {level: 4.5}\n" + SOIL,
                Map.of("height", 5, "width", 4, "water.level", 4.5));
        stand(
                "kind: concrete-plug\nhead: 6\nplug: {width: 7, unit_weight: 23, thickness: 2}",
                Map.of("head", 6, "plug.width", 7, "plug.thickness", 2));
    }
}
