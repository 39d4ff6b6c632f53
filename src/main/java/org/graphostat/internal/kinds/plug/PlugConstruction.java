package org.graphostat.internal.kinds.plug;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.figure.FrictionTriangle;
import org.graphostat.internal.mechanics.soil.wedge.Coefficient;
import org.graphostat.internal.mechanics.statics.Trapezoid;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * A concrete floor's least thickness under each of Krey's assumptions, and what holds it down. He calculates all of
 * these; only the line of thrust is constructed, and shows that the thickness does what it should.
 */
final class PlugConstruction {
    private static final int STRIPS = 16;

    /** No soil under water weighs more than this many times the water. */
    private static final double HEAVIEST_SUBMERGED = 1.45;

    private final Plug plug;
    private final double width;
    private final Draft draft = new Draft(Text.key("small.plug"));
    private final Board site = draft.board(Text.key("view.section"), Quantity.LENGTH);

    PlugConstruction(Plug plug) {
        this.plug = plug;
        width = plug.width();
    }

    Construction draw() {
        double heavy = Line.through(new Point(0, lift(0)), new Point(plug.head(), lift(plug.head())))
                .meet(Line.horizontal(Point.ORIGIN))
                .x();
        double arching = Trials.narrow(heavy, 0, trial -> isWhole(trial, sidePush(trial)));
        double thickness = plug.thickness().orElse(arching);
        PlugFigure figure = new PlugFigure(site, plug, thickness);
        figure.given();

        // The thinner a floor, the nearer its dimension lies to the figure.
        int tier = plug.cracked().isPresent() ? 1 : 0;
        draft.step(Text.key("small.plug-weight-step"));
        layOff(Plug.BY_WEIGHT, "x_g", heavy, figure.edge(), tier + 2);
        draft.step(Text.key("small.plug-beam-step"));
        layOff(Plug.AS_BEAM, "x_b", Trials.narrow(heavy, 0, trial -> isWhole(trial, 0)), figure.edge(), tier + 1);
        draft.step(Text.key("small.plug-step"));
        layOff(Plug.ARCHING, "x", arching, figure.edge(), tier);
        if (plug.thickness().isEmpty()) {
            figure.floor();
        }
        double least =
                plug.cracked().map(arch -> cracked(arch, heavy, figure.edge())).orElse(0.0);

        double net = lift(thickness);
        draft.step(Text.key(
                net > 0 ? "small.uplift-step" : "small.no-uplift-step",
                Text.amount(plug.water() * (plug.head() + thickness), Quantity.PRESSURE),
                Text.amount(plug.unitWeight() * thickness, Quantity.PRESSURE)));
        double lifting = draft.measure(Plug.UPLIFT, Math.max(0, net) * width);
        if (lifting > 0) {
            figure.uplift(net);
        }

        boolean thin = thickness < arching * (1 - Tolerance.RELATIVE);
        if (thin && plug.cracked().isPresent()) {
            draft.step(Text.key("small.plug-arch-step"));
            lineOfThrust(
                    thickness,
                    plug.cracked().get().thrust(),
                    inset(plug.cracked().get()));
        } else {
            draft.step(Text.key("small.plug-line-step"));
            lineOfThrust(thickness, sidePush(thickness), thickness / 3);
        }
        if (thin) {
            draft.warn(Text.key(thickness < least ? "small.plug-breaks" : "small.plug-thin"));
        }
        if (plug.walls().isPresent()) {
            holding(plug.walls().get(), lifting);
            figure.friction();
        } else if (lifting > 0) {
            draft.warn(Text.key("small.plug-unheld"));
        }
        return draft.finish();
    }

    /** The water's pressure under a floor of some thickness, less the floor's weight. */
    private double lift(double thickness) {
        return plug.water() * (plug.head() + thickness) - plug.unitWeight() * thickness;
    }

    private double sidePush(double thickness) {
        return plug.water() * (plug.head() + thickness / 3) * (1 + plug.spread()) * thickness;
    }

    /** The moment on half the floor about a point of its middle section, with a side push at a depth. */
    private double moment(double thickness, double push, double pushDepth, double aboutDepth) {
        double lift = lift(thickness) * width / 2;
        List<Force> half = List.of(
                Force.weight(Point.ORIGIN, lift),
                Force.weight(new Point(width / 4, 0), -lift),
                new Force(new Point(0, -pushDepth), new Vector(push, 0)));
        return Funicular.moment(half, new Point(width / 2, -aboutDepth));
    }

    /** The moment about the lower third point is what stretches the top. */
    private boolean isWhole(double thickness, double push) {
        return moment(thickness, push, thickness / 3, 2 * thickness / 3) <= plug.tension() * thickness * thickness / 6;
    }

    /** A cracked floor bears on triangles of stress at its upper corners and its lower middle; this is their third. */
    private static double inset(Plug.Cracked arch) {
        return 2 * arch.thrust() / arch.stress() / 3;
    }

    private double cracked(Plug.Cracked arch, double heavy, Point edge) {
        draft.step(Text.key("small.plug-cracked-step"));
        double inset = inset(arch);
        double least =
                Trials.narrow(heavy + 2 * inset, 0, trial -> moment(trial, arch.thrust(), inset, trial - inset) <= 0);
        if (3 * inset > least) {
            draft.warn(Text.key("small.plug-crushed", Text.amount(3 * inset, Quantity.LENGTH)));
        }
        return layOff(Plug.CRACKED, "x_c", least, edge, 0);
    }

    private double layOff(Topic topic, String letter, double thickness, Point top, int tier) {
        Point bottom = top.plus(0, -thickness);
        site.dimension(top, bottom, tier).label(letter).link(topic.key());
        return site.laidOff(topic, top, bottom);
    }

    private void lineOfThrust(double thickness, double push, double pushDepth) {
        double lift = lift(thickness) * width;
        List<Force> lifts = IntStream.range(0, STRIPS)
                .mapToObj(i -> Force.weight(new Point(width * (i + 0.5) / STRIPS, 0), -lift / STRIPS))
                .toList();
        Point start = new Point(0, -pushDepth);
        Point pole = new Point(-push, lift / 2);
        Funicular funicular = Funicular.of(lifts, pole, start);
        List<Point> line = new ArrayList<>(List.of(start));
        line.addAll(funicular.knots());
        line.add(start.plus(width, 0));
        for (double third : new double[] {-thickness / 3, -2 * thickness / 3}) {
            site.line(Role.IMAGINED, new Point(0, third), new Point(width, third));
        }
        site.curve(Role.COMPRESSION, line).unframed().link("line-of-thrust");
        site.pointer(Role.REACTION, start, Vector.RIGHT).label("H").link("side-push");
        site.pointer(Role.REACTION, start.plus(width, 0), Vector.LEFT).link("side-push");

        Board board = draft.board(Text.key("view.force-polygon"), Quantity.LINE_FORCE);
        funicular
                .polygon()
                .corners()
                .forEach(corner -> board.line(Role.AID, pole, corner).link("line-of-thrust"));
        board.arrow(Role.LOAD, Point.ORIGIN, funicular.polygon().end())
                .label(Words.valued(lift < 0 ? "ΔG" : "U", Math.abs(lift), Quantity.LINE_FORCE))
                .toward(Vector.RIGHT)
                .link("net_uplift");
        board.arrow(Role.REACTION, pole, new Point(0, pole.y()))
                .label(Words.valued("H", -pole.x(), Quantity.LINE_FORCE))
                .link("side-push");
        board.dot(Role.PRINCIPAL, pole).label("O").toward(Vector.LEFT);
    }

    private void holding(Plug.Walls walls, double lifting) {
        draft.step(Text.key("small.holding-step"));
        double oneWall = thrust(walls.soil(), State.ACTIVE, walls.outer())
                + thrust(walls.soil(), State.PASSIVE, walls.inner()) / walls.safety();
        double holding = FrictionTriangle.draw(
                draft, Text.key("small.wall-friction"), Plug.HOLDING, 2 * oneWall, walls.friction());
        if (draft.measure(Plug.SAFETY, lifting > 0 ? holding / lifting : Double.POSITIVE_INFINITY) < 1) {
            draft.warn(Text.key("small.plug-floats"));
        }
        double weight = walls.soil().unitWeight();
        if (lifting > 0 && weight > HEAVIEST_SUBMERGED * plug.water()) {
            double buoyed = holding / lifting * (weight - plug.water()) / weight;
            draft.warn(Text.key("small.plug-dry-soil", Text.amount(buoyed, Quantity.RATIO)));
        }
    }

    private static double thrust(Soil soil, State state, double depth) {
        double atToe = Coefficient.level(soil.friction(), 0, state).size() * soil.unitWeight() * depth;
        return Trapezoid.over(Point.ORIGIN, new Point(depth, 0), 0, atToe).area();
    }
}
