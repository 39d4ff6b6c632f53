package org.graphostat.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportLineTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    private static Segment level(double y) {
        return new Segment(new Point(0, y), new Point(3, y));
    }

    @ParameterizedTest
    @CsvSource({
        // e, toe and heel by N / b (1 ± 6 e / b), contact, peak
        "0, 30, 30, 3, 30",
        "0.25, 45, 15, 3, 45",
        "0.5, 60, 0, 3, 60",
        "1, 90, -30, 1.5, 120",
        "-1, -30, 90, 1.5, 120",
        "2, 150, -90, 0, Infinity"
    })
    void aJointFollowsTheTrapezoidRuleAtAnySlope(double e, double toe, double heel, double contact, double peak) {
        for (double slope : new double[] {0, 25, 90, 200}) {
            Line face = Line.at(new Point(4, -2), slope);
            Force force = new Force(face.point(1.5 - e), new Vector(-20, -90).turned(slope));
            Joint joint = Joint.under(new Segment(face.origin(), face.point(3)), List.of(force));
            assertThat(joint.normal()).isCloseTo(90, CLOSE);
            assertThat(joint.shear()).isCloseTo(20, CLOSE);
            assertThat(joint.eccentricity()).isCloseTo(e, CLOSE);
            assertThat(joint.toeStress()).isCloseTo(toe, CLOSE);
            assertThat(joint.heelStress()).isCloseTo(heel, CLOSE);
            assertThat(joint.contact()).isCloseTo(contact, CLOSE);
            assertThat(joint.peakStress()).isCloseTo(peak, CLOSE);
            assertThat(joint.opens()).isEqualTo(Math.abs(e) > 0.5);
            assertThat(joint.stands()).isEqualTo(Math.abs(e) < 1.5);
        }
    }

    @Test
    void aJointThatIsPulledHasNoCentreAndNoStress() {
        Joint joint = Joint.under(level(0), List.of(Force.weight(new Point(1, 1), -5)));
        assertThat(joint.normal()).isEqualTo(-5);
        assertThat(joint.centre()).isEmpty();
        assertThat(joint.stands()).isFalse();
        assertThat(List.of(joint.eccentricity(), joint.toeStress(), joint.contact(), joint.peakStress()))
                .allMatch(value -> value.isNaN());
    }

    /** Under water to its top, e = w z² / (6 γ b) at the depth z of a rectangular wall. */
    @Test
    void inARectangularDamTheLineIsAParabola() {
        List<SupportLine.Course> courses = new ArrayList<>();
        for (int z = 1; z <= 5; z++) {
            courses.add(new SupportLine.Course(
                    level(-z),
                    List.of(
                            Force.weight(new Point(1.5, 0.5 - z), 24 * 3),
                            new Force(new Point(3, 0.5 - z), new Vector(-10 * (z - 1), 0)),
                            new Force(new Point(3, 1.0 / 3 - z), new Vector(-5, 0)))));
        }
        SupportLine line = SupportLine.of(courses);
        assertThat(line.centres()).hasSize(5);
        for (int z = 1; z <= 5; z++) {
            assertThat(line.centres().get(z - 1).x()).isCloseTo(1.5 - 10.0 * z * z / (6 * 24 * 3), CLOSE);
            assertThat(line.centres().get(z - 1).y()).isCloseTo(-z, CLOSE);
        }
        assertThat(line.base().shear()).isCloseTo(10 * 5 * 5 / 2.0, CLOSE);
    }

    @Test
    void aCoupleIsHandedDownThroughAJointWithoutPressure() {
        List<Force> couple = List.of(Force.weight(new Point(0, 2), 4), Force.weight(new Point(3, 2), -4));
        SupportLine line = SupportLine.of(List.of(
                new SupportLine.Course(level(1), couple),
                new SupportLine.Course(level(0), List.of(Force.weight(new Point(1.5, 0.5), 48)))));
        assertThat(line.centres()).hasSize(1);
        assertThat(line.base().eccentricity()).isCloseTo(12.0 / 48, CLOSE);
    }

    @Test
    void thereIsNoLineWithoutAJoint() {
        assertThatIllegalArgumentException().isThrownBy(() -> SupportLine.of(List.of()));
    }
}
