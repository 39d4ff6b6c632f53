package org.graphostat.internal.mechanics.body;

import java.util.OptionalDouble;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** How a body stands in a case other than the sheet's, for a warning to set beside the results. */
public record Standing(Joint base, double overturning, OptionalDouble sliding) {
    public static Standing of(FreeBody body, double friction) {
        return new Standing(body.joint(), body.overturningSafety(), OptionalDouble.of(body.slidingSafety(friction)));
    }

    /** The end of a sentence; {@code name} is that of the body. */
    public Text words(Text name) {
        Text safety = sliding.isEmpty()
                ? Text.key("base.safety", Text.number(overturning, Quantity.RATIO))
                : Text.key(
                        "base.safeties",
                        Text.number(overturning, Quantity.RATIO),
                        Text.number(sliding.getAsDouble(), Quantity.RATIO));
        return base.stands()
                ? Text.key("base.then-stands", safety, Text.amount(base.peakStress(), Quantity.PRESSURE))
                : Text.key("base.then-falls", safety, name);
    }
}
