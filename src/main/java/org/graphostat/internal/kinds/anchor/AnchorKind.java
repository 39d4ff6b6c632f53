package org.graphostat.internal.kinds.anchor;

import java.util.List;
import java.util.Optional;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.SoilKeys;
import org.graphostat.text.Quantity;

/** Reads {@code kind: anchor}. */
public final class AnchorKind implements Kind {
    private static final Key<Double> TOP =
            Key.number("top", Quantity.LENGTH, Range.NOT_NEGATIVE, "the depth of its upper edge; default 0");
    private static final Key<Double> BOTTOM = Key.number(
                    "bottom", Quantity.LENGTH, Range.POSITIVE, "the depth of its lower edge")
            .required();
    private static final Key<Double> WIDTH = Key.number(
            "width", Quantity.LENGTH, Range.POSITIVE, "of a single plate; without it, the anchor is a continuous wall");
    private static final Key<Double> SPACING =
            Key.number("spacing", Quantity.LENGTH, Range.POSITIVE, "of the plates, from centre to centre");
    private static final Key<Block> PLATE = Key.block(
                    "plate", "the anchor wall or plate, such as {top: 0.5, bottom: 2.5}", TOP, BOTTOM, WIDTH, SPACING)
            .required();
    private static final Key<Double> FORCE = Key.number(
                    "force", Quantity.LINE_FORCE, Range.POSITIVE, "the anchor force per length of the anchored wall")
            .required();
    private static final Key<Double> SAFETY =
            Key.number("passive_safety", Quantity.RATIO, Range.from(1, 100), "divides the earth resistance; default 2");
    private static final Key<Double> DEPTH = Key.number(
                    "depth", Quantity.LENGTH, Range.POSITIVE, "of its foot, or of the point that it turns about")
            .required();
    private static final Key<Double> DISTANCE = Key.number(
                    "distance", Quantity.LENGTH, Range.POSITIVE, "from it to the anchor")
            .required();
    private static final Key<Block> WALL =
            Key.block("wall", "the anchored wall; without it, the anchor is taken to be far away", DEPTH, DISTANCE);

    @Override
    public String name() {
        return "anchor";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PLATE, SoilKeys.PLAIN.required(), FORCE, SAFETY, WALL);
    }

    @Override
    public Problem read(Block file) {
        Block plate = file.get(PLATE);
        if (plate.get(TOP, 0.0) >= plate.get(BOTTOM)) {
            throw new Refusal(
                    "plate.top",
                    "the plate's top is not above its bottom; both are depths, so 'top' must be the smaller");
        }
        Optional<Anchor.Plates> plates = plate.has(WIDTH) || plate.has(SPACING)
                ? Optional.of(new Anchor.Plates(plate.get(WIDTH), plate.get(SPACING)))
                : Optional.empty();
        if (plates.filter(row -> row.width() > row.spacing()).isPresent()) {
            throw new Refusal(
                    "plate.spacing",
                    "the plates overlap; the spacing runs from centre to centre, so make it %s or more",
                    plate.get(WIDTH));
        }
        Optional<Anchor.Wall> wall =
                file.find(WALL).map(block -> new Anchor.Wall(block.get(DEPTH), block.get(DISTANCE)));
        if (wall.filter(found -> found.depth() < plate.get(BOTTOM)).isPresent()) {
            throw new Refusal(
                    "wall.depth",
                    "the anchor reaches deeper than the wall that it holds, and the deep slip plane is not meant for that; check both depths");
        }
        return new Anchor(
                SoilKeys.plain(file),
                BackfillWords.plainSoil(file),
                plate.get(TOP, 0.0),
                plate.get(BOTTOM),
                plates,
                file.get(FORCE),
                file.get(SAFETY, 2.0),
                wall);
    }
}
