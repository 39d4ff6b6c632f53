package org.graphostat.internal.kinds.truss;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.ForcePolygon;
import org.graphostat.text.Text;

/** Upright loads that are mirrored about the middle between a pin and an upright roller: each takes half of them. */
record Symmetry(Framework truss) implements Reactions {
    static boolean holds(Framework truss) {
        if (!truss.isUpright()) {
            return false;
        }
        double axis = axis(truss);
        List<Force> loads = truss.forces(truss.loaded());
        List<Force> mirrored = loads.stream()
                .map(load ->
                        new Force(new Point(2 * axis - load.at().x(), load.at().y()), load.vector()))
                .sorted(Comparator.comparingDouble(load -> load.at().x()))
                .toList();
        double size = truss.size();
        return IntStream.range(0, loads.size()).allMatch(i -> {
            Force load = loads.get(i);
            Force image = mirrored.get(i);
            return Tolerance.clean(load.at().x() - image.at().x(), size) == 0
                    && Tolerance.clean(load.vector().y() - image.vector().y(), load.size()) == 0;
        });
    }

    private static double axis(Framework truss) {
        List<Point> supports =
                truss.supports().stream().map(truss.joints()::get).toList();
        return Box.around(supports).centre().x();
    }

    @Override
    public Map<Integer, Vector> found() {
        Point end = ForcePolygon.of(truss.forces(truss.loaded())).end();
        Point middle = end.midpoint(Point.ORIGIN);
        List<Integer> supports = truss.supports();
        return Reactions.pair(supports.get(1), end.to(middle), supports.get(0), middle.to(Point.ORIGIN));
    }

    @Override
    public Text sentence() {
        return Text.key("truss.symmetry-step");
    }

    @Override
    public Optional<LoadFunicular> funicular() {
        return Optional.empty();
    }

    /** Halving the load line takes no line of its own. */
    @Override
    public void draw(Board site, Board plan) {}
}
