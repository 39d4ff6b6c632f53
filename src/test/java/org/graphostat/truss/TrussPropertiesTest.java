package org.graphostat.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphostat.Drawing;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Vector;
import org.graphostat.testing.Figures;
import org.graphostat.testing.Problems;

class TrussPropertiesTest {
    @Property(tries = 150, seed = "1872")
    void drawnEqualsComputedAndEveryJointIsAtRest(@ForAll long seed) {
        RandomTruss truss = RandomTruss.of(seed);
        Drawing drawing = Problems.solve(truss.yaml());
        Problems.routesAgree(drawing, truss.yaml());
        for (int joint = 0; joint < truss.joints().size(); joint++) {
            Vector sum = truss.loads().getOrDefault(joint, Vector.ZERO);
            double size = 30;
            String reaction = "reaction.N" + joint;
            if (drawing.keys().contains(reaction + ".x")) {
                sum = sum.plus(
                        new Vector(Problems.drawn(drawing, reaction + ".x"), Problems.drawn(drawing, reaction + ".y")));
            }
            for (List<Integer> bar : truss.bars()) {
                double force = Problems.drawn(drawing, truss.key(bar));
                size = Math.max(size, Math.abs(force));
                if (bar.contains(joint)) {
                    sum = sum.plus(truss.direction(bar).times(bar.get(0) == joint ? force : -force));
                }
            }
            assertThat(sum.length()).as(truss.yaml()).isLessThan(1e-8 * size);
        }
    }

    @Property(tries = 150, seed = "1873")
    void eachLineOfTheForceDiagramIsParallelToItsBarAndAsLongAsItsForce(@ForAll long seed) {
        RandomTruss truss = RandomTruss.of(seed);
        Construction construction = Figures.of(truss.yaml());
        Drawing drawing = Problems.solve(truss.yaml());
        for (List<Integer> bar : truss.bars()) {
            double force = drawing.computed(truss.key(bar)).orElseThrow();
            List<Element> lines =
                    Figures.linked(construction, Figures.view(construction, "Cremona diagram"), truss.key(bar));
            assertThat(!lines.isEmpty() || Math.abs(force) < 1e-6)
                    .as(truss.yaml())
                    .isTrue();
            for (Element line : lines) {
                Vector drawn =
                        line.shape().points().get(0).to(line.shape().points().get(1));
                assertThat(drawn.unit().cross(truss.direction(bar)))
                        .as(truss.yaml())
                        .isCloseTo(0, within(1e-6));
                assertThat(drawn.length()).isCloseTo(Math.abs(force), within(1e-6 * Math.abs(force)));
                assertThat(line.role()).isEqualTo(force > 0 ? Role.TENSION : Role.COMPRESSION);
            }
        }
    }

    @Property(tries = 6, seed = "1874")
    void sheetsAreClean(@ForAll long seed) {
        Problems.sound(RandomTruss.of(seed).yaml());
    }
}
