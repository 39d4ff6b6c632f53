package org.graphostat.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineCutsTest {
    private static final Line LEVEL = Line.horizontal(new Point(7, 1));

    /** A block of 3 × 2 with a notch of 1 × 1.5 in its top. */
    private static final Region NOTCHED = Region.of(
            new Point(0, 0),
            new Point(3, 0),
            new Point(3, 2),
            new Point(2, 2),
            new Point(2, 0.5),
            new Point(1, 0.5),
            new Point(1, 2),
            new Point(0, 2));

    @Test
    void theShareCountsFromTheFirstPoint() {
        assertThat(LEVEL.cuts(new Point(0, 0), new Point(3, 4))).hasValue(0.25);
        assertThat(LEVEL.cuts(new Point(3, 4), new Point(0, 0))).hasValue(0.75);
    }

    @Test
    void anEndOnTheLineCounts() {
        assertThat(LEVEL.cuts(new Point(0, 1), new Point(3, -4)).orElseThrow()).isZero();
        assertThat(LEVEL.cuts(new Point(3, 4), new Point(0, 1))).hasValue(1);
    }

    @Test
    void aStretchBesideOrAlongTheLineIsNotCut() {
        assertThat(LEVEL.cuts(new Point(0, 2), new Point(3, 4))).isEmpty();
        assertThat(LEVEL.cuts(new Point(0, 1), new Point(9, 1))).isEmpty();
        assertThat(LEVEL.cuts(new Point(0, 1), new Point(0, 1))).isEmpty();
    }

    @Test
    void aLineThroughANotchCutsTwoProngs() {
        assertThat(NOTCHED.chords(LEVEL))
                .containsExactly(
                        new Segment(new Point(0, 1), new Point(1, 1)), new Segment(new Point(2, 1), new Point(3, 1)));
        Region prongs = NOTCHED.leftOf(LEVEL).orElseThrow();
        assertThat(prongs.area()).isEqualTo(2);
        assertThat(prongs.centroid().distance(new Point(1.5, 1.5))).isLessThan(1e-14);
    }

    @Test
    void anEdgeOnTheLineIsAChordIfTheAreaIsToItsLeft() {
        assertThat(NOTCHED.chords(Line.horizontal(Point.ORIGIN)))
                .containsExactly(new Segment(Point.ORIGIN, new Point(3, 0)));
        assertThat(NOTCHED.chords(Line.horizontal(new Point(0, 2)))).isEmpty();
    }
}
