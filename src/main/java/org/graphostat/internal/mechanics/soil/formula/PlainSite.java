package org.graphostat.internal.mechanics.soil.formula;

import org.graphostat.internal.mechanics.formula.Degrees;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.Surcharge;

/** The numbers that the closed forms take: a straight wall under straight, evenly loaded ground. */
public record PlainSite(double height, double lean, double slope, double unitWeight, double friction, double planLoad) {
    public static PlainSite of(Face face, Backfill backfill) {
        double height = face.top().y() - face.foot().y();
        double slope = Degrees.atan2(
                backfill.ground().onward().y(), backfill.ground().onward().x());
        double friction = backfill.soil().friction();
        slope = Math.abs(Math.abs(slope) - friction) < Soil.AT_FRICTION ? Math.copySign(friction, slope) : slope;
        double load = planLoad(backfill, slope);
        double lean = Degrees.atan2(face.foot().x() - face.top().x(), height);
        return new PlainSite(height, lean, slope, backfill.soil().unitWeight(), friction, load);
    }

    static double planLoad(Backfill backfill, double slope) {
        double load = 0;
        for (Surcharge surcharge : backfill.loads()) {
            if (surcharge instanceof Surcharge.Uniform uniform) {
                load += uniform.pressure() / (uniform.perSurface() ? Degrees.cos(slope) : 1);
            }
        }
        return load;
    }

    /** The ground's height above the foot, measured vertically. */
    double cover() {
        return height * (1 + Degrees.tan(lean) * Degrees.tan(slope));
    }

    /** γ′: the unit weight that makes the load part of the soil. */
    public double loadedUnitWeight() {
        return unitWeight + 2 * planLoad / cover();
    }

    /** The part of the thrust that the soil's own weight causes; the load causes the rest. */
    public double soilShare() {
        return unitWeight / loadedUnitWeight();
    }

    /** The soil's pressure is a triangle, the load's a rectangle. */
    public double thrustHeight() {
        return height * (soilShare() / 3 + (1 - soilShare()) / 2);
    }

    double wedgeWeight(double slipAngle) {
        double wallLength = height / Degrees.cos(lean);
        double planWidth =
                wallLength * Degrees.cos(slipAngle - lean) / Degrees.sin(slipAngle - slope) * Degrees.cos(slope);
        return planWidth * (unitWeight * cover() / 2 + planLoad);
    }
}
