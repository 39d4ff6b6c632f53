package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a line string or a polygon in well-known text, as GIS programs copy it. */
final class WktLine {
    private static final Pattern START =
            Pattern.compile("(?i)\\s*(?:SRID=\\d+;)?((?:MULTI)?(?:LINESTRING|POLYGON|LINEARRING)\\s*[ZM]{0,2}\\s*\\()");
    private static final Pattern NESTED = Pattern.compile("(?:\\(\\s*){5}");

    private WktLine() {}

    static boolean begins(String text) {
        return START.matcher(text).lookingAt();
    }

    static List<Located> read(String text, Position at, PointRequest request) {
        Matcher start = START.matcher(text);
        if (!start.lookingAt()
                || NESTED.matcher(text).find()
                || text.chars().filter(c -> c == ',').count() > PointSource.MOST_POINTS) {
            throw new BadInput(
                    at,
                    "this WKT is nested too deeply or has more than " + PointSource.MOST_POINTS
                            + " points; give one line, thinned out");
        }
        Geometry shape;
        try {
            shape = new WKTReader().read(text.substring(start.start(1)));
        } catch (ParseException | IllegalArgumentException e) {
            throw new BadInput(
                    at,
                    "this is not valid WKT (" + String.valueOf(e.getMessage()).replaceAll("\\s+", " ")
                            + "); write it like \"LINESTRING (0 6, 3 7.2)\", in quotes");
        }
        if (shape.getNumGeometries() != 1
                || (shape.getGeometryN(0) instanceof Polygon area && area.getNumInteriorRing() > 0)) {
            throw new BadInput(at, "this WKT holds several lines; give one, and each hole under its own key");
        }
        double scale = request.statedScale().doubleValue();
        List<Located> points = new ArrayList<>();
        for (Coordinate corner : shape.getCoordinates()) {
            points.add(new Located(new Point(corner.x * scale, corner.y * scale), at));
        }
        return shape.getDimension() == 2 && !points.isEmpty() ? points.subList(0, points.size() - 1) : points;
    }
}
