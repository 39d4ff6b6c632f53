package org.graphostat.geometry;

import java.util.List;

/** An upright rectangle. {@link #EMPTY} holds nothing and grows with what is added to it. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Box around(List<Point> points) {
        double minX = EMPTY.minX;
        double minY = EMPTY.minY;
        double maxX = EMPTY.maxX;
        double maxY = EMPTY.maxY;
        for (Point point : points) {
            minX = Math.min(minX, point.x());
            minY = Math.min(minY, point.y());
            maxX = Math.max(maxX, point.x());
            maxY = Math.max(maxY, point.y());
        }
        return new Box(minX, minY, maxX, maxY);
    }

    public Box with(Point point) {
        return with(new Box(point.x(), point.y(), point.x(), point.y()));
    }

    public Box with(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public boolean isEmpty() {
        return minX > maxX || minY > maxY;
    }

    public double width() {
        return Math.max(0, maxX - minX);
    }

    public double height() {
        return Math.max(0, maxY - minY);
    }

    /** The longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }

    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    public boolean contains(Point point) {
        return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }

    public boolean contains(Box other) {
        return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
    }

    public boolean overlaps(Box other) {
        return other.minX <= maxX && other.maxX >= minX && other.minY <= maxY && other.maxY >= minY;
    }
}
