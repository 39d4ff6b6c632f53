package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphostat.construction.Draft;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** A dam's given data in words. */
final class DamData {
    private DamData() {}

    static void write(Draft draft, Dam dam, Outline profile) {
        Loading loading = dam.loading();
        double shift = profile.origin().y();
        dam.outline()
                .ifPresent(outline -> draft.given(OutlineDimensions.of(outline).given()));
        draft.given(Text.key("dam.given-dam", Text.join(", ", body(dam))));
        Text level = Text.givenEquation("y", loading.level() + shift, Quantity.LENGTH);
        Text water = Text.givenEquation("γ_w", loading.water(), Quantity.UNIT_WEIGHT);
        draft.given(
                loading.tail() > 0
                        ? Text.key("dam.given-tail", level, Text.given(loading.tail() + shift, Quantity.LENGTH), water)
                        : Text.key("dam.given-water", level, water));
        draft.given(loading.uplift().acts() ? uplift(loading) : Text.key("dam.no-uplift"));
        if (loading.fill().level() > 0) {
            draft.given(Text.key(
                    "dam.given-fill",
                    Text.givenEquation("y", loading.fill().level() + shift, Quantity.LENGTH),
                    Text.givenEquation("γ′", loading.fill().unitWeight(), Quantity.UNIT_WEIGHT),
                    Text.given(loading.fill().coefficient(), Quantity.RATIO)));
        }
        draft.given(OutlineDimensions.joints(profile, dam.levels()));
        dam.limits()
                .ifPresent(limits -> draft.given(Text.key("dam.given-limits", Text.join(", ", demands(dam, limits)))));
    }

    private static List<Text> body(Dam dam) {
        List<Text> body = new ArrayList<>();
        if (dam.outline().isEmpty()) {
            body.add(Text.key("dam.given-triangle", Text.givenEquation("h", dam.height(), Quantity.LENGTH)));
        }
        dam.base().ifPresent(base -> body.add(Text.givenEquation("b", base, Quantity.LENGTH)));
        dam.batter().ifPresent(share -> body.add(Text.givenEquation("n", share, Quantity.RATIO)));
        dam.airSlope().ifPresent(slope -> body.add(Text.key("dam.given-air", Text.given(slope, Quantity.RATIO))));
        if (dam.crest().width() > 0) {
            body.add(Text.key(
                    "dam.given-crest",
                    Text.given(dam.crest().width(), Quantity.LENGTH),
                    word(dam.crest().way())));
        }
        if (dam.isButtressed()) {
            body.add(Text.key(
                    "dam.given-piers",
                    Text.given(dam.piers().share(), Quantity.RATIO),
                    Text.given(dam.piers().slab(), Quantity.LENGTH)));
        }
        body.add(Text.givenEquation("γ", dam.unitWeight(), Quantity.UNIT_WEIGHT));
        dam.friction()
                .ifPresent(angle ->
                        body.add(Text.key("dam.given-friction", Text.givenEquation("ρ", angle, Quantity.ANGLE))));
        return body;
    }

    private static Text uplift(Loading loading) {
        Loading.Uplift uplift = loading.uplift();
        Text shape = uplift.spread() == Loading.Spread.TRAPEZOIDAL
                ? Text.key("dam.trapezoidal", Text.given(uplift.atToe(), Quantity.RATIO))
                : word(uplift.spread());
        return Text.key(
                loading.tail() > 0 ? "dam.given-uplift-tail" : "dam.given-uplift",
                Text.givenEquation("m", uplift.share(), Quantity.RATIO),
                uplift.inCrack() ? Text.key("dam.and-in-crack", shape) : shape);
    }

    private static List<Text> demands(Dam dam, Limits limits) {
        List<Text> demands = new ArrayList<>(limits.noTension() ? List.of(Text.key("dam.no-tension")) : List.of());
        List<String> letters = List.of("σ", "τ", "σ_I");
        double[] values = {limits.stress(), limits.shear(), limits.principal()};
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                demands.add(Text.of(
                        "{0}\u00a0≤\u00a0{1}", Text.symbol(letters.get(i)), Text.given(values[i], Quantity.PRESSURE)));
            }
        }
        if (limits.openJoint()) {
            demands.add(word(Limits.Condition.OPEN_JOINT));
        }
        if (dam.batter().isEmpty() && !dam.seeksBatter()) {
            demands.add(word(limits.batter()));
        }
        if (!limits.family().isEmpty()) {
            demands.add(Text.key(
                    "dam.given-family",
                    Text.join(
                            ", ",
                            limits.family().stream()
                                    .map(height -> Text.given(height, Quantity.LENGTH))
                                    .toList())));
        }
        return demands;
    }

    static Text word(Enum<?> option) {
        return Text.key("dam." + option.name().toLowerCase(Locale.ROOT));
    }
}
