package org.graphostat.internal.kinds.arch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.outcome;

import java.util.List;
import java.util.Set;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.testing.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ring and the loads that both routes start from, against the curves' own equations. */
class ArchGivenTest {
    private static final String GABLE = "points: [[10, 0], [14, 4], [18, 0]]";

    private static String text(String ring, String keys) {
        return "kind: arch;arch: {unit_weight: 20, " + (ring.contains("thickness") ? "" : "thickness: 0.5, ") + ring
                + "};" + keys;
    }

    private static Arch read(String ring, String keys) {
        return (Arch) Problems.given(text(ring, keys));
    }

    /** Zero on the centre line: a circle of radius 5, two of radius 8.5, an ellipse and a parabola. */
    private static double off(String shape, Point at) {
        return switch (shape) {
            case "circular" -> at.distance(new Point(0, -3)) - 5;
            case "pointed" -> new Point(Math.abs(at.x()), at.y()).distance(new Point(-5.5, 0)) - 8.5;
            case "elliptical" -> Math.hypot(at.x() / 4, at.y() / 3) - 1;
            default -> at.y() - 3 * (1 - at.x() * at.x() / 16);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "circular, 8, 2, 5",
        "pointed, 6, 6.48074069840786, 8.5",
        "elliptical, 8, 3, 2.25",
        "parabolic, 8, 3, 2.6666667"
    })
    void equalVoussoirsHaveJointsSquareToTheCurve(String shape, double span, double rise, double tightest) {
        Arch arch =
                read("shape: %s, span: %s, rise: %s, voussoirs: 40, thickness: 0.1".formatted(shape, span, rise), "");
        List<Segment> joints = arch.joints(0.1);
        assertThat(joints).hasSize(41);
        assertThat(spelt(List.of(
                        joints.get(0).middle(),
                        joints.get(20).middle(),
                        joints.get(40).middle())))
                .isEqualTo(spelt(List.of(new Point(-span / 2, 0), new Point(0, rise), new Point(span / 2, 0))));
        double chord = joints.get(0).middle().distance(joints.get(1).middle());
        for (int i = 1; i < 20; i++) {
            for (Segment joint : List.of(joints.get(i), joints.get(40 - i))) {
                assertThat(off(shape, joint.middle())).isCloseTo(0, within(1e-9));
                assertThat(off(shape, joint.middle().along(joint.vector().normal(), 1e-4)))
                        .isCloseTo(0, within(1e-8));
                assertThat(off(shape, joint.to())).isPositive();
                assertThat(joint.length()).isCloseTo(0.1, within(1e-12));
            }
            assertThat(joints.get(i).middle().distance(joints.get(i + 1).middle()))
                    .isCloseTo(chord, within(1e-3 * chord));
        }
        assertThat(arch.axis().tightest()).isCloseTo(tightest, within(1e-3));
    }

    @Test
    void aKinkIsMitredAndNoJointRunsIntoTheMitre() {
        List<Segment> joints = read(GABLE + ", voussoirs: 16, thickness: 1.4142135623730951", "")
                .joints(Math.sqrt(2));
        // Of joints 0.707 apart, the one to either side of the ridge would end at its inner corner.
        assertThat(joints).hasSize(15);
        assertThat(spelt(List.of(
                        joints.get(6).middle(),
                        joints.get(7).from(),
                        joints.get(7).to(),
                        joints.get(8).middle())))
                .isEqualTo("3,3 4,3 4,5 5,3");
        assertThat(read(GABLE + ", voussoirs: 5", "").stones()).hasSize(4);
    }

    @Test
    void fillIsMeasuredFromTheHighestPointOfTheExtrados() {
        Arch between = read(
                "radius: 4, voussoirs: 3",
                "fill: {cover: 1, unit_weight: 18};loads: [{type: distributed, intensity: 2}]");
        assertThat(between.fillLevel(0.5)).isCloseTo(5.25, within(1e-12));
        assertThat(between.hasSingleLoad()).isFalse();
        assertThat(read(GABLE, "").fillLevel(Math.sqrt(2))).isCloseTo(5, within(1e-12));
    }

    @Test
    void aLoadIsSharedAmongTheVoussoirsUnderIt() {
        Arch arch = read(
                GABLE + ", voussoirs: 2",
                "loads: [{type: point, at: 14.000000004, force: 8}, {type: point, at: 13.999999996, force: 6}, {type: point, at: 15, force: 5}, {type: distributed, from: 11, to: 16, intensity: 2}, {type: distributed, from: 15, intensity: 1}]");
        assertThat(arch.loads().subList(0, 7).stream()
                        .map(load -> load.stone() + ":" + spelt(new Point(load.x(), load.force()))))
                .containsExactly("0:4,4", "1:4,4", "0:4,3", "1:4,3", "1:5,5", "0:2.5,6", "1:5,4");
        assertThat(arch.given())
                .extracting(Arch.Given::written)
                .containsExactly(Set.of(), Set.of(), Set.of(), Set.of("from", "to"), Set.of("from"));
        assertThat(read(GABLE + ", voussoirs: 2", "loads: [{type: point, at: 14.00000002, force: 8}]")
                        .loads())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            radius: 4 | 4,0 0,4.25 | arch.radius arch.thickness
            shape: parabolic, span: 8, rise: 3 | 4,0 0,3 0,3.25 | arch.span arch.rise arch.thickness
            points: [[10, 0], [12, 2], [16, 2], [18, 0]] | 0,0 2,2 6,2 8,0 4,2.25 | arch.points.0.0 arch.points.1.0 arch.points.2.0 arch.points.3.0 arch.thickness
            """)
    void whatTheFileGivesCanBeDragged(String ring, String places, String keys) {
        List<Shape.Handle> handles = read(ring, "").handles();
        assertThat(spelt(handles.stream().map(Shape.Handle::at).toList())).isEqualTo(places);
        assertThat(handles.stream().map(handle -> handle.xKey().isEmpty() ? handle.yKey() : handle.xKey()))
                .containsExactly(keys.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            points: [[0, 0], [0, 1], [0, 2], [2, 3], [4, 2], [4, 1], [4, 0]] | title: x | drawn
            points: [[0, 0], [0, 2], [0, 1], [2, 3], [4, 0]] | title: x | turns back
            points: [[0, 0], [2, 3], [4, 2], [4, 0], [4, 1]] | title: x | turns back
            points: [[0, 0], [2, 3], [1, 4], [4, 0]] | title: x | turns back
            points: [[0, 0], [2, 2], [4, 0]], thickness: 3.8 | title: x | keep it below 3.8
            shape: pointed, span: 8, rise: 4 | title: x | more than half its span
            shape: pointed, span: 8, rise: 5 | title: x | drawn
            span: 8, rise: 8 | title: x | drawn
            span: 8, rise: 8.1 | title: x | hardly an arch
            radius: 4, opening: 181 | fill: {unit_weight: 18} | horseshoe
            radius: 4, opening: 180.00000001, thickness: 0.05 | fill: {unit_weight: 18} | drawn
            radius: 4 | abutment: {width: 0.4, height: 2} | at least 0.5
            radius: 4 | abutment: {width: 0.4999999998, height: 2} | drawn
            radius: 4 | abutment: {width: 0.499999999, height: 2} | at least 0.5
            points: [[10, 0], [10, 2], [18, 2], [18, 0]] | loads: [{type: point, at: 18.25000002, force: 5}] | from x = 9.75 to 18.25
            points: [[10, 0], [10, 2], [18, 2], [18, 0]] | loads: [{type: point, at: 18.250000008, force: 5}] | drawn
            points: [[10, 0], [10, 2], [18, 2], [18, 0]] | loads: [{type: distributed, from: 12, to: 12, intensity: 5}] | does not lie on the extrados
            """)
    void isDrawnOrRefused(String ring, String keys, String said) {
        assertThat(outcome(text(ring, keys))).contains(said);
    }
}
