package org.graphostat.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The area inside an outline, given by its corners in either winding. The last corner joins the first. */
public record Region(List<Point> corners) {
    public Region {
        corners = List.copyOf(corners);
        if (corners.size() < 3) {
            throw new IllegalArgumentException("a region needs three corners, not " + corners.size());
        }
    }

    public static Region of(Point... corners) {
        return new Region(List.of(corners));
    }

    /** The outline, back to its first corner. */
    public Polyline outline() {
        List<Point> ring = new ArrayList<>(corners);
        ring.add(corners.get(0));
        return new Polyline(ring);
    }

    /** The area, positive when the corners run anticlockwise. */
    public double signedArea() {
        return -Area.ofRingSigned(outline().coordinates());
    }

    public double area() {
        return Math.abs(signedArea());
    }

    /** The centre of area. Loops that wind against the rest count as negative. */
    public Point centroid() {
        return Point.of(Centroid.getCentroid(polygon()));
    }

    /** Whether a point lies inside or on the outline. */
    public boolean contains(Point point) {
        return PointLocation.isInRing(point.coordinate(), outline().coordinates());
    }

    /**
     * The part to the left of a line, if any. Parts that the cut separates stay joined along the line by edges of no
     * area, so area and centroid are those of all parts together.
     */
    public Optional<Region> leftOf(Line cut) {
        List<Point> kept = new ArrayList<>();
        Point previous = corners.get(corners.size() - 1);
        double before = cut.offset(previous);
        for (Point corner : corners) {
            double now = cut.offset(corner);
            if (before * now < 0) {
                kept.add(previous.toward(corner, cut.cuts(previous, corner).orElseThrow()));
            }
            if (now >= 0) {
                kept.add(corner);
            }
            previous = corner;
            before = now;
        }
        return kept.size() < 3 ? Optional.empty() : Optional.of(new Region(kept));
    }

    /** The stretches of a line that lie inside, in the line's order. An edge on the line counts if the area is to its left. */
    public List<Segment> chords(Line line) {
        List<Double> stations = new ArrayList<>();
        Point previous = corners.get(corners.size() - 1);
        double before = line.offset(previous);
        for (Point corner : corners) {
            double now = line.offset(corner);
            if ((before > 0) != (now > 0)) {
                stations.add(line.station(
                        previous.toward(corner, line.cuts(previous, corner).orElseThrow())));
            }
            previous = corner;
            before = now;
        }
        Collections.sort(stations);
        List<Segment> chords = new ArrayList<>();
        for (int i = 1; i < stations.size(); i += 2) {
            chords.add(new Segment(line.point(stations.get(i - 1)), line.point(stations.get(i))));
        }
        return chords;
    }

    /** The least convex region that holds this one. */
    public Region convexHull() {
        List<Point> ring = Polyline.of(polygon().convexHull().getCoordinates()).points();
        return new Region(ring.subList(1, ring.size()));
    }

    /** Whether another region lies inside, clear of the outline. */
    public boolean holds(Region other) {
        return PreparedGeometryFactory.prepare(polygon()).containsProperly(other.polygon());
    }

    /** Whether the two regions have a point in common. */
    public boolean meets(Region other) {
        return polygon().intersects(other.polygon());
    }

    private Polygon polygon() {
        return new GeometryFactory().createPolygon(outline().coordinates());
    }
}
