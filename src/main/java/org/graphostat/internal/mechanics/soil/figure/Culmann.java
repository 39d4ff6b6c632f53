package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Burden;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Culmann's line: the force triangles of all trial wedges, turned so that their weights lie on the slope line. */
public final class Culmann {
    /** The foot A, on the overlay of forces. */
    private static final Point O = Point.ORIGIN;

    private final Wedges wedges;
    private final Wedge governing;
    private final CulmannFrame frame;
    private final SoilSection section;
    private final Board site;
    private final Board forces;

    /** Draws the slope line and the position line. */
    private Culmann(Wedges wedges, Wedge governing, SoilSection section) {
        this.wedges = wedges;
        this.governing = governing;
        frame = new CulmannFrame(wedges, governing, section.reach());
        this.section = section;
        site = section.board();
        boolean active = wedges.state() == State.ACTIVE;
        site.step(Text.key(active ? "earth.lines-active" : "earth.lines-passive"));
        double slopeLine = section.referenceLines(wedges, active);
        forces = site.overlay(Quantity.LINE_FORCE, wedges.face().foot(), frame.room(slopeLine));
    }

    /** Carries out the construction, and measures the thrust and the slip plane. */
    public static Wedge draw(Wedges wedges, Wedge governing, SoilSection section) {
        Reading reading = draw(wedges, governing, section, EarthTopics.symbol(wedges.state()));
        reading.board().measure(EarthTopics.thrust(wedges.state()), reading.gauge());
        section.slipPlane(wedges, governing);
        return governing;
    }

    /** Where the thrust can be read. */
    record Reading(Board board, Gauge gauge) {}

    /** Draws the line and its tangent, with a letter for the thrust. */
    public static Reading draw(Wedges wedges, Wedge governing, SoilSection section, String letter) {
        return new Culmann(wedges, governing, section).draw(letter);
    }

    private Reading draw(String letter) {
        List<Wedge> trials = frame.trials();
        planes(trials);
        weights(trials);
        if (hasMoreThanWeight()) {
            otherForces(trials);
        }
        parallels(trials);
        site.step(Text.key(frame.hasJump() ? "culmann.curve-jumps" : "culmann.curve"));
        forces.curve(Role.LOCUS, frame.curve().stream().map(this::tip).toList())
                .unframed()
                .caption(Text.key("culmann.name"));
        return new Reading(forces, touch(letter));
    }

    /** G: the wedge's weight, laid off on the slope line. */
    private Point weight(Wedge wedge) {
        return wedges.turned(wedge).get(1);
    }

    /** Where the polygon of all its known forces ends; G if there is only the weight. */
    private Point known(Wedge wedge) {
        List<Point> corners = wedges.turned(wedge);
        return corners.get(corners.size() - 1);
    }

    /** The point of the line: from there parallel to the position line, as far as the wedge's own plane. */
    private Point tip(Wedge wedge) {
        return wedges.positionLine().parallel(known(wedge)).meet(new Line(O, wedges.plane(wedge)));
    }

    private boolean hasMoreThanWeight() {
        return wedges.burden().isPresent() && known(governing).distance(weight(governing)) > 0;
    }

    private void planes(List<Wedge> trials) {
        site.step(Text.key("culmann.trial-planes"));
        for (int i = 0; i < trials.size(); i++) {
            site.line(Role.AID, wedges.face().foot(), trials.get(i).end());
            site.dot(Role.PRINCIPAL, trials.get(i).end())
                    .label("C_" + (i + 1))
                    .optional()
                    .toward(Vector.UP);
        }
    }

    private void weights(List<Wedge> trials) {
        site.step(section.withBuoyancy(Text.key("culmann.weights")));
        Vector below = wedges.slopeLine().direction().normal().reversed();
        for (int i = 0; i < trials.size(); i++) {
            forces.dot(Role.LOAD, weight(trials.get(i)))
                    .label("G_" + (i + 1))
                    .optional()
                    .toward(below);
        }
        if (!trials.isEmpty()) {
            forces.line(Role.PRINCIPAL, O, weight(trials.get(trials.size() - 1)));
        }
    }

    private void otherForces(List<Wedge> trials) {
        site.step(Text.key("culmann.known", names(wedges.burden().orElseThrow())));
        for (Wedge trial : Stream.concat(trials.stream(), Stream.of(governing)).toList()) {
            List<Point> corners = wedges.turned(trial);
            forces.curve(Role.LOAD_PART, corners.subList(1, corners.size())).unframed();
        }
    }

    private void parallels(List<Wedge> trials) {
        site.step(Text.key("culmann.parallels"));
        for (Wedge trial : trials) {
            forces.line(Role.AID, known(trial), tip(trial));
            forces.line(Role.AID, O, tip(trial));
            forces.dot(Role.LOCUS, tip(trial));
        }
    }

    private Gauge touch(String letter) {
        String step = frame.isFar()
                ? "culmann.touch-far"
                : wedges.isBalanced(governing) ? "culmann.touch" : "culmann.touch-corner";
        boolean straight = frame.isFar() || !hasMoreThanWeight();
        site.step(Text.key(
                straight ? step : "culmann.longest",
                Text.key(wedges.state() == State.ACTIVE ? "culmann.greatest" : "culmann.least")));
        Line slope = wedges.slopeLine().parallel(O);
        // Between the parallels every line in the position line's direction is as long as the one at the contact.
        Point foot = frame.isFar() ? slope.point(0.72 * frame.lastWeight()) : known(governing);
        Point contact =
                frame.isFar() ? foot.along(wedges.positionLine().direction(), -governing.thrust()) : tip(governing);
        double half = 0.28 * Math.max(frame.lastWeight(), O.distance(foot));
        if (straight) {
            forces.parallelLine(
                            Role.IMAGINED,
                            contact.along(slope.direction(), -half),
                            contact.along(slope.direction(), half),
                            1)
                    .unframed();
        }

        forces.parallelLine(Role.RESULT, foot, contact, 2)
                .label(Text.equation(letter, foot.distance(contact), Quantity.LINE_FORCE))
                .link("thrust");
        forces.dot(Role.RESULT, contact);
        if (!frame.isFar()) {
            forces.line(Role.AID, O, contact);
            forces.dot(Role.LOAD, weight(governing)).label("G").link("wedge_weight");
        }
        return new Gauge.Length(foot, contact, 1);
    }

    private static Text names(Burden burden) {
        List<Text> names = new ArrayList<>();
        if (burden.quake().horizontal() > 0) {
            names.add(Text.key("culmann.known-quake"));
        }
        if (burden.cohesion() > 0) {
            names.add(Text.key("culmann.known-cohesion"));
        }
        if (burden.upper().length() > 0) {
            names.add(Text.key("culmann.known-upper"));
        }
        return Text.join(", ", names);
    }
}
