package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Text;

/**
 * What lies behind a wall. Coordinates are taken from a point of the wall, so that survey coordinates lose no digits.
 *
 * @param layers from the top down
 * @param origin that point in the problem's own coordinates
 * @param given all of it as the file gave it, in lines for the sheet
 */
public record Backfill(
        List<SoilLayer> layers,
        Ground ground,
        List<Surcharge> loads,
        Water water,
        Quake quake,
        Point origin,
        List<Text> given) {
    /** The share of a weight that is lost in summing and subtracting wedges: some fifty units of the last digit. */
    private static final double ROUNDING = 1e-14;

    public Backfill {
        layers = List.copyOf(layers);
        loads = List.copyOf(loads);
        given = List.copyOf(given);
    }

    /** A backfill that no file gave. */
    public Backfill(
            List<SoilLayer> layers, Ground ground, List<Surcharge> loads, Water water, Quake quake, Point origin) {
        this(layers, ground, loads, water, quake, origin, List.of());
    }

    /** Soil of one effective unit weight, down to a level. */
    public record Stratum(double bottom, double unitWeight) {}

    /** The uppermost soil. */
    public Soil soil() {
        return layers.get(0).soil();
    }

    /** Whether it is one dry soil without cohesion, standing still, as the classical constructions assume. */
    public boolean isClassical() {
        return layers.size() == 1 && soil().cohesion() == 0 && !water.isPresent() && !quake.isPresent();
    }

    /** Whether the ground is straight and evenly loaded, as Coulomb's and Rankine's formulas need. */
    public boolean isPlain(double height) {
        for (Surcharge load : loads) {
            if (!(load instanceof Surcharge.Uniform)) {
                return false;
            }
        }
        return ground.isStraight(height);
    }

    public double greatestFriction() {
        double greatest = 0;
        for (SoilLayer layer : layers) {
            greatest = Math.max(greatest, layer.soil().friction());
        }
        return greatest;
    }

    public double leastFriction() {
        double least = 90;
        for (SoilLayer layer : layers) {
            least = Math.min(least, layer.soil().friction());
        }
        return least;
    }

    /** The layers cut at the water table, from the top down. */
    public List<Stratum> strata() {
        List<Stratum> strata = new ArrayList<>();
        for (SoilLayer layer : layers) {
            if (layer.top() > water.behind()) {
                strata.add(new Stratum(
                        Math.max(layer.bottom(), water.behind()), layer.soil().unitWeight()));
            }
            if (layer.bottom() < water.behind()) {
                strata.add(new Stratum(layer.bottom(), layer.soil().buoyant().orElseThrow()));
            }
        }
        return strata;
    }

    /** The same soil under other ground. Loads that stand before its start are left out. */
    public Backfill under(Ground other) {
        double start = Math.max(other.start().x(), ground.start().x());
        List<Surcharge> kept = new ArrayList<>();
        for (Surcharge load : loads) {
            if (load instanceof Surcharge.Strip strip) {
                kept.addAll(
                        strip.to() > start
                                ? List.of(new Surcharge.Strip(
                                        Math.max(start, strip.from()), strip.to(), strip.pressure()))
                                : List.of());
            } else if (!(load instanceof Surcharge.LineLoad line) || line.at() >= start) {
                kept.add(load);
            }
        }
        return new Backfill(layers, other, kept, water, quake, origin, given);
    }

    /** The same without its strip and line loads. */
    public Backfill evenlyLoaded() {
        return new Backfill(
                layers,
                ground,
                loads.stream().filter(Surcharge.Uniform.class::isInstance).toList(),
                water,
                quake,
                origin,
                given);
    }

    /** The same with every soil pressing sideways with a given share of its vertical stress. */
    public Backfill withCoefficient(double coefficient) {
        return with(soil -> new Soil(
                soil.unitWeight(),
                soil.friction(),
                0,
                soil.buoyant(),
                soil.wallFriction(),
                OptionalDouble.of(coefficient)));
    }

    /** The same for a face that is not the wall, where the layers' own wall frictions do not hold. */
    public Backfill withoutWallFriction() {
        return with(soil -> new Soil(
                soil.unitWeight(),
                soil.friction(),
                soil.cohesion(),
                soil.buoyant(),
                OptionalDouble.empty(),
                soil.atRest()));
    }

    private Backfill with(UnaryOperator<Soil> change) {
        List<SoilLayer> changed = new ArrayList<>();
        for (SoilLayer layer : layers) {
            changed.add(new SoilLayer(
                    layer.top(), layer.bottom(), change.apply(layer.soil()), layer.first(), layer.last()));
        }
        return new Backfill(changed, ground, loads, water, quake, origin, given);
    }

    /** The same with its tension cracks full of water. */
    public Backfill flooded() {
        Water inCrack = new Water(water.behind(), water.front(), water.unitWeight(), true);
        return new Backfill(layers, ground, loads, inCrack, quake, origin, given);
    }

    /** One dry soil under straight, unloaded ground. */
    public static Backfill of(double unitWeight, double friction, Point start, double slope) {
        Soil soil = new Soil(
                unitWeight, friction, 0, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
        Water dry = new Water(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, false);
        return new Backfill(
                List.of(new SoilLayer(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, soil)),
                new Ground(List.of(start), Vector.at(slope)),
                List.of(),
                dry,
                Quake.NONE,
                Point.ORIGIN);
    }

    /** The level, unloaded ground in front of the wall, seen in a mirror at x = 0 so that it lies to the right. */
    public Backfill mirroredFront(Point start) {
        Ground level = new Ground(List.of(new Point(-start.x(), start.y())), Vector.RIGHT);
        Water mirrored = new Water(/* behind= */ water.front(), /* front= */ water.behind(), water.unitWeight(), false);
        return new Backfill(layers, level, List.of(), mirrored, quake, origin);
    }

    /**
     * The force below which a thrust on a back is rounding. A thrust is a difference of weights, loads and cohesion, so
     * however small it comes out, it is no sharper than the greatest of them over the reach of the back's coordinates.
     */
    public double rounding(Back back) {
        double height = back.top().y() - back.foot().y();
        double reach = height;
        for (Point point : back.points()) {
            reach = Math.max(reach, Math.max(Math.abs(point.x()), Math.abs(point.y())));
        }
        double weight = strata().stream().mapToDouble(Stratum::unitWeight).max().orElse(0);
        double cohesion = layers.stream()
                .mapToDouble(layer -> layer.soil().cohesion())
                .max()
                .orElse(0);
        double force = (weight * height + cohesion) * reach;
        for (Surcharge load : loads) {
            if (load instanceof Surcharge.Uniform uniform) {
                force += uniform.pressure() * reach;
            } else if (load instanceof Surcharge.Strip strip) {
                force += strip.pressure() * reach;
            } else if (load instanceof Surcharge.LineLoad line) {
                force += line.force();
            }
        }
        return ROUNDING * force;
    }
}
