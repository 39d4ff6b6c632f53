package org.graphostat.internal.mechanics.wall;

import java.util.List;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.body.SafetyFormulas;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.Water;

/** What the computed routes of both kinds of wall share. */
public final class WallFormulas {
    private WallFormulas() {}

    /** Where the pressure is not straight, the thrust's place comes from a curve integrated over depth. */
    public static double tolerance(Backfill backfill, double height) {
        return backfill.isPlain(height) && backfill.isClassical() ? Computed.EXACT : Computed.INTEGRATED;
    }

    /** A wall's forces with those of the groundwater added. */
    public static SafetyFormulas inWater(Slice whole, Water water, List<Action> own, List<Action> front) {
        Point toe = whole.joint().from();
        Point heel = whole.joint().to();
        return new SafetyFormulas(
                toe,
                heel,
                joined(own, Action.water(whole.back(), water.behind(), water.unitWeight())),
                joined(front, Action.water(whole.front(), water.front(), water.unitWeight())),
                Action.pressure(
                        heel,
                        toe,
                        water.unitWeight() * Math.max(0, water.behind() - heel.y()),
                        water.unitWeight() * Math.max(0, water.front() - toe.y())));
    }

    public static List<Action> joined(List<Action> first, List<Action> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
