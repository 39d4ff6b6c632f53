package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** Takes a board's coordinates to the paper: {@code x} and {@code y} are the images of its unit vectors. */
public record Projection(Point origin, Vector x, Vector y) {
    public Point apply(Point point) {
        return origin.plus(apply(new Vector(point.x(), point.y())));
    }

    public Vector apply(Vector vector) {
        return x.times(vector.x()).plus(y.times(vector.y()));
    }

    List<Point> apply(List<Point> points) {
        List<Point> images = new ArrayList<>(points.size());
        for (Point point : points) {
            images.add(apply(point));
        }
        return images;
    }

    /** The unit vector on paper for a direction on the board, whatever the two axes' scales. */
    Vector heading(Vector direction) {
        return x.unit().times(direction.x()).plus(y.unit().times(direction.y())).unit();
    }

    Projection shifted(Vector shift) {
        return new Projection(origin.plus(shift), x, y);
    }

    /** The place on the board that is drawn at a point of the paper. */
    public Point source(Point onPaper) {
        Vector way = origin.to(onPaper);
        return new Point(way.cross(y) / x.cross(y), x.cross(way) / x.cross(y));
    }
}
