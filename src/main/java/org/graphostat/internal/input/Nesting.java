package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Sorts rings into parts with holes. A ring within a part is a hole, one within a hole an island; what touches is joined. */
public final class Nesting {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Two rings may share this much of the smaller one's area, as rounding and chords make them do. */
    private static final double SLIVER = 1e-5;

    /** One piece of material. */
    public record Part(List<Point> outline, List<List<Point>> holes) {
        public List<List<Point>> rings() {
            return Stream.concat(Stream.of(outline), holes.stream()).toList();
        }
    }

    /** Rings that do not bound an area. */
    public static final class Clash extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int index;
        private final Coordinate place;
        private final String remedy;

        private Clash(int index, Coordinate place, String cause, String remedy) {
            super(cause);
            this.remedy = remedy;
            this.index = index;
            this.place = place;
        }

        /** Which of the rings is at fault. */
        public int index() {
            return index;
        }

        /** Cause and remedy, for rings that were measured from {@code origin}. */
        public String describe(Point origin) {
            return getMessage() + " at " + Refusal.shown(origin.plus(place.x, place.y)) + "; " + remedy;
        }
    }

    private Nesting() {}

    /** The parts that simple rings bound, the largest first. */
    public static List<Part> of(List<List<Point>> rings) {
        List<Polygon> areas =
                rings.stream().map(ring -> FACTORY.createPolygon(ring(ring))).toList();
        int[] depths = depths(areas, true);
        Geometry whole = FACTORY.createPolygon();
        for (int depth = 0; depth <= Arrays.stream(depths).max().orElse(-1); depth++) {
            int level = depth;
            Geometry layer = union(IntStream.range(0, depths.length)
                    .filter(i -> depths[i] == level)
                    .mapToObj(areas::get)
                    .toList());
            whole = depth == 0 ? layer : overlay(whole, layer, depth % 2 == 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE);
        }
        return parts(whole);
    }

    /** Parts whose holes are known. They may touch, but not overlap. */
    static List<Part> united(List<Part> parts) {
        List<Polygon> areas = new ArrayList<>();
        for (Part part : parts) {
            Polygon area = FACTORY.createPolygon(
                    ring(part.outline()),
                    part.holes().stream().map(Nesting::ring).toArray(LinearRing[]::new));
            TopologyValidationError error = new IsValidOp(area).getValidationError();
            if (error != null) {
                throw new Clash(
                        areas.size(),
                        error.getCoordinate(),
                        "a polygon is not valid (" + error.getMessage() + ")",
                        "let no ring cross, and keep each hole inside its outline");
            }
            areas.add(area);
        }
        depths(areas, false);
        return parts(union(areas));
    }

    /** How many others lie around each area. */
    private static int[] depths(List<Polygon> areas, boolean mayNest) {
        int[] depths = new int[areas.size()];
        List<Integer> order = IntStream.range(0, areas.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -areas.get(i).getArea()))
                .toList();
        for (int i = 0; i < order.size(); i++) {
            Polygon outer = areas.get(order.get(i));
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(outer);
            for (int index : order.subList(i + 1, order.size())) {
                Polygon inner = areas.get(index);
                if (!prepared.intersects(inner)) {
                    continue;
                }
                Geometry common =
                        prepared.containsProperly(inner) ? inner : overlay(outer, inner, OverlayNG.INTERSECTION);
                double share = common.getArea() / inner.getArea();
                if (mayNest && share >= 1 - SLIVER && inner.getArea() < (1 - SLIVER) * outer.getArea()) {
                    depths[index]++;
                } else if (share > SLIVER) {
                    throw new Clash(
                            index,
                            common.getInteriorPoint().getCoordinate(),
                            "two outlines overlap",
                            "trim them so that they only touch, or make them one");
                }
            }
        }
        return depths;
    }

    private static Geometry union(List<Polygon> areas) {
        int half = areas.size() / 2;
        return half == 0
                ? areas.get(0)
                : overlay(union(areas.subList(0, half)), union(areas.subList(half, areas.size())), OverlayNG.UNION);
    }

    /** Edges that differ only by rounding are one. */
    private static Geometry overlay(Geometry one, Geometry other, int operation) {
        double size = Math.max(
                one.getEnvelopeInternal().getDiameter(),
                other.getEnvelopeInternal().getDiameter());
        return OverlayNG.overlay(one, other, operation, new SnappingNoder(10 * Tolerance.RELATIVE * size));
    }

    private static List<Part> parts(Geometry whole) {
        return IntStream.range(0, whole.getNumGeometries())
                .mapToObj(whole::getGeometryN)
                .filter(member -> member instanceof Polygon && !member.isEmpty())
                .map(Polygon.class::cast)
                .sorted(Comparator.comparingDouble(
                        area -> -FACTORY.createPolygon(area.getExteriorRing()).getArea()))
                .map(area -> new Part(
                        corners(area.getExteriorRing()),
                        IntStream.range(0, area.getNumInteriorRing())
                                .mapToObj(i -> corners(area.getInteriorRingN(i)))
                                .toList()))
                .toList();
    }

    private static LinearRing ring(List<Point> corners) {
        return FACTORY.createLinearRing(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
    }

    private static List<Point> corners(LinearRing ring) {
        return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
                .map(corner -> new Point(corner.x, corner.y))
                .toList();
    }
}
