package org.graphostat.internal.kinds.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphostat.testing.Places.spelt;
import static org.graphostat.testing.Problems.outcome;

import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.testing.Problems;
import org.graphostat.text.Language;
import org.graphostat.text.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The joints, bars and supports that both routes start from. */
class TrussGivenTest {
    private static final String TRIANGLE =
            "kind: truss;nodes: {A: [0, 0], B: [4, 0], C: [2, 3]};members: [[A, B], [B, C], [C, A]];loads: {C: [0, -10]};";

    private static Framework read(String keys) {
        return ((Truss) Problems.given(keys)).truss();
    }

    @ParameterizedTest
    @CsvSource({"4, 11", "8, 27"})
    void aFinksStrutsStandSquareOnItsRafters(int panels, int bars) {
        Generator.Frame frame = new Generator(Generator.Pattern.FINK, 12, 3.5, panels, true, 0, 0).frame();
        assertThat(frame.members()).hasSize(bars);
        Map<String, Point> at = frame.joints();
        assertThat(at.get("U1").to(at.get("L1")).dot(at.get("L0").to(at.get("U1"))))
                .isCloseTo(0, within(1e-9));
        assertThat(at.get("L1").x() + at.get("L" + panels / 2).x()).isCloseTo(12, within(1e-9));
    }

    @Test
    void windPressesOnTheLeftRafterAloneAndIsNamed() {
        Generator roof = new Generator(Generator.Pattern.WARREN, 8, 3, 5, true, 2, 5);
        assertThat(spelt(roof.frame().loads().values().stream().reduce(Point.ORIGIN, Point::plus, (one, other) -> one)))
                .isEqualTo("15,-36");
        assertThat(roof.description().plain(Language.EN, Units.SI)).contains("load 2", "wind 5");
        assertThat(new Generator(Generator.Pattern.HOWE, 8, 3, 4, false, 0, 0)
                        .description()
                        .plain(Language.EN, Units.SI))
                .doesNotContain("load", "wind");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            supports: {A: pin, B: roller} | 0 | 0,-1
            supports: {A: pin, B: roller} | 1 | 0,-1
            supports: {C: pin, B: roller} | 2 | 0,1
            supports: {A: roller, C: pin} | 0 | 0,-1
            supports: {A: pin, C: roller} | 2 | 0,1
            supports: {C: pin, B: {roller: 0}} | 1 | 1,0
            """)
    void theGroundLiesWhereNoBarIs(String supports, int joint, String side) {
        assertThat(spelt(Point.ORIGIN.plus(Grounds.of(read(TRIANGLE + supports), joint))))
                .isEqualTo(side);
    }

    /** The truss hangs from A and B, with its third joint at a depth. */
    @ParameterizedTest
    @CsvSource({"1, '0,-1'", "2, '0,-1'", "3, '0,-1'", "9, '0,1'"})
    void anUnderslungTrussStandsOnTheGroundUnlessItsBarsPierceTheSigns(int depth, String side) {
        Framework truss = read(TRIANGLE.replace("[2, 3]", "[2, -" + depth + "]") + "supports: {A: pin, B: roller}");
        for (int joint : truss.supports()) {
            assertThat(spelt(Point.ORIGIN.plus(Grounds.of(truss, joint)))).isEqualTo(side);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, '-1,0'", "-3, '1,0'"})
    void aBracketHasBothSupportsOnItsWall(int reach, String side) {
        Framework truss = read(TRIANGLE.replace("[4, 0]", "[0, 2]").replace("[2, 3]", "[" + reach + ", 2]")
                + "supports: {A: pin, B: {roller: 0}}");
        for (int joint : truss.supports()) {
            assertThat(spelt(Point.ORIGIN.plus(Grounds.of(truss, joint)))).isEqualTo(side);
        }
    }

    @Test
    void aReactionIsTiedToItsGreaterPart() {
        Framework truss = read(TRIANGLE + "supports: {A: pin, B: roller}");
        assertThat(List.of(truss.reactionLink(0, new Vector(-2, 1)), truss.reactionLink(0, new Vector(1, 1))))
                .containsExactly("reaction.A.x", "reaction.A.y");
    }

    @Test
    void roundingGrowsWithTheForcesButNotWithTheUnitOfLength() {
        String keys = TRIANGLE + "supports: {A: pin, B: roller}";
        double gross = read(keys).gross(20);
        assertThat(gross).isBetween(20.0, 400.0);
        assertThat(read(keys).gross(40)).isCloseTo(2 * gross, within(1e-9));
        assertThat(read(keys.replace("[4, 0], C: [2, 3]", "[400, 0], C: [200, 300]"))
                        .gross(20))
                .isCloseTo(gross, within(1e-9));
    }

    @Test
    void keysAreTakenAtTheirWord() {
        String pratt = "kind: truss;generate: {type: pratt, span: 12, height: 2, load: 1};";
        assertThat(read(pratt + "section: {members: [[L1, L2], [U1, L2], [U1, U2]], method: ritter}")
                        .cut()
                        .orElseThrow()
                        .ritter())
                .isTrue();
        assertThat(outcome(pratt + "members: [[L0, U2]]")).contains("exclude each other");
        assertThat(outcome("kind: truss;generate: {type: fink, span: 12, height: 6, load: 1}"))
                .contains("flatter than 45°");
    }
}
