package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphostat.construction.Construction;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.report.Computed;
import org.graphostat.internal.mechanics.report.ResultGroup;

/**
 * A dam with a given outline, or a triangle of which some dimensions are still to be found.
 *
 * @param airSlope the rise of the air face for a run of one
 * @param joints the levels of the joints above the base, as shares of the height
 * @param corners the outline as the file lists it
 */
record Dam(
        Optional<Outline> outline,
        double height,
        OptionalDouble base,
        OptionalDouble batter,
        OptionalDouble airSlope,
        Triangle.Crest crest,
        double unitWeight,
        Piers piers,
        Loading loading,
        Optional<Limits> limits,
        OptionalDouble friction,
        List<Double> joints,
        List<Point> corners)
        implements Problem {
    /** A push on a vertical plane below this share of the base's shear is rounding, and acts at no height. */
    static final double NO_PUSH = 1e-7;

    /** The same as a share of the base's normal force, for a dam with no shear. */
    static final double NO_PUSH_WHEN_DRY = 1e-10;

    /** The piers' share of the length, and the thickness of the slab on them. Forces are then per thickness of pier. */
    record Piers(double share, double slab) {
        static final Piers SOLID = new Piers(1, 0);
    }

    boolean isButtressed() {
        return piers.slab() > 0;
    }

    double column() {
        return unitWeight * height;
    }

    /** Whether the profile is a result, and so must not stand on a worksheet. */
    boolean isSought() {
        return limits.isPresent() || (isButtressed() && base.isEmpty());
    }

    /** Whether the part above every joint is the whole dam and its loads, only smaller. */
    boolean isSelfSimilar() {
        return outline.isEmpty()
                && crest.width() == 0
                && !isButtressed()
                && loading.level() == height
                && loading.tail() == 0
                && loading.fill().level() == 0;
    }

    /** The joints above the base. */
    List<Double> levels() {
        return joints.stream().map(share -> share * height).toList();
    }

    List<Slice> slices(Outline profile) {
        return profile.slices(levels(), 0);
    }

    /**
     * The levels above the base at which a design must hold: the file's joints, the corners of the air face, and every
     * twentieth of the height. None for a bare triangle, where the part above any joint is less stressed than the whole.
     */
    List<Double> watched(Triangle triangle) {
        List<Double> levels = new ArrayList<>();
        if (crest.width() > 0) {
            List<Point> ring = triangle.profile(crest).ring();
            ring.subList(3, ring.size() - 1).forEach(corner -> levels.add(corner.y()));
            IntStream.range(1, 20).forEach(i -> levels.add(height * i / 20));
            levels.addAll(levels());
        }
        return levels;
    }

    /** The same design for another height, with water and fill in proportion. */
    Dam at(double other, Triangle.Crest top, Limits demands) {
        OptionalDouble width = base.isPresent() ? OptionalDouble.of(base.getAsDouble() * other / height) : base;
        return new Dam(
                outline,
                other,
                width,
                batter,
                airSlope,
                top,
                unitWeight,
                piers,
                loading.scaled(other / height),
                Optional.of(demands),
                friction,
                joints,
                corners);
    }

    /** The solid dam of least material that a buttress dam is compared with. */
    Dam solid() {
        Limits none = new Limits(true, 0, 0, 0, false, Limits.Batter.MATERIAL, List.of()).tensionAlone();
        return new Dam(
                outline,
                height,
                OptionalDouble.empty(),
                OptionalDouble.of(0),
                OptionalDouble.empty(),
                crest,
                unitWeight,
                Piers.SOLID,
                loading,
                Optional.of(none),
                friction,
                joints,
                corners);
    }

    /** The triangle that the given dimensions leave, for a trial value of the one that is free. */
    Triangle triangle(double free) {
        if (isButtressed()) {
            return new Triangle(height, base.orElse(free), height / base.orElse(free));
        }
        if (airSlope.isPresent()) {
            double run = height / airSlope.getAsDouble();
            double share = base.isPresent() ? 1 - run / base.getAsDouble() : batter.orElse(free);
            return new Triangle(height, base.orElse(run / (1 - share)), share);
        }
        return new Triangle(
                height, base.orElse(free), batter.orElse(base.isPresent() && limits.isPresent() ? free : 0));
    }

    /** Whether the free dimension is the batter alone. */
    boolean seeksBatter() {
        return batter.isEmpty() && base.isPresent() != airSlope.isPresent();
    }

    /** The greatest batter that keeps the base within a share of the height. */
    double greatestBatter(double widest) {
        return airSlope.isPresent() ? Math.max(0, 1 - 1 / (airSlope.getAsDouble() * widest)) : 1;
    }

    boolean hasFamily() {
        return limits.isPresent() && !limits.get().family().isEmpty();
    }

    boolean hasTakeover() {
        return limits.isPresent()
                && limits.get().noTension()
                && limits.get().limitsStress()
                && crest.width() == 0
                && base.isEmpty();
    }

    @Override
    public Point origin() {
        return outline.map(Outline::origin).orElse(Point.ORIGIN);
    }

    @Override
    public Construction construct() {
        return new DamConstruction(this).draw();
    }

    @Override
    public List<Computed> compute() {
        return DamFormulas.of(this);
    }

    @Override
    public List<ResultGroup> groups() {
        return DamTopics.groups(this);
    }
}
