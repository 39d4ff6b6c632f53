package org.graphostat.internal.mechanics.formula;

/** Trigonometry in degrees, for the formulas. */
public final class Degrees {
    private Degrees() {}

    public static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    public static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }

    public static double tan(double degrees) {
        return sin(degrees) / cos(degrees);
    }

    /** The arc sine, forgiving an argument that rounding has pushed past one. */
    public static double asin(double sine) {
        return Math.toDegrees(StrictMath.asin(Math.max(-1, Math.min(1, sine))));
    }

    public static double atan2(double y, double x) {
        return Math.toDegrees(StrictMath.atan2(y, x));
    }
}
