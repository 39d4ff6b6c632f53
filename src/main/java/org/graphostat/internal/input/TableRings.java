package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.text.Text;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** Tells whether the blocks of a table, between empty rows or comments, are stretches of one outline or rings. */
final class TableRings {
    private TableRings() {}

    /** They are rings if each is closed, or if one holds all others. */
    static List<List<Located>> of(List<Located> points, boolean several, PointRequest request) {
        List<List<Located>> blocks = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= points.size(); i++) {
            if (i == points.size()
                    || points.get(i).position().line()
                            > points.get(i - 1).position().line() + 1) {
                blocks.add(points.subList(from, i));
                from = i;
            }
        }
        if (request.wanted() != PointRequest.Wanted.OUTLINE
                || blocks.size() < 2
                || blocks.stream().anyMatch(block -> block.size() < 3)) {
            return List.of(points);
        }
        Position second = blocks.get(1).get(0).position();
        if (!blocks.stream().allMatch(TableRings::isClosed) && !areNested(blocks)) {
            request.warn(Text.key("table.joined", second.cited()));
            return List.of(points);
        } else if (!several) {
            throw new BadInput(second, "a second ring begins here, and " + PointSource.ONE_RING);
        }
        return blocks.stream()
                .map(block -> isClosed(block) ? block.subList(0, block.size() - 1) : block)
                .toList();
    }

    private static boolean isClosed(List<Located> block) {
        return block.get(0).point().equals(block.get(block.size() - 1).point());
    }

    /** The inner face of a channel ends on the outer ring, and is no hole. */
    private static boolean areNested(List<List<Located>> blocks) {
        List<Located> outer = Collections.max(
                blocks,
                Comparator.comparingDouble(block ->
                        Box.around(block.stream().map(Located::point).toList()).size()));
        Coordinate[] ring = Stream.concat(outer.stream(), Stream.of(outer.get(0)))
                .map(TableRings::coordinate)
                .toArray(Coordinate[]::new);
        return blocks.stream()
                .filter(block -> !block.equals(outer))
                .flatMap(block -> Stream.of(block.get(0), block.get(block.size() / 2), block.get(block.size() - 1)))
                .allMatch(one -> PointLocation.locateInRing(coordinate(one), ring) == Location.INTERIOR);
    }

    private static Coordinate coordinate(Located one) {
        return new Coordinate(one.point().x(), one.point().y());
    }
}
