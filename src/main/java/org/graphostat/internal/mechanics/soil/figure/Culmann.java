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
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.jspecify.annotations.Nullable;

/** Culmann's line: the force triangles of all trial wedges, turned so that their weights lie on the slope line. */
public final class Culmann {
    private static final int TRIALS = 6;

    /** The curve gets a point at least this often, in degrees of the plane. */
    private static final double FINE = 0.5;

    /** A passive trial with more than this many times the least thrust would dwarf the figure. */
    private static final double GREATEST = 1.6;

    private final Wedges wedges;
    private final Wedge governing;
    private final SitePlan plan;
    private final Board site;
    /** The foot, on the site plan and on the overlay of forces. */
    private final Point a;

    private final Point o = Point.ORIGIN;

    private Culmann(Wedges wedges, Wedge governing, SitePlan plan) {
        this.wedges = wedges;
        this.governing = governing;
        this.plan = plan;
        site = plan.board();
        a = wedges.face().foot();
    }

    /** How far out the figure should go: far enough to see the line turn. */
    public static double reach(Wedges wedges, Wedge governing) {
        double size = wedges.face().height();
        if (SitePlan.isOffSheet(governing, wedges.face())) {
            return 3 * size;
        }
        double width = governing.end().x() - wedges.face().top().x();
        return governing.end().x() + Math.max(0.45 * width, Math.min(1.1 * width, 0.9 * size));
    }

    /** Carries out the construction, and measures the thrust and the slip plane. */
    public static Wedge draw(Wedges wedges, Wedge governing, SitePlan plan) {
        Reading reading = draw(wedges, governing, plan, EarthTopics.symbol(wedges.state()));
        reading.board().measure(EarthTopics.thrust(wedges.state()), reading.gauge());
        plan.slipPlane(wedges, governing);
        return governing;
    }

    /** Where the thrust can be read. */
    record Reading(Board board, Gauge gauge) {}

    /** Draws the line and its tangent, with a letter for the thrust. */
    public static Reading draw(Wedges wedges, Wedge governing, SitePlan plan, String letter) {
        return new Culmann(wedges, governing, plan).draw(letter);
    }

    private Reading draw(String letter) {
        boolean active = wedges.state() == State.ACTIVE;
        site.step(Text.key(active ? "earth.lines-active" : "earth.lines-passive"));
        double length = plan.referenceLines(wedges, active);
        Board forces =
                site.overlay(Quantity.LINE_FORCE, a, (active ? 1.15 : 1.1) * Math.min(length, 1.15 * plan.reach()));

        site.step(Text.key("culmann.trial-planes"));
        List<Wedge> trials = trials();
        for (int i = 0; i < trials.size(); i++) {
            site.line(Role.AID, a, trials.get(i).end());
            site.dot(Role.PRINCIPAL, trials.get(i).end())
                    .label("C_" + (i + 1))
                    .optional()
                    .toward(Vector.UP);
        }

        site.step(Text.key("culmann.weights"));
        Vector below = wedges.slopeLine().direction().normal().reversed();
        for (int i = 0; i < trials.size(); i++) {
            forces.dot(Role.LOAD, wedges.turned(trials.get(i)).get(1))
                    .label("G_" + (i + 1))
                    .optional()
                    .toward(below);
        }

        if (!trials.isEmpty()) {
            forces.line(
                    Role.PRINCIPAL,
                    o,
                    wedges.turned(trials.get(trials.size() - 1)).get(1));
        }
        if (wedges.burden().isPresent()
                && weight(governing).distance(wedges.turned(governing).get(1)) > 0) {
            site.step(Text.key("culmann.known", knownForces(wedges.burden().get())));
            for (Wedge trial :
                    Stream.concat(trials.stream(), Stream.of(governing)).toList()) {
                List<Point> known = wedges.turned(trial);
                forces.curve(Role.LOAD_PART, known.subList(1, known.size())).unframed();
            }
        }

        site.step(Text.key("culmann.parallels"));
        for (Wedge trial : trials) {
            forces.line(Role.AID, weight(trial), tip(trial));
            forces.line(Role.AID, o, tip(trial));
            forces.dot(Role.LOCUS, tip(trial));
        }

        site.step(Text.key(hasJump() ? "culmann.curve-jumps" : "culmann.curve"));
        double lastWeight = trials.isEmpty() ? 0 : trials.get(trials.size() - 1).weight();
        double heaviest = 1.15 * Math.max(lastWeight, isFar() ? 0 : governing.weight());
        forces.curve(Role.LOCUS, curve(heaviest)).unframed().caption(Text.key("culmann.name"));

        return new Reading(forces, touch(forces, lastWeight, letter));
    }

    private static Text knownForces(Burden burden) {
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

    private Gauge touch(Board forces, double lastWeight, String letter) {
        String step =
                isFar() ? "culmann.touch-far" : wedges.isBalanced(governing) ? "culmann.touch" : "culmann.touch-corner";
        boolean straight = wedges.burden().isEmpty()
                || isFar()
                || weight(governing).distance(wedges.turned(governing).get(1)) == 0;
        site.step(Text.key(
                straight ? step : "culmann.longest",
                Text.key(wedges.state() == State.ACTIVE ? "culmann.greatest" : "culmann.least")));
        Line slope = wedges.slopeLine().parallel(o);
        // Between the parallels every line in the position line's direction is as long as the one at the contact.
        Point foot = isFar() ? slope.point(0.72 * lastWeight) : weight(governing);
        Point contact = isFar() ? foot.along(wedges.positionLine().direction(), -governing.thrust()) : tip(governing);
        double half = 0.28 * Math.max(lastWeight, o.distance(foot));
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
        if (!isFar()) {
            forces.line(Role.AID, o, contact);
            forces.dot(Role.LOAD, wedges.turned(governing).get(1)).label("G").link("wedge_weight");
        }
        return new Gauge.Length(foot, contact, 1);
    }

    private boolean isFar() {
        return SitePlan.isOffSheet(governing, wedges.face());
    }

    private Point weight(Wedge wedge) {
        List<Point> known = wedges.turned(wedge);
        return known.get(known.size() - 1);
    }

    private Point tip(Wedge wedge) {
        return wedges.positionLine().parallel(weight(wedge)).meet(new Line(o, wedges.plane(wedge)));
    }

    private boolean isShown(Wedge wedge) {
        return wedges.state() == State.ACTIVE
                ? wedge.thrust() >= 0 && Double.isFinite(wedge.thrust())
                : wedge.thrust() <= GREATEST * governing.thrust();
    }

    /** A few planes, evenly spread, that end at a corner of the ground where one is near. */
    private List<Wedge> trials() {
        List<Stretch> stretches = wedges.stretches();
        Stretch last = stretches.get(stretches.size() - 1);
        double from = stretches.get(0).line().origin().x();
        double to = Double.isFinite(last.length())
                ? Math.min(plan.reach(), last.line().point(last.length()).x())
                : plan.reach();
        double pitch = (to - from) / (TRIALS + 0.6);
        List<Wedge> trials = new ArrayList<>();
        for (int i = 1; i <= TRIALS; i++) {
            Wedge trial = near(from + i * pitch, stretches.size() <= 2 * TRIALS ? 0.4 * pitch : 0);
            if (trial != null
                    && isShown(trial)
                    && (isFar() || Math.abs(trial.end().x() - governing.end().x()) > 0.35 * pitch)) {
                trials.add(trial);
            }
        }
        return trials;
    }

    private @Nullable Wedge near(double x, double snap) {
        Wedge exact = null;
        for (Stretch stretch : wedges.stretches()) {
            double gap = x - stretch.line().origin().x();
            if (Math.abs(gap) <= snap) {
                return wedges.trial(stretch, 0);
            }
            double station = gap / stretch.line().direction().x();
            exact = station > 0 && station <= stretch.length() ? wedges.trial(stretch, station) : exact;
        }
        return exact;
    }

    private boolean hasJump() {
        List<Stretch> stretches = wedges.stretches();
        for (int i = 1; i < stretches.size() && stretches.get(i).line().origin().x() < plan.reach(); i++) {
            Stretch before = stretches.get(i - 1);
            if (stretches.get(i).weight() > 1.001 * before.weightAt(before.length())) {
                return true;
            }
        }
        return false;
    }

    /** The line up to a weight. Each stretch gives both its ends, so kinks and jumps come out sharp. */
    private List<Point> curve(double heaviest) {
        List<Point> points = new ArrayList<>();
        for (Stretch stretch : wedges.stretches()) {
            double toEdge = (1.1 * plan.reach() - stretch.line().origin().x())
                    / stretch.line().direction().x();
            if (wedges.burden().isPresent() ? !(toEdge > 0) : stretch.weight() > heaviest) {
                break;
            }
            double growth = stretch.unitWeight() * stretch.distance() / 2;
            double end = Math.min(
                    stretch.length(),
                    wedges.burden().isPresent()
                            ? toEdge
                            : growth > 0 ? (heaviest - stretch.weight()) / growth : 2 * plan.reach());
            double sweep =
                    a.to(stretch.line().point(end)).angleTo(a.to(stretch.line().origin()));
            int pieces = (int) Math.max(1, Math.ceil(sweep / FINE));
            for (int i = 0; i <= pieces; i++) {
                Wedge wedge = wedges.trial(stretch, end * i / pieces);
                if (wedges.state() == State.ACTIVE
                        ? isShown(wedge)
                        : wedge.thrust() <= 1.3 * GREATEST * governing.thrust()) {
                    points.add(tip(wedge));
                }
            }
        }
        return points;
    }
}
