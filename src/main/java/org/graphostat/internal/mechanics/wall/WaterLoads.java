package org.graphostat.internal.mechanics.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphostat.construction.Draft;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.body.FreeBody;
import org.graphostat.internal.mechanics.body.OpenJoint;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.body.Standing;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The drawn forces of the groundwater on a wall, and the warnings about water that is left out. */
public record WaterLoads(Water water) {
    /** Adds the water on both faces of a slice, and under it if it stands on the ground. */
    public void press(SliceForces forces, Slice slice, boolean base) {
        forces.add(SliceForces.Source.WATER_BEHIND, Hydrostatics.on(slice.back(), water.behind(), water.unitWeight()))
                .add(
                        SliceForces.Source.WATER_IN_FRONT,
                        Hydrostatics.on(slice.front(), water.front(), water.unitWeight()))
                .add(
                        SliceForces.Source.UPLIFT,
                        base ? uplift(slice.joint(), slice.joint().length()) : List.of());
    }

    /** Over the length in contact the pressure runs straight from one side's to the other's. The rest lies open behind. */
    private List<Force> uplift(Segment base, double contact) {
        Point tip = contact < base.length() ? base.line().point(contact) : base.to();
        List<Force> forces = new ArrayList<>(Hydrostatics.on(
                new Segment(base.to(), tip), pressure(water.behind(), base.to()), pressure(water.behind(), tip)));
        forces.addAll(Hydrostatics.on(
                new Segment(tip, base.from()), pressure(water.behind(), tip), pressure(water.front(), base.from())));
        return forces;
    }

    double pressure(double level, Point at) {
        return water.unitWeight() * Math.max(0, level - at.y());
    }

    /** Says what water in the open part of the base would do. */
    public void warnOfOpenBase(Draft draft, FreeBody body, double friction) {
        Joint joint = body.joint();
        if (joint.stands()
                && joint.opens()
                && joint.eccentricity() > 0
                && water.behind() > Math.max(water.front(), body.base().to().y())) {
            double contact =
                    OpenJoint.contact(body.base(), body.lifted(List.of()).all(), length -> uplift(body.base(), length));
            draft.warn(Text.key(
                    "wall.wet-gap",
                    Standing.of(body.lifted(uplift(body.base(), contact)), friction)
                            .words(Text.key("base.wall"))));
        }
    }

    /**
     * Says what water in the tension crack would do, if the crack is taken as dry.
     *
     * @param flooded the wall with that water
     */
    public void warnOfCrack(Draft draft, Pressure earth, Supplier<Standing> flooded) {
        List<Force> added = earth.crackWater(0, earth.back().pieces());
        if (added.isEmpty()) {
            return;
        }
        if (!water.inCrack()) {
            draft.warn(Text.key(
                    "wall.dry-crack",
                    Text.amount(Force.sum(added).length(), Quantity.LINE_FORCE),
                    flooded.get().words(Text.key("base.wall"))));
        } else if (earth.cracks().stream()
                .anyMatch(crack -> crack.bottom() <= earth.back().foot().y()
                        && crack.top() > earth.back().foot().y())) {
            draft.warn(Text.key("wall.crack-to-base"));
        }
    }
}
