package org.graphostat.internal.kinds.arch;

import org.graphostat.construction.Draft;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** An arch's given data in words. */
final class ArchData {
    private ArchData() {}

    static void write(Draft draft, Arch arch) {
        Text stones = Words.count(arch.stones().size());
        draft.given(arch.shape());
        draft.given(Text.key(
                "arch.given",
                arch.stones().size() == arch.voussoirs()
                        ? stones
                        : Text.key("arch.given-asked", stones, Words.count(arch.voussoirs())),
                Text.givenEquation("t", arch.thickness(), Quantity.LENGTH),
                Text.givenEquation("γ", arch.unitWeight(), Quantity.UNIT_WEIGHT),
                Text.given(arch.friction(), Quantity.ANGLE)));
        arch.fill()
                .ifPresent(fill -> draft.given(Text.key(
                        "arch.given-fill",
                        Text.given(fill.cover(), Quantity.LENGTH),
                        Text.givenEquation("γ", fill.unitWeight(), Quantity.UNIT_WEIGHT))));
        if (!arch.given().isEmpty()) {
            draft.given(Text.key(
                    "arch.given-loads",
                    Text.join(
                            "; ",
                            arch.given().stream()
                                    .map(load -> load(load, arch.origin()))
                                    .toList())));
        }
        if (!arch.through().isEmpty()) {
            draft.given(Text.key(
                    "arch.given-through",
                    arch.chosen().stream()
                            .map(point -> Words.coordinates(point, arch.origin()))
                            .toArray(Text[]::new)));
        }
        arch.abutment()
                .ifPresent(block -> draft.given(Text.key(
                        "arch.given-abutment",
                        Text.given(block.width(), Quantity.LENGTH),
                        Text.given(block.height(), Quantity.LENGTH))));
    }

    private static Text load(Arch.Given load, Point origin) {
        Text from = Text.givenEquation("x", load.from() + origin.x(), Quantity.LENGTH);
        if (load.single()) {
            return Text.key("arch.load-at", Text.given(load.size(), Quantity.LINE_FORCE), from);
        }
        Text size = Text.given(load.size(), Quantity.PRESSURE);
        Text to = Text.givenEquation("x", load.to() + origin.x(), Quantity.LENGTH);
        return load.written().isEmpty()
                ? Text.key("arch.load-over-all", size)
                : Text.key(
                        "arch.load-between",
                        size,
                        load.written().contains("from") ? from : Text.key("arch.left-end"),
                        load.written().contains("to") ? to : Text.key("arch.right-end"));
    }
}
