package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Vector;

/** Every entity of a drawing where it is seen, with its blocks set in place. */
final class DxfModel {
    private static final int MOST_ENTITIES = 500_000;
    private static final int DEEPEST = 50;

    /** Where an entity is seen. */
    enum Sight {
        MODEL,
        HIDDEN,
        PAPER
    }

    /**
     * One appearance of an entity.
     *
     * @param inserts the references that lead to it, from the outermost
     */
    record Item(DxfEntity entity, String layer, Sight sight, DxfAxes axes, List<DxfEntity> inserts) {
        /** The outermost block that it belongs to; empty if none. */
        String block() {
            return inserts.isEmpty() ? "" : inserts.get(0).name(2);
        }

        /** Whether a block around it has this name, or is inserted on this layer. */
        boolean isWithin(String name) {
            return inserts.stream()
                    .anyMatch(insert -> insert.name(2).equalsIgnoreCase(name)
                            || insert.name(8).equalsIgnoreCase(name));
        }
    }

    private final DxfFile file;
    private final List<Item> items = new ArrayList<>();
    private int visited;

    private DxfModel(DxfFile file) {
        this.file = file;
    }

    static List<Item> of(DxfFile file) {
        DxfModel model = new DxfModel(file);
        for (DxfEntity entity : file.entities()) {
            model.add(entity, "0", entity.number(67, 0) == 1 ? Sight.PAPER : Sight.MODEL, DxfAxes.WORLD, List.of());
        }
        file.layouts().forEach(entity -> model.add(entity, "0", Sight.PAPER, DxfAxes.WORLD, List.of()));
        return model.items;
    }

    private void add(DxfEntity entity, String outerLayer, Sight outer, DxfAxes axes, List<DxfEntity> inserts) {
        if (++visited > MOST_ENTITIES || inserts.size() > DEEPEST) {
            throw new BadInput(
                    entity.at(),
                    "the drawing has more than " + MOST_ENTITIES + " entities, or blocks more than " + DEEPEST
                            + " deep; save the lines you mean in a drawing of their own");
        }
        // What a block has on layer 0 takes the layer that the block is inserted on.
        String layer = entity.name(8).isEmpty() || entity.name(8).equals("0") ? outerLayer : entity.name(8);
        Optional<DxfEntity> block = entity.type().equals("INSERT") && outer != Sight.PAPER
                ? file.block(entity.name(2)).filter(found -> !found.parts().isEmpty())
                : Optional.empty();
        // Freezing a layer hides its blocks whole; turning it off hides only what lies on it.
        boolean hidden = file.isFrozen(layer) || (block.isEmpty() && file.isOff(layer)) || entity.number(60, 0) == 1;
        Sight sight = hidden && outer == Sight.MODEL ? Sight.HIDDEN : outer;
        Item item = new Item(entity, layer, sight, axes, inserts);
        if (block.isPresent()) {
            insert(item, block.get());
        } else if (!entity.type().equals("VIEWPORT")) {
            items.add(item);
        }
    }

    private void insert(Item item, DxfEntity block) {
        DxfEntity insert = item.entity();
        if (item.inserts().stream().anyMatch(outer -> outer.name(2).equalsIgnoreCase(insert.name(2)))) {
            throw new BadInput(
                    insert.at(), "block '" + insert.name(2) + "' contains itself; take this INSERT out of it");
        }
        List<DxfEntity> inserts = new ArrayList<>(item.inserts());
        inserts.add(insert);
        Vector turn = Vector.at(insert.number(50, 0));
        Xyz x = new Xyz(turn.x(), turn.y(), 0);
        Xyz y = Xyz.Z.cross(x);
        DxfAxes plane = item.axes().place(DxfAxes.across(insert.normal()));
        DxfAxes fromBase = new DxfAxes(block.pointOrOrigin(10).times(-1), Xyz.X, Xyz.Y, Xyz.Z);
        for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
                DxfAxes axes = plane.place(new DxfAxes(
                                insert.pointOrOrigin(10)
                                        .along(x, column * insert.number(44, 0))
                                        .along(y, row * insert.number(45, 0)),
                                x.times(insert.number(41, 1)),
                                y.times(insert.number(42, 1)),
                                Xyz.Z.times(insert.number(43, 1))))
                        .place(fromBase);
                block.parts().forEach(part -> add(part, item.layer(), item.sight(), axes, inserts));
            }
        }
    }
}
