package org.graphostat.geometry;

/** The one place that says when two things on the board count as the same. */
public final class Tolerance {
    /** Two directions are parallel when the sine of their angle is below this. */
    public static final double PARALLEL = 1e-9;

    /** A magnitude is nothing when it is below this share of the figure it belongs to. */
    public static final double RELATIVE = 1e-9;

    /** A force polygon closes when its gap is below this share of its size, as it does for forces given to eight digits. */
    public static final double GAP = 1e-7;

    /** Below this share of what it was found from, a value is rounding and nothing else. */
    public static final double NOISE = 1e-11;

    /** Coordinates are spelt to sixteen digits, so this share of them is as uncertain as a figure is by noise. */
    private static final double FAR = 1e-4;

    private Tolerance() {}

    /** Whether {@code value} vanishes beside {@code size}. */
    public static boolean negligible(double value, double size) {
        return Math.abs(value) <= RELATIVE * Math.abs(size);
    }

    /** The value, or zero if it is only rounding beside {@code size}. */
    public static double clean(double value, double size) {
        return Math.abs(value) <= NOISE * size ? 0 : value;
    }

    /** The size beside which lengths in a figure are rounded: its own, and more if it lies far from the origin. */
    public static double reach(Box figure) {
        return figure.size() + FAR * figure.centre().distance(Point.ORIGIN);
    }
}
