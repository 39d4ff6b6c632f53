package org.graphostat.internal.render.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.junit.jupiter.api.Test;

class PackingTest {
    private static final Box AREA = new Box(10, 10, 210, 110);

    private static Packing.Piece piece(double width, double height) {
        return new Packing.Piece(List.of(new Packing.Size(width, height)), false);
    }

    @Test
    void tallPiecesStandSideBySideAndFlatOnesAreStacked() {
        assertThat(Packing.of(List.of(piece(60, 90), piece(20, 90)), AREA))
                .contains(List.of(new Box(10, 10, 160, 110), new Box(160, 10, 210, 110)));
        assertThat(Packing.of(List.of(piece(190, 30), piece(190, 10)), AREA))
                .contains(List.of(new Box(10, 10, 210, 85), new Box(10, 85, 210, 110)));
    }

    @Test
    void piecesThatFillTheAreaExactlyFitAndAMillimetreMoreDoesNot() {
        assertThat(Packing.fits(List.of(piece(120, 100), piece(80, 60), piece(80, 40)), AREA))
                .isTrue();
        assertThat(Packing.fits(List.of(piece(120, 100), piece(80, 60), piece(80, 41)), AREA))
                .isFalse();
    }

    @Test
    void aRigidPieceGetsNoSpareRoom() {
        Packing.Piece text = new Packing.Piece(List.of(new Packing.Size(50, 95)), true);
        assertThat(Packing.of(List.of(piece(100, 95), text), AREA).orElseThrow().get(1))
                .isEqualTo(new Box(160, 10, 210, 110));
    }

    @Test
    void panelsHoldTheirPiecesAndTileTheArea() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Packing.Piece> pieces = Stream.generate(() -> piece(5 + random.nextInt(60), 5 + random.nextInt(45)))
                    .limit(1 + trial % 6)
                    .toList();
            List<Box> panels = Packing.of(pieces, AREA).orElseThrow();
            assertThat(panels.stream()
                            .mapToDouble(box -> box.width() * box.height())
                            .sum())
                    .isCloseTo(200 * 100, within(1e-6));
            for (int i = 0; i < panels.size(); i++) {
                Box panel = panels.get(i);
                assertThat(panel.width())
                        .isGreaterThanOrEqualTo(pieces.get(i).sizes().get(0).width());
                assertThat(panel.height())
                        .isGreaterThanOrEqualTo(pieces.get(i).sizes().get(0).height());
                assertThat(AREA.contains(panel)).isTrue();
                assertThat(panels.subList(0, i)).noneMatch(panel.grown(-1e-6)::overlaps);
            }
        }
    }
}
