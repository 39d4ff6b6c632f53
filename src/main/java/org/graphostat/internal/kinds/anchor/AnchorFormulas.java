package org.graphostat.internal.kinds.anchor;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.report.Computed;

/** Krey's equations 39 to 44 with Rankine's coefficients, and the balance of the block over the deep slip plane. */
final class AnchorFormulas {
    private AnchorFormulas() {}

    static List<Computed> of(Anchor anchor) {
        double phi = anchor.soil().friction();
        double gamma = anchor.soil().unitWeight();
        double steep = tan(45 + phi / 2);
        double passive = gamma * steep * steep / 2;
        double active = gamma / (steep * steep) / 2;
        double bottom = anchor.bottom();
        double resistance = passive * bottom * bottom - active * anchor.top() * anchor.top();
        double thrust = active * (bottom * bottom - anchor.top() * anchor.top());
        List<Computed> more = new ArrayList<>();
        double share = 1;
        if (anchor.plates().isPresent()) {
            double friction = 2 * active * bottom * steep * bottom * bottom / 3 * tan(phi);
            double acting = anchor.plates().get().width() + friction / resistance;
            share = Math.min(1, acting / anchor.plates().get().spacing());
            thrust *= share < 1
                    ? anchor.plates().get().width() / anchor.plates().get().spacing()
                    : 1;
            more.addAll(List.of(
                    Computed.exact(Anchor.SIDE_FRICTION, friction), Computed.exact(Anchor.WALL_SPACING, acting)));
        }
        if (anchor.wall().isPresent()) {
            double depth = anchor.wall().get().depth();
            double distance = anchor.wall().get().distance();
            double slope = atan2(depth - bottom, distance);
            int position = slope >= 45 + phi / 2 ? 1 : slope > phi ? 2 : 3;
            double overlap = position == 1
                    ? bottom
                    : Math.max(0, (depth / steep + bottom * steep - distance) / (steep + 1 / steep));
            resistance = position == 1 ? 0 : Math.max(0, resistance - (passive - active) * overlap * overlap);
            double weight = gamma * distance * (depth + bottom) / 2;
            double thrusts = active * (depth * depth - bottom * bottom);
            double possible = thrusts + weight * tan(phi - slope);
            more.addAll(List.of(
                    Computed.exact(Anchor.POSITION, position),
                    Computed.exact(Anchor.OVERLAP, overlap),
                    Computed.exact(Anchor.DEEP_FORCE, possible),
                    Computed.exact(Anchor.DEEP_SAFETY, Math.max(0, possible) / anchor.force()),
                    Computed.exact(Anchor.DEEP_ANGLE, slope + atan2(anchor.force() - thrusts, weight))));
        }
        resistance *= share;
        more.addAll(
                0,
                List.of(
                        Computed.exact(Anchor.RESISTANCE, resistance),
                        Computed.exact(Anchor.THRUST, thrust),
                        Computed.exact(Anchor.CAPACITY, Math.max(0, resistance / anchor.safety() - thrust)),
                        Computed.exact(Anchor.SAFETY, resistance / (thrust + anchor.force()))));
        return more;
    }
}
