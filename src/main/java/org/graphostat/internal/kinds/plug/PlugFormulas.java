package org.graphostat.internal.kinds.plug;

import static org.graphostat.internal.mechanics.formula.Degrees.tan;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.mechanics.formula.Extremes;
import org.graphostat.internal.mechanics.report.Computed;

/** Krey's equations 36 to 38 and 57. */
final class PlugFormulas {
    private PlugFormulas() {}

    static List<Computed> of(Plug plug) {
        double pressure = plug.water() * plug.head();
        double buoyant = plug.unitWeight() - plug.water();
        double span = plug.width() * plug.width() / 8;
        double heavy = pressure / buoyant;
        double arching = Extremes.root(
                x -> 6 * span * (pressure - buoyant * x)
                        - x * x * (2 * (pressure + plug.water() * x / 3) * (1 + plug.spread()) + plug.tension()),
                0,
                heavy);
        double asBeam =
                2 * pressure / (buoyant + Math.sqrt(buoyant * buoyant + 4 * pressure * plug.tension() / (6 * span)));
        List<Computed> values = new ArrayList<>(List.of(
                Computed.exact(Plug.BY_WEIGHT, heavy),
                Computed.exact(Plug.AS_BEAM, asBeam),
                Computed.exact(Plug.ARCHING, arching)));
        plug.cracked()
                .ifPresent(arch -> values.add(Computed.exact(
                        Plug.CRACKED,
                        (pressure * span / arch.thrust() + 4 * arch.thrust() / (3 * arch.stress()))
                                / (1 + buoyant * span / arch.thrust()))));
        double uplift = Math.max(0, pressure - buoyant * plug.thickness().orElse(arching)) * plug.width();
        values.add(Computed.exact(Plug.UPLIFT, uplift));
        plug.walls().ifPresent(walls -> {
            double passive = StrictMath.pow(tan(45 + walls.soil().friction() / 2), 2);
            double holding = walls.soil().unitWeight()
                    * (walls.outer() * walls.outer() / passive
                            + passive * walls.inner() * walls.inner() / walls.safety())
                    * tan(walls.friction());
            values.addAll(List.of(
                    Computed.exact(Plug.HOLDING, holding),
                    Computed.exact(Plug.SAFETY, uplift > 0 ? holding / uplift : Double.POSITIVE_INFINITY)));
        });
        return values;
    }
}
