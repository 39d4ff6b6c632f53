package org.graphostat.internal.kinds.dam;

/** The shear across a joint: the parabola through both faces' values whose mean is that of the whole shear. */
record ShearFigure(double toe, double heel, double mean) {

    /** The ordinate at a share of the way from toe to heel. */
    double at(double share) {
        return toe + (heel - toe) * share + 4 * rise() * share * (1 - share);
    }

    /** The share at which the figure is deepest: at a face, or where its tangent is level. */
    double peakPlace() {
        double face = Math.abs(heel) > Math.abs(toe) ? 1 : 0;
        double level = 0.5 + (heel - toe) / (8 * rise());
        return level > 0 && level < 1 && Math.abs(at(level)) > Math.abs(at(face)) ? level : face;
    }

    double peak() {
        return Math.abs(at(peakPlace()));
    }

    /** A parabolic segment fills two thirds of its rectangle. */
    private double rise() {
        return 1.5 * (mean - (toe + heel) / 2);
    }
}
