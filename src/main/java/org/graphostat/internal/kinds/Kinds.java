package org.graphostat.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.anchor.AnchorKind;
import org.graphostat.internal.kinds.arch.ArchKind;
import org.graphostat.internal.kinds.beam.BeamKind;
import org.graphostat.internal.kinds.cable.CableKind;
import org.graphostat.internal.kinds.cantileverwall.CantileverWallKind;
import org.graphostat.internal.kinds.cofferdam.CofferdamKind;
import org.graphostat.internal.kinds.dam.DamKind;
import org.graphostat.internal.kinds.earthpressure.EarthPressureKind;
import org.graphostat.internal.kinds.forces.ForcesKind;
import org.graphostat.internal.kinds.gravitywall.GravityWallKind;
import org.graphostat.internal.kinds.pile.PileKind;
import org.graphostat.internal.kinds.plug.PlugKind;
import org.graphostat.internal.kinds.section.SectionKind;
import org.graphostat.internal.kinds.sheetpile.SheetPileKind;
import org.graphostat.internal.kinds.truss.TrussKind;
import org.graphostat.internal.mechanics.kind.Kind;

/** The register of kinds. */
public final class Kinds {
    private static final List<Kind> ALL = List.of(
            new EarthPressureKind(),
            new ForcesKind(),
            new BeamKind(),
            new CableKind(),
            new GravityWallKind(),
            new CantileverWallKind(),
            new DamKind(),
            new SheetPileKind(),
            new AnchorKind(),
            new CofferdamKind(),
            new PileKind(),
            new PlugKind(),
            new TrussKind(),
            new ArchKind(),
            new SectionKind());

    private Kinds() {}

    public static List<Kind> all() {
        return ALL;
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Kind kind : ALL) {
            names.add(kind.name());
        }
        return names;
    }

    public static Optional<Kind> named(String name) {
        return ALL.stream()
                .filter(kind -> Normaliser.spelt(kind.name()).equals(Normaliser.spelt(name)))
                .findFirst();
    }

    static Kind of(Node.Mapping file) {
        List<String> names = names();
        Optional<Node> kind = Normaliser.find(file, "kind");
        if (kind.isEmpty()) {
            throw new BadInput(
                    file.position(),
                    "the problem lacks 'kind'; add a line 'kind:' with one of " + String.join(", ", names));
        }
        return ALL.get(Type.pick(kind.get(), "kind", names));
    }
}
