package org.graphostat.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.graphostat.Drawing;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Element;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.print.Paper;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunicularTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    /** On a span of 10, the supports carry 28 and 22. */
    private static final List<Force> LOADS = List.of(weight(2, 30), weight(8, 20));

    private static final Line ROLLER = Line.vertical(new Point(10, 0));

    private static Force weight(double x, double size) {
        return Force.weight(new Point(x, 0), size);
    }

    private static void expect(Vector found, double x, double y) {
        assertThat(found.x()).isCloseTo(x, CLOSE);
        assertThat(found.y()).isCloseTo(y, CLOSE);
    }

    private static double moment(List<Force> forces) {
        return forces.stream()
                .mapToDouble(force -> force.at().x() * force.vector().y()
                        - force.at().y() * force.vector().x())
                .sum();
    }

    @Test
    void aForceKeepsItsMomentWhenSlidOrParted() {
        Force force = new Force(new Point(2, 1), new Vector(3, 4));
        assertThat(force.size()).isEqualTo(5);
        assertThat(force.momentAbout(Point.ORIGIN)).isCloseTo(2 * 4 - 3, CLOSE);
        assertThat(force.horizontalPart().momentAbout(Point.ORIGIN)).isCloseTo(-3, CLOSE);
        assertThat(force.verticalPart().times(-2).momentAbout(Point.ORIGIN)).isCloseTo(-16, CLOSE);
        expect(Point.ORIGIN.to(force.slidTo(Line.horizontal(Point.ORIGIN)).at()), 1.25, 0);
        assertThat(force.slidTo(force.line().parallel(Point.ORIGIN))).isEqualTo(force);
    }

    @Test
    void thePolygonLaysForcesEndToEnd() {
        ForcePolygon polygon = ForcePolygon.of(LOADS);
        assertThat(polygon.corners()).containsExactly(Point.ORIGIN, new Point(0, -30), new Point(0, -50));
        assertThat(polygon.isClosed()).isFalse();
        // The steepest ray from this pole is the hypotenuse of a 3-4-5 triangle.
        assertThat(polygon.sharpest(new Point(30, -40))).isCloseTo(0.6, CLOSE);
        assertThat(polygon.sharpest(polygon.clearPole())).isGreaterThan(0.3);
        assertThatThrownBy(() -> polygon.corners().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @ParameterizedTest
    @CsvSource({"40, -28", "25, 10", "-15, -70"})
    void anyPoleGivesTheReactionsAndMomentsOfABeam(double x, double y) {
        Funicular funicular = Funicular.of(LOADS, new Point(x, y), Point.ORIGIN);
        Funicular.Closing closing = funicular.close(ROLLER);
        expect(closing.pin().vector(), 0, 28);
        expect(closing.roller().vector(), 0, 22);
        for (int i = 0; i < 2; i++) {
            Point knot = funicular.knots().get(i);
            double ordinate = closing.line().line().meet(Line.vertical(knot)).y() - knot.y();
            assertThat(ordinate * x).isCloseTo(i == 0 ? 28 * 2 : 22 * 2, CLOSE);
        }
        assertThat(funicular.resultant().orElseThrow().at().x()).isCloseTo(4.4, CLOSE);
        assertThat(funicular.momentAbout(Point.ORIGIN)).isCloseTo(-220, CLOSE);
    }

    @Test
    void anInclinedRollerPushesAgainstThePin() {
        Funicular.Closing closing =
                Funicular.of(LOADS, new Point(40, -20), Point.ORIGIN).close(Line.at(new Point(10, 0), 135));
        expect(closing.roller().vector(), -22, 22);
        expect(closing.pin().vector(), 22, 28);
    }

    @Test
    void anyForcesKeepTheirSumAndMomentAndAreHeldByTheReactions() {
        Random random = new Random(12);
        for (int trial = 0; trial < 200; trial++) {
            List<Force> forces = new ArrayList<>();
            for (int i = 0; i <= trial % 7; i++) {
                forces.add(new Force(
                        new Point(random.nextGaussian(), random.nextGaussian()),
                        new Vector(random.nextGaussian(), random.nextGaussian())));
            }
            Force resultant = Funicular.resultant(forces).orElseThrow();
            expect(resultant.vector().minus(Force.sum(forces)), 0, 0);
            assertThat(moment(List.of(resultant))).isCloseTo(moment(forces), CLOSE);
            Funicular.Closing closing = Funicular.of(
                            forces, ForcePolygon.of(forces).clearPole(), new Point(-3, 1))
                    .close(Line.at(new Point(4, 0), 70));
            forces.addAll(List.of(closing.pin(), closing.roller()));
            expect(Force.sum(forces), 0, 0);
            assertThat(moment(forces)).isCloseTo(0, CLOSE);
        }
    }

    @Test
    void aCoupleHasAMomentAndReactionsButNoResultant() {
        List<Force> couple = List.of(weight(2, 5), weight(6, -5));
        assertThat(Funicular.resultant(couple)).isEmpty();
        assertThat(Funicular.centre(couple)).isEmpty();
        assertThat(moment(Funicular.composed(couple))).isCloseTo(20, CLOSE);
        assertThat(Funicular.moment(couple, new Point(7, -3))).isCloseTo(20, CLOSE);
        expect(
                Funicular.of(couple, new Point(4, 1), Point.ORIGIN)
                        .close(ROLLER)
                        .roller()
                        .vector(),
                0,
                -2);
    }

    @Test
    void forcesOfNoSizeChangeNothing() {
        assertThat(Funicular.composed(List.of(weight(1, 0)))).isEmpty();
        assertThat(Funicular.moment(List.of(), Point.ORIGIN)).isZero();
        List<Force> forces = List.of(LOADS.get(0), weight(5, 0), LOADS.get(1));
        expect(
                Funicular.of(forces, new Point(40, 0), Point.ORIGIN)
                        .close(ROLLER)
                        .pin()
                        .vector(),
                0,
                28);
    }

    @Test
    void theCentreOfWeightsIsTheirWeightedMean() {
        Point centre = Funicular.centre(List.of(Force.weight(new Point(0, 4), 1), Force.weight(new Point(8, 0), 3)))
                .orElseThrow();
        expect(Point.ORIGIN.to(centre), 6, 1);
    }

    @Test
    void aPoleNextToTheLoadLineStillGivesTheRightKnot() {
        Point knot =
                Funicular.of(LOADS, new Point(1e-8, -20), Point.ORIGIN).knots().get(0);
        assertThat(knot.x()).isCloseTo(2, CLOSE);
        assertThat(knot.y()).isCloseTo(-2 * 20 / 1e-8, within(1.0));
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Funicular.of(LOADS, new Point(0, 7), Point.ORIGIN))
                .withMessageContaining("in line with force 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Funicular.of(LOADS, new Point(0, -30), Point.ORIGIN))
                .withMessageContaining("corner");
        Funicular funicular = Funicular.of(LOADS, new Point(50, 0), Point.ORIGIN);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> funicular.close(Line.horizontal(new Point(10, 0))))
                .withMessageContaining("through the pin");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> funicular.close(Line.at(new Point(10, 0), 45)))
                .withMessageContaining("another pole");
    }

    private static Construction beam() {
        Draft draft = new Draft(Text.of("Beam"));
        Board site = draft.board(Text.of("Form diagram"), Quantity.LENGTH);
        Board plan = draft.board(Text.of("Force plan"), Quantity.FORCE);
        draft.step(Text.of("Draw the funicular and close it."));
        Funicular funicular = Funicular.of(LOADS, new Point(40, -20), Point.ORIGIN);
        Funicular.Closing closing = funicular.close(ROLLER);
        funicular.polygon().draw(plan, Role.LOAD).get(1).label("Q");
        funicular.drawRays(plan, "O");
        funicular.drawStrings(site, closing.line().from(), closing.line().to());
        closing.draw(site, plan);
        Point divide = closing.ray().to();
        plan.measure(new Topic("left", Text.of("Left"), Quantity.FORCE), divide, Point.ORIGIN);
        plan.measure(
                new Topic("right", Text.of("Right"), Quantity.FORCE),
                funicular.polygon().end(),
                divide);
        return draft.finish();
    }

    @Test
    void aUsersFigureIsDrawnAndCheckedAgainstTheirValues() {
        Drawing drawing = Drawing.of("Beam", Units.SI, beam(), Map.of("right", 22.0));
        assertThat(drawing.keys()).containsExactly("left", "right");
        assertThat(drawing.computed("left")).isEmpty();
        assertThat(drawing.computed("right")).hasValue(22);
        assertThat(drawing.isConfirmed()).isTrue();
        String sheet = drawing.svg(Paper.A4, Language.EN).get(0);
        assertThat(sheet).contains("closing line");
        assertThat(Svg.parse(sheet).faults()).isEmpty();
        assertThat(Svg.parse(sheet).measure("left")).isCloseTo(28, within(1e-6));
    }

    @Test
    void aUsersValueThatDisagreesIsReported() {
        Drawing off = Drawing.of("Beam", Units.SI, beam(), Map.of("right", 22.01));
        assertThat(off.isConfirmed()).isFalse();
        assertThat(off.warnings(Language.EN)).singleElement().asString().contains("right");
        assertThat(Drawing.of("Beam", Units.SI, beam(), Map.of("right", 22.01), 1e-3)
                        .isConfirmed())
                .isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.of("Beam", Units.SI, beam(), Map.of("rihgt", 22.0)))
                .withMessageContainingAll("rihgt", "[left, right]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Drawing.of("Beam", Units.SI, beam(), Map.of("right", Double.NaN)));
        assertThatIllegalArgumentException().isThrownBy(() -> Drawing.of("Beam", Units.SI, beam(), Map.of(), -1));
    }

    @Test
    void anOuterStringStaysParallelToItsRayWhereverItIsToldToEnd() {
        Draft draft = new Draft(Text.NONE);
        Funicular funicular = Funicular.of(LOADS, new Point(40, -20), Point.ORIGIN);
        funicular.drawStrings(draft.board(Text.NONE, Quantity.LENGTH), new Point(-1, 3), new Point(10, 0));
        List<Element> strings = draft.finish().views().get(0).layers().get(0).elements();
        // The rays from (0, 0), (0, −30) and (0, −50) to the pole.
        double[] slopes = {-0.5, 0.25, 0.75};
        for (int i = 0; i < slopes.length; i++) {
            List<Point> ends = strings.get(i).shape().points();
            Vector along = ends.get(0).to(ends.get(1));
            assertThat(along.y() / along.x()).isCloseTo(slopes[i], CLOSE);
        }
    }
}
