package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;

/**
 * Cuts the entities of a DXF that are lines into straight pieces, whose ends lie on the curve.
 *
 * @param step the greatest turn of one piece, in degrees
 * @param least the fewest pieces of an arc, however flat it is
 */
record DxfCurves(double step, int least) {
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    /** An arc within so many degrees of a whole turn is one. */
    private static final double WHOLE_TURN = 1e-3;

    static boolean reads(DxfEntity entity) {
        return switch (entity.type()) {
            case "LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "SPLINE", "HATCH" -> true;
            case "POLYLINE" -> !entity.flagged(MESH);
            default -> false;
        };
    }

    static boolean hasWidth(DxfEntity entity) {
        return entity.type().endsWith("POLYLINE")
                && entity.groups().stream()
                        .anyMatch(group -> List.of(40, 41, 43).contains(group.code()) && entity.number(group) != 0);
    }

    /** In the axes of the entity's block. A closed curve ends where it began. */
    List<List<Xyz>> lines(DxfEntity entity) {
        if (!entity.type().equals("HATCH")) {
            return List.of(points(entity));
        }
        DxfAxes own = DxfAxes.across(entity.normal())
                .place(new DxfAxes(Xyz.Z.times(entity.number(30, 0)), Xyz.X, Xyz.Y, Xyz.Z));
        List<List<Xyz>> lines = new ArrayList<>();
        int count = 0;
        for (DxfEntity edge : DxfHatch.boundary(entity)) {
            if (count <= DxfDrawing.MOST_POINTS) {
                lines.add(points(edge).stream().map(own::place).toList());
                count += lines.get(lines.size() - 1).size();
            }
        }
        return lines;
    }

    private List<Xyz> points(DxfEntity entity) {
        return switch (entity.type()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "CIRCLE" -> circular(entity, 0, 360);
            case "ARC" -> circular(entity, entity.number(50), entity.number(51));
            case "ELLIPSE" -> elliptic(entity);
            case "SPLINE" -> DxfSpline.of(entity).points(step);
            case "POLYLINE" -> polyline(entity, entity.parts(), entity.number(30, 0));
            default -> polyline(entity, vertices(entity), entity.number(38, 0));
        };
    }

    private List<Xyz> circular(DxfEntity entity, double from, double to) {
        DxfAxes own = DxfAxes.across(entity.normal());
        double radius = entity.number(40);
        return arc(own.place(entity.point(10)), own.x().times(radius), own.y().times(radius), from, to);
    }

    private List<Xyz> elliptic(DxfEntity entity) {
        Xyz major = entity.point(11);
        return arc(
                entity.point(10),
                major,
                entity.normal().cross(major).times(entity.number(40)),
                Math.toDegrees(entity.number(41, 0)),
                Math.toDegrees(entity.number(42, 2 * Math.PI)));
    }

    private List<Xyz> arc(Xyz centre, Xyz first, Xyz second, double from, double to) {
        double sweep = (to - from) - 360 * Math.floor((to - from) / 360);
        // A whole turn is often written as a rounded 2π.
        if (Math.abs(to - from) > 180 && Math.min(sweep, 360 - sweep) < WHOLE_TURN) {
            sweep = 360;
        }
        List<Xyz> points = new ArrayList<>();
        int pieces = pieces(sweep);
        for (int i = 0; i <= pieces; i++) {
            Vector ray = Vector.at(from + sweep * i / pieces);
            points.add(centre.along(first, ray.x()).along(second, ray.y()));
        }
        return points;
    }

    private int pieces(double sweep) {
        return Math.max(least, (int) Math.ceil(Math.abs(sweep) / step - Tolerance.RELATIVE));
    }

    /** A light polyline's corners as records of their own, like those of an old-style one. */
    private static List<DxfEntity> vertices(DxfEntity entity) {
        List<DxfEntity> vertices = new ArrayList<>();
        for (DxfEntity.Group group : entity.groups()) {
            if (group.code() == 10) {
                vertices.add(new DxfEntity(entity.type(), entity.at(), new ArrayList<>(), List.of()));
            }
            if (List.of(10, 20, 42).contains(group.code())) {
                if (vertices.isEmpty()
                        || vertices.get(vertices.size() - 1).find(group.code()).isPresent()) {
                    throw entity.damaged("a corner lacks its x");
                }
                vertices.get(vertices.size() - 1).groups().add(group);
            }
        }
        return vertices;
    }

    private List<Xyz> polyline(DxfEntity entity, List<DxfEntity> all, double elevation) {
        List<DxfEntity> vertices = new ArrayList<>(all);
        vertices.removeIf(vertex -> vertex.flagged(SPLINE_FRAME));
        if (entity.flagged(CLOSED) && !vertices.isEmpty()) {
            vertices.add(vertices.get(0));
        }
        DxfAxes own = entity.type().equals("POLYLINE") && entity.flagged(SPATIAL)
                ? DxfAxes.WORLD
                : DxfAxes.across(entity.normal());
        List<Xyz> points = new ArrayList<>();
        for (int i = 0; i < vertices.size() && points.size() <= DxfDrawing.MOST_POINTS; i++) {
            Xyz corner = vertices.get(i).point(10);
            // Some programs give heights to the corners of a polyline that is flagged as flat.
            double z = corner.z() != 0 || entity.flagged(SPATIAL) ? corner.z() : elevation;
            if (i > 0) {
                DxfEntity before = vertices.get(i - 1);
                for (Point point : bulge(before.point(10).flat(), corner.flat(), before.number(42, 0))) {
                    points.add(own.place(new Xyz(point.x(), point.y(), z)));
                }
            }
            points.add(own.place(new Xyz(corner.x(), corner.y(), z)));
        }
        return points;
    }

    /** The points between two corners. The bulge is the tangent of a quarter of the arc's angle. */
    private List<Point> bulge(Point from, Point to, double bulge) {
        List<Point> points = new ArrayList<>();
        double half = 2 * StrictMath.atan(bulge);
        int pieces = Math.abs(bulge) > Tolerance.RELATIVE && !from.equals(to) ? pieces(Math.toDegrees(2 * half)) : 0;
        // By chords from the start, since the centre of a flat arc lies too far off to keep its digits.
        for (int i = 1; i < pieces; i++) {
            double part = half * i / pieces;
            points.add(from.plus(from.to(to)
                    .turned(Math.toDegrees(part - half))
                    .times(StrictMath.sin(part) / StrictMath.sin(half))));
        }
        return points;
    }
}
