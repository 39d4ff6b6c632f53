package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.text.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Makes a line, or the rings of an area, of a geometry that was read from WKT. */
record WktFigure(Position at, Text name, boolean several, PointRequest request) {
    List<List<Located>> of(Geometry shape) {
        List<Geometry> members = new ArrayList<>();
        collect(shape, members);
        if (members.isEmpty() || members.stream().anyMatch(member -> member.getDimension() != shape.getDimension())) {
            throw new BadInput(at, "this WKT is empty, or mixes lines and areas; give either lines or polygons");
        }
        List<Stroke> given = new ArrayList<>();
        for (Geometry member : members) {
            Geometry lines = member instanceof Polygon ? member.getBoundary() : member;
            for (int i = 0; i < lines.getNumGeometries(); i++) {
                given.add(stroke(given.size(), member.getGeometryType(), lines.getGeometryN(i)));
            }
        }
        List<Stroke> flat = Plane.laidOut(given, request.statedScale(), name, request);
        Plane plane = Plane.of(List.of(), flat);
        List<Stroke> strokes = flat.stream().map(plane::seen).toList();
        plane.account(strokes, name, request);
        List<List<Point>> figure = shape.getDimension() == 2 ? areas(members, strokes) : lines(strokes);
        if (figure.size() > 1 && !several) {
            throw new BadInput(at, "this WKT has " + figure.size() + " rings, and " + PointSource.ONE_RING);
        }
        return figure.stream()
                .map(points -> PointSource.scaled(
                        points.stream().map(point -> new Located(point, at)).toList(), request.statedScale()))
                .toList();
    }

    private void collect(Geometry shape, List<Geometry> members) {
        if (shape instanceof GeometryCollection) {
            for (int i = 0; i < shape.getNumGeometries(); i++) {
                collect(shape.getGeometryN(i), members);
            }
        } else if (!(shape instanceof Polygon || shape instanceof LineString)) {
            throw new BadInput(at, "this WKT has single points, which have no order; give a LINESTRING or a POLYGON");
        } else if (!shape.isEmpty()) {
            members.add(shape);
        }
    }

    private Stroke stroke(int id, String type, Geometry line) {
        List<Xyz> points = new ArrayList<>();
        for (Coordinate corner : line.getCoordinates()) {
            points.add(new Xyz(corner.x, corner.y, Double.isNaN(corner.getZ()) ? 0 : corner.getZ()));
        }
        if (points.size() < 2 || points.stream().anyMatch(point -> !Range.ANY.holds(point.length()))) {
            throw new BadInput(at, "a line of this WKT is empty, or a point lies nowhere; check its numbers");
        }
        return new Stroke(id, type, "", "", at, points);
    }

    private List<List<Point>> lines(List<Stroke> strokes) {
        if (strokes.size() == 1) {
            return List.of(strokes.get(0).flat());
        }
        List<Chain> chains = Joining.of(strokes, Joining.GAP);
        for (Chain chain : chains) {
            if (!chain.isRing() && !chain.forks().isEmpty()) {
                throw chain.forked("");
            } else if (!chain.isRing() && request.wanted() == PointRequest.Wanted.OUTLINE) {
                throw Chain.unclosed(chain.opening(), "");
            }
        }
        if (chains.size() != 1 && (chains.isEmpty() || request.wanted() != PointRequest.Wanted.OUTLINE)) {
            throw new BadInput(
                    at,
                    "this WKT has " + chains.size() + " lines that do not meet; join them, or keep the one you mean");
        }
        Chain.tellGaps(chains, request);
        if (chains.stream().mapToInt(chain -> chain.strokes().size()).sum() < strokes.size()) {
            request.warn(Text.key("cad.repeated", name));
        }
        return chains.stream().map(Chain::points).toList();
    }

    /** WKT says itself which ring is a hole; that is checked here, since afterwards only the nesting tells. */
    private List<List<Point>> areas(List<Geometry> polygons, List<Stroke> strokes) {
        List<List<Point>> rings = strokes.stream()
                .map(stroke -> stroke.flat().subList(0, stroke.points().size() - 1))
                .toList();
        if (rings.size() == 1 || !several) {
            return rings;
        }
        List<Nesting.Part> parts = new ArrayList<>();
        int next = 0;
        for (Geometry polygon : polygons) {
            int end = next + polygon.getBoundary().getNumGeometries();
            parts.add(new Nesting.Part(rings.get(next), rings.subList(next + 1, end)));
            next = end;
        }
        try {
            return Nesting.united(parts).stream()
                    .flatMap(part -> part.rings().stream())
                    .toList();
        } catch (Nesting.Clash clash) {
            throw new BadInput(at, "in this WKT, " + clash.describe(Point.ORIGIN));
        }
    }
}
