package org.graphostat.internal.mechanics.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Force;
import org.graphostat.statics.Joint;
import org.graphostat.statics.SupportLine;
import org.graphostat.text.Text;

/** The support line of a wall with its weights, thrusts and other forces kept apart, as its figures and safeties need. */
public record WallLine(List<Stage> stages) {
    private static final int MOST_DRAWN = 12;

    /**
     * What acts between a joint and the one above it.
     *
     * @param thrusts the forces that a factor of safety lets grow
     * @param others those that are neither weights nor thrusts, such as uplift
     */
    public record Course(Segment joint, List<Force> weights, List<Force> thrusts, List<Force> others) {
        public List<Force> all() {
            return Stream.of(weights, thrusts, others).flatMap(List::stream).toList();
        }
    }

    /** A joint, with each group of forces above it composed. */
    public record Stage(Joint joint, List<Force> weights, List<Force> thrusts, List<Force> others) {
        /** The stage with other forces that act in its own joint alone. */
        public Stage with(List<Force> more) {
            return of(joint.face(), weights, thrusts, Loads.composed(others, more));
        }

        static Stage of(Segment face, List<Force> weights, List<Force> thrusts, List<Force> others) {
            List<Force> all = new ArrayList<>(thrusts);
            all.addAll(weights);
            all.addAll(others);
            return new Stage(Joint.under(face, all), weights, thrusts, others);
        }

        public List<Force> held() {
            return Loads.composed(weights, others);
        }
    }

    public static WallLine of(List<Course> courses) {
        List<Stage> stages = new ArrayList<>();
        List<Force> weights = List.of();
        List<Force> thrusts = List.of();
        List<Force> others = List.of();
        for (Course course : courses) {
            weights = Loads.composed(weights, course.weights());
            thrusts = Loads.composed(thrusts, course.thrusts());
            others = Loads.composed(others, course.others());
            stages.add(Stage.of(course.joint(), weights, thrusts, others));
        }
        return new WallLine(stages);
    }

    /** The line when each joint also has a force of its own, such as uplift. */
    public WallLine with(Function<Segment, List<Force>> own) {
        return new WallLine(stages.stream()
                .map(stage -> stage.with(own.apply(stage.joint().face())))
                .toList());
    }

    public WallLine weightsAlone() {
        return new WallLine(stages.stream()
                .map(stage -> Stage.of(stage.joint().face(), stage.weights(), List.of(), List.of()))
                .toList());
    }

    public SupportLine line() {
        return new SupportLine(stages.stream().map(Stage::joint).toList());
    }

    public Stage base() {
        return stages.get(stages.size() - 1);
    }

    /** Every stage, or an even choice that ends at the base if there are more than can be told apart. */
    public List<Stage> shown(int most) {
        int step = (stages.size() + most - 1) / most;
        return IntStream.range(0, stages.size())
                .filter(i -> (stages.size() - 1 - i) % step == 0)
                .mapToObj(stages::get)
                .toList();
    }

    /** Tints the middle third of a body. */
    public static void drawKern(Board site, Region body) {
        drawKern(site, body, 0);
    }

    /** The same for joints that run at an angle from the x axis. */
    public static void drawKern(Board site, Region body, double slope) {
        for (Trapezoid strip : Trapezoid.strips(turned(body, -slope))) {
            Segment lower = strip.lower();
            Segment upper = strip.upper();
            Region third = Region.of(
                    lower.from().toward(lower.to(), 1.0 / 3),
                    lower.from().toward(lower.to(), 2.0 / 3),
                    upper.from().toward(upper.to(), 2.0 / 3),
                    upper.from().toward(upper.to(), 1.0 / 3));
            site.area(Role.ZONE, turned(third, slope));
        }
    }

    private static Region turned(Region region, double degrees) {
        return new Region(region.corners().stream()
                .map(corner -> Point.ORIGIN.plus(Point.ORIGIN.to(corner).turned(degrees)))
                .toList());
    }

    public void drawJoints(Board site) {
        for (Stage stage : shown(60)) {
            Segment face = stage.joint().face();
            site.line(Role.AID, face.from(), face.to()).link(link(stage));
        }
    }

    /** Numbers the joints from the top down, as {@link #drawPolygon} numbers their rays. */
    public void numberJoints(Board site) {
        for (Stage stage : stages.size() > 1 ? shown(MOST_DRAWN) : List.<Stage>of()) {
            number(site, stage.joint().face().from(), stage, new Vector(-0.9, 0.4));
        }
    }

    /** The name that ties a joint to its ray and its stress figure. */
    public String link(Stage stage) {
        return "joint." + (stages.indexOf(stage) + 1);
    }

    private void number(Board board, Point at, Stage stage, Vector side) {
        board.note(Role.AID, at, Words.count(stages.indexOf(stage) + 1))
                .optional()
                .toward(side)
                .link(link(stage));
    }

    /** Draws the line from the crown down. */
    public Entry draw(Board site, Role role, Point crown) {
        for (Stage stage : shown(MOST_DRAWN)) {
            stage.joint().centre().ifPresent(centre -> site.dot(role, centre).unframed());
        }
        return line().draw(site, role, crown).unframed();
    }

    /** For each joint the funicular: the thrust runs from the back to the weight, and the resultant on to the joint. */
    public void drawFuniculars(Board site, List<Point> back) {
        for (Stage stage : shown(MOST_DRAWN / 2)) {
            List<Force> held = stage.held();
            Optional<Point> centre = stage.joint().centre();
            if (stage.thrusts().size() == 1 && held.size() == 1 && centre.isPresent()) {
                Force thrust = stage.thrusts().get(0);
                thrust.line().crossing(held.get(0).line()).ifPresent(knot -> {
                    site.curve(Role.AID, List.of(Loads.where(thrust, back), knot, centre.get()))
                            .unframed()
                            .link(link(stage));
                    site.dot(Role.AID, knot).unframed();
                });
            }
        }
    }

    /**
     * The thrusts end at the origin and the weights start there, so each joint's resultant is one ray.
     *
     * @param thrustLetter empty if the caller draws the thrusts one by one
     */
    public void drawPolygon(Board plan, String thrustLetter, String otherLetter) {
        drawPolygon(
                plan,
                thrustLetter.isEmpty() ? Optional.empty() : Optional.of(Text.symbol(thrustLetter)),
                Text.symbol(otherLetter));
    }

    /** The same with any words for the thrusts and the other forces. */
    public void drawPolygon(Board plan, Optional<Text> thrustLabel, Text otherLabel) {
        List<Stage> shown = shown(MOST_DRAWN);
        Point p = Point.ORIGIN;
        Point g = Point.ORIGIN;
        for (Stage stage : shown) {
            Point nextP = Point.ORIGIN.plus(Force.sum(stage.thrusts()).reversed());
            Point nextG = Point.ORIGIN.plus(Force.sum(stage.weights()));
            Point end = nextG.plus(Force.sum(stage.others()));
            if (thrustLabel.isEmpty()) {
                plan.line(Role.AID, nextP, p).link("thrust");
            } else {
                plan.arrow(Role.LOCUS, nextP, p).link("thrust");
            }
            plan.arrow(Role.LOAD, g, nextG).link("weight");
            p = nextP;
            g = nextG;
            if (stages.indexOf(stage) + 1 < stages.size()) {
                plan.curve(Role.AID, List.of(p, end, g)).link(link(stage));
            }
            if (stages.size() > 1) {
                number(plan, g, stage, Vector.LEFT);
            }
        }
        plan.note(Role.LOAD, Point.ORIGIN.midpoint(g), Text.symbol("G"))
                .toward(Vector.LEFT)
                .link("weight");
        if (!p.equals(Point.ORIGIN) && thrustLabel.isPresent()) {
            plan.note(Role.LOCUS, p.midpoint(Point.ORIGIN), thrustLabel.get())
                    .toward(Vector.UP)
                    .link("thrust");
        }
        Vector others = Force.sum(base().others());
        if (others.length() > 0) {
            // Uplift runs back over the weights, so it stands beside them.
            double aside = others.isParallelTo(Point.ORIGIN.to(g)) ? -0.05 * g.y() : 0;
            Point end = g.plus(others);
            plan.curve(Role.AID, List.of(g, g.plus(aside, 0), end.plus(aside, 0), end));
            plan.arrow(Role.REACTION, g.plus(aside, 0), end.plus(aside, 0))
                    .label(otherLabel)
                    .link("others");
        }
        plan.arrow(Role.RESULT, p, g.plus(others))
                .label("R")
                .toward(Vector.RIGHT)
                .link("resultant");
    }
}
