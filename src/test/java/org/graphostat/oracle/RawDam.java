package org.graphostat.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A dam with its heel at the origin. Its pressures are summed in strips, and a gap is lengthened bit by bit. */
final class RawDam implements Specimen {
    private static final double UNIT_WEIGHT = 23.5;
    private static final double FRICTION = 37;

    private final Mix mix;
    private final List<Spot> back;
    private final List<Spot> face;
    private final double level;
    private final double tail;

    RawDam(Mix mix) {
        this(
                mix,
                List.of(new Spot(-2 * mix.amount(Feature.BATTER), 30), new Spot(0, 0)),
                List.of(
                        new Spot(mix.has(Feature.NARROW) || mix.has(Feature.CRACK_WATER) ? -21 : -27, 0),
                        new Spot(-6, 24),
                        new Spot(-6, 30)));
    }

    /** The back runs down, and the air face up. */
    RawDam(Mix mix, List<Spot> back, List<Spot> face) {
        this.mix = mix;
        this.back = back;
        this.face = face;
        level = back.get(0).y() - 1.5 * mix.amount(Feature.LOW_WATER);
        tail = 4 * mix.amount(Feature.FRONT_WATER);
    }

    private List<Spot> ring() {
        List<Spot> ring = new ArrayList<>(face);
        ring.addAll(back);
        Collections.reverse(ring);
        return ring;
    }

    @Override
    public String yaml(Writing writing) {
        return writing.head("dam")
                + "dam: {outline: %s, unit_weight: %s}\njoints: 2\n"
                        .formatted(writing.points(ring()), UNIT_WEIGHT / writing.force())
                + loads(writing);
    }

    /** The lines of the file but those of the dam's shape. */
    String loads(Writing writing) {
        List<String> uplift = new ArrayList<>();
        uplift.addAll(mix.has(Feature.UNIFORM_UPLIFT) ? List.of("share: 0.3") : List.of());
        uplift.addAll(mix.has(Feature.TRIANGULAR_UPLIFT) ? List.of("share: 0.9, shape: triangular") : List.of());
        uplift.addAll(mix.has(Feature.TWO_THIRDS_UPLIFT) ? List.of("share: 0.4, shape: two-thirds") : List.of());
        uplift.addAll(
                mix.has(Feature.TRAPEZOIDAL_UPLIFT)
                        ? List.of("shape: trapezoidal, at_toe: 0.3, share: "
                                + 0.6 * mix.amount(Feature.TRAPEZOIDAL_UPLIFT))
                        : List.of());
        uplift.addAll(mix.has(Feature.CRACK_WATER) ? List.of("in_crack: true") : List.of());
        return "base: {friction: %s}\nwater: {level: %s, tail_level: %s}\n"
                        .formatted(FRICTION, level + writing.dy(), tail + writing.dy())
                + "uplift: {" + (uplift.isEmpty() ? "share: 0" : String.join(", ", uplift)) + "}\n"
                + (mix.has(Feature.FILL)
                        ? "fill: {level: %s, unit_weight: %s, coefficient: 0.45}\n"
                                .formatted(fill() + writing.dy(), 10 / writing.force())
                        : "");
    }

    private double fill() {
        return 11 * mix.amount(Feature.FILL);
    }

    /** The share of the net head that acts at a share of the way from the heel to the toe. */
    private double uplift(double way) {
        return 0.3 * mix.amount(Feature.UNIFORM_UPLIFT)
                + 0.9 * mix.amount(Feature.TRIANGULAR_UPLIFT) * (1 - way)
                + 0.6 * mix.amount(Feature.TRAPEZOIDAL_UPLIFT) * (1 - 0.7 * way)
                + (way < 2.0 / 3 ? 0.4 * mix.amount(Feature.TWO_THIRDS_UPLIFT) : 0);
    }

    private Forces empty() {
        Forces forces = new Forces();
        forces.masonry(ring(), UNIT_WEIGHT, 0, 0);
        return forces;
    }

    private Forces dry() {
        Forces forces = empty();
        forces.water(Forces.Side.BEHIND, back, level);
        forces.water(Forces.Side.FRONT, face, tail);
        forces.pressure(Forces.Side.BEHIND, back, at -> 10 * Math.max(0, fill() - at.y()), 0.45);
        return forces;
    }

    private Map<String, Double> atBase(Forces forces) {
        return forces.atBase(face.get(0), new Spot(0, 0), FRICTION);
    }

    private Map<String, Double> withGap(double gap) {
        Forces forces = dry();
        Spot toe = face.get(0);
        Spot tip = new Spot(-gap, 0);
        forces.water(Forces.Side.BELOW, List.of(new Spot(0, 0), tip), level);
        forces.pressure(
                Forces.Side.BELOW,
                List.of(tip, tip.toward(toe, 2.0 / 3), toe),
                at -> Writing.WATER
                        * (tail + (level - tail) * uplift((tip.x() - at.x()) / Math.max(1e-9, tip.distance(toe)))),
                1);
        return atBase(forces);
    }

    private double heelShear() {
        double pressure = Writing.WATER * level + 10 * fill();
        return (pressure - atBase(dry()).get("stress_heel"))
                * -back.get(0).x()
                / back.get(0).y();
    }

    /** How much of each limit of a design this triangle uses; tension counts from 1, as a share of γh. */
    double used(String limit, double allowed) {
        Map<String, Double> full = results();
        Map<String, Double> dry = atBase(dry());
        double column = UNIT_WEIGHT * back.get(0).y();
        double empty = Math.max(full.get("empty_stress_toe"), full.get("empty_stress_heel"));
        return switch (limit) {
            case "no_tension" ->
                1
                        - Stream.of("stress_toe", "stress_heel", "empty_stress_toe", "empty_stress_heel")
                                        .mapToDouble(full::get)
                                        .min()
                                        .orElseThrow()
                                / column;
            case "max_stress" -> Math.max(empty, Math.max(dry.get("stress_toe"), dry.get("stress_heel"))) / allowed;
            case "max_principal" -> Math.max(empty, full.get("principal_toe")) / allowed;
            case "max_shear" -> Math.max(full.get("shear_toe"), full.get("shear_heel")) / allowed;
            default -> openStress() / column;
        };
    }

    private double openStress() {
        Map<String, Double> open = withGap(-face.get(0).x());
        double arm = open.get("base_width") / 2 - open.get("eccentricity");
        return Writing.WATER * level
                + (3 * arm < open.get("base_width") ? 2 * open.get("normal") / (3 * arm) : open.get("stress_toe"));
    }

    @Override
    public Map<String, Double> results() {
        double width = -face.get(0).x();
        double gap = 0;
        for (double step = width / 16; step > 1e-5 && mix.has(Feature.CRACK_WATER); ) {
            boolean opens = gap + step < width
                    && 3 * (width / 2 - withGap(gap + step).get("eccentricity")) < width - gap - step;
            gap += opens ? step : 0;
            step /= opens ? 1 : 2;
        }
        Map<String, Double> results = withGap(gap);
        double toe = atBase(dry()).get("stress_toe");
        double run = (face.get(1).x() - face.get(0).x()) / face.get(1).y();
        double shear = (toe - Writing.WATER * tail) * run;
        results.put("shear_heel", heelShear());
        results.putAll(Map.of(
                "stress_toe_no_uplift",
                toe,
                "shear_toe",
                shear,
                "principal_toe",
                Math.hypot(toe, shear),
                "principal_toe_body",
                toe + shear * run,
                "empty_stress_toe",
                atBase(empty()).get("stress_toe"),
                "empty_stress_heel",
                atBase(empty()).get("stress_heel")));
        return results;
    }
}
