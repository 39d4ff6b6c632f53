package org.graphostat.internal.kinds.anchor;

import static org.graphostat.internal.mechanics.formula.Degrees.atan2;
import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.text.Quantity;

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
                    value("side_friction", Quantity.FORCE, friction), value("wall_spacing", Quantity.LENGTH, acting)));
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
                    value("position", Quantity.COUNT, position),
                    value("overlap_depth", Quantity.LENGTH, overlap),
                    value("deep_slip_force", Quantity.LINE_FORCE, possible),
                    value("deep_slip_safety", Quantity.RATIO, Math.max(0, possible) / anchor.force()),
                    value("deep_slip_angle", Quantity.ANGLE, slope + atan2(anchor.force() - thrusts, weight))));
        }
        resistance *= share;
        more.addAll(
                0,
                List.of(
                        value("resistance", Quantity.LINE_FORCE, resistance),
                        value("thrust", Quantity.LINE_FORCE, thrust),
                        value("capacity", Quantity.LINE_FORCE, Math.max(0, resistance / anchor.safety() - thrust)),
                        value("safety", Quantity.RATIO, resistance / (thrust + anchor.force()))));
        return more;
    }

    private static Computed value(String key, Quantity quantity, double value) {
        return Computed.exact(Anchor.topic(key, quantity), value);
    }
}
