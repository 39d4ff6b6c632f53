package org.graphostat.internal.kinds.dam;

/**
 * What acts on a dam, with levels taken from its base.
 *
 * @param tail the tailwater's level; 0 if there is none
 * @param water the unit weight of water
 */
record Loading(double level, double tail, double water, Uplift uplift, Fill fill) {
    /** How the uplift runs from the heel to the toe. */
    enum Spread {
        UNIFORM,
        TRIANGULAR,
        TRAPEZOIDAL,
        TWO_THIRDS
    }

    /**
     * The water's pressure in the joints.
     *
     * @param share Link's m
     * @param atToe what a trapezoid keeps of that at the toe
     * @param inCrack whether the full head acts where a joint is open, and the shape only in the rest
     */
    record Uplift(boolean acts, double share, Spread spread, double atToe, boolean inCrack) {
        static final Uplift NONE = new Uplift(false, 0, Spread.UNIFORM, 0, false);
        static final Uplift FULL = new Uplift(true, 1, Spread.UNIFORM, 0, false);

        /** The part of the joint that the head acts under, from the heel. */
        double reach() {
            return spread == Spread.TWO_THIRDS ? 2.0 / 3 : 1;
        }

        /** The share of the head at the end of that part. */
        double atEnd() {
            return share * (spread == Spread.TRIANGULAR ? 0 : spread == Spread.TRAPEZOIDAL ? atToe : 1);
        }
    }

    /** Earth against the water face, with its weight under water and the coefficient of its smooth thrust. */
    record Fill(double level, double unitWeight, double coefficient) {}

    Loading scaled(double factor) {
        return new Loading(
                level * factor,
                tail * factor,
                water,
                uplift,
                new Fill(fill.level() * factor, fill.unitWeight(), fill.coefficient()));
    }
}
