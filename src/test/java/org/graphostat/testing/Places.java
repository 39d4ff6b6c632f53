package org.graphostat.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;

/** Points as a test's table spells them: {@code 0,6 3,7.5}. */
public final class Places {
    private Places() {}

    public static Point point(String text) {
        String[] parts = text.split(",");
        return new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }

    public static List<Point> points(String text) {
        return Stream.of(text.trim().split(" +")).map(Places::point).toList();
    }

    /** To six decimals. */
    public static String spelt(Point point) {
        return spelt(point.x()) + "," + spelt(point.y());
    }

    public static String spelt(List<Point> points) {
        return points.stream().map(Places::spelt).collect(Collectors.joining(" "));
    }

    private static String spelt(double value) {
        return BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
