package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.How;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.internal.mechanics.statics.Loads;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Culmann's error curve. For each trial front face, the resultant with the multiplied thrust cuts that face at a point
 * O. Where the curve of these points crosses the base, the resultant passes through the toe.
 */
final class ErrorCurve {
    private static final int STEPS = 16;
    private static final int MOST_HALVINGS = 12;

    /** Points of the curve from one drawn trial to the next. */
    private static final int PER_TRIAL = 6;

    private final GravityWall wall;
    private final List<Force> thrusts;
    private final double factor;
    private final double narrowest;
    private final double shift;
    private final How how;

    ErrorCurve(GravityWall wall) {
        this.wall = wall;
        factor = wall.overturningFactor().orElseThrow();
        Pressure behind = new WallLoads(wall).behind();
        thrusts = behind.thrusts(0, behind.back().pieces()).stream()
                .map(force -> force.times(factor))
                .toList();
        narrowest = wall.narrowest();
        double wide = wall.outline().top();
        while (!holds(wide) && wide < 100 * wall.outline().size()) {
            wide *= 2;
        }
        if (!holds(wide)) {
            throw new Refusal(
                    "design",
                    "no width gives this factor, since uplift or the quake grows as fast as the weight; use a heavier wall");
        }
        double narrow = wide;
        for (int i = 1; i <= STEPS && holds(narrow); i++) {
            narrow = i == STEPS ? narrowest : wide + (narrowest - wide) * i / STEPS;
        }
        OptionalDouble crossing = holds(narrow) ? OptionalDouble.empty() : crossing(wide, narrow);
        how = crossing.isPresent() ? How.CONSTRUCTED : How.DERIVED;
        shift = holds(narrow)
                ? narrowest
                : crossing.isPresent() ? crossing.getAsDouble() : Trials.narrow(wide, narrow, this::holds);
    }

    /**
     * The trial at which the error curve crosses the base. Each next front starts where the chord between two points O does.
     * Empty if the resultant runs so nearly along the front that it never cuts it near the wall.
     */
    private OptionalDouble crossing(double safe, double unsafe) {
        double wide = safe;
        double narrow = unsafe;
        for (int i = 0; i < MOST_HALVINGS; i++) {
            if (height(wide) * height(narrow) <= 0) {
                double found = Trials.zero(wide, narrow, 0, this::height);
                return Tolerance.negligible(height(found), wall.outline().size())
                        ? OptionalDouble.of(found)
                        : OptionalDouble.empty();
            }
            double middle = (wide + narrow) / 2;
            boolean holds = holds(middle);
            wide = holds ? middle : wide;
            narrow = holds ? narrow : middle;
        }
        return OptionalDouble.empty();
    }

    /** How far a trial's point O lies above the base; not a number if it is far off. */
    private double height(double trial) {
        return point(trial).map(wall.outline().base().line()::offset).orElse(Double.NaN);
    }

    /** Whether the toe is the curve's crossing, or had to be found from the moments. */
    How how() {
        return how;
    }

    GravityWall sized() {
        return wall.with(wall.outline().widened(shift));
    }

    private WallLine.Course course(double trial) {
        Outline outline = wall.outline().widened(trial);
        return new WallLoads(wall.with(outline)).whole(thrusts).course(outline.base());
    }

    private boolean holds(double trial) {
        return Funicular.moment(
                        course(trial).all(), wall.outline().widened(trial).toe())
                <= 0;
    }

    /** Whether the wall could not be made as narrow as the factor allows. */
    boolean isNarrowest() {
        return shift == narrowest;
    }

    /** Two views: the trial fronts, and their force polygon. */
    void draw(Draft draft) {
        draft.step(Text.key("wall.error-step", Text.given(factor, Quantity.RATIO)));
        Board board = draft.board(Text.key("wall.error-curve"), Quantity.LENGTH);
        Board plan = draft.board(Text.key("wall.trial-polygon"), Quantity.LINE_FORCE);
        Outline found = sized().outline();
        board.area(Role.MASONRY, found.region()).unframed();
        // All that happens lies low down, so the wall's top may run off the view.
        board.frame(found.heel().toward(found.backTop(), 0.55));
        Text grown = Text.of("{0}\u00a0{1}", Text.given(factor, Quantity.RATIO), Text.symbol("E"));
        plan.arrow(Role.LOCUS, Point.ORIGIN.plus(Force.sum(thrusts).reversed()), Point.ORIGIN)
                .label(grown)
                .toward(Vector.UP)
                .link("thrust");
        Funicular.resultant(thrusts)
                .ifPresent(thrust -> board.pointer(
                                Role.LOCUS, Loads.where(thrust, found.whole().back()), thrust.vector())
                        .label(grown)
                        .link("thrust"));
        // The trials close in until their points stay near the wall.
        double step = 0.02 * found.base().length();
        for (int i = 0; i < 8 && point(shift + 2 * PER_TRIAL * step).isEmpty(); i++) {
            step *= 0.75;
        }
        List<Point> curve = new ArrayList<>();
        List<List<Double>> rows = new ArrayList<>();
        for (int i = -2 * PER_TRIAL; i <= 2 * PER_TRIAL; i++) {
            double trial = shift + i * step;
            point(trial).ifPresent(curve::add);
            if (point(trial).isPresent() && i % PER_TRIAL == 0 && i != 0) {
                rows.add(trial(board, plan, trial, rows.size() + 1));
            }
        }
        board.line(Role.AID, found.toe(), found.base().line().point(-3 * PER_TRIAL * step));
        board.curve(Role.LOCUS, curve).caption(Text.key("wall.error-name"));
        board.dot(Role.RESULT, found.toe()).label("D").toward(Vector.DOWN).link("base_width");
        board.dimension(found.heel(), found.toe(), 0)
                .label(Text.equation("b", found.base().length(), Quantity.LENGTH))
                .link("base_width");
        draft.table(Table.of(
                        "trials",
                        List.of(
                                new Topic("trial", Text.symbol("O"), Quantity.RATIO),
                                new Topic("base_width", Text.symbol("b"), Quantity.LENGTH),
                                new Topic("weight", Text.symbol("G"), Quantity.LINE_FORCE),
                                new Topic("height", Text.key("wall.column-above"), Quantity.LENGTH)),
                        rows)
                .printed(Text.key("wall.trials")));
    }

    /** The point O of a trial, if it lies near the wall. */
    private Optional<Point> point(double trial) {
        if (trial < narrowest) {
            return Optional.empty();
        }
        Outline outline = wall.outline().widened(trial);
        Line face = Line.through(outline.toe(), outline.whole().front().get(1));
        return Funicular.resultant(course(trial).all())
                .flatMap(force -> force.line().crossing(face))
                .filter(point -> point.distance(outline.toe()) < 0.35 * outline.top());
    }

    /** Draws one trial, and returns its row of the table. */
    private List<Double> trial(Board board, Board plan, double trial, int number) {
        Outline outline = wall.outline().widened(trial);
        WallLine.Stage base = WallLine.of(List.of(course(trial))).base();
        Point o = point(trial).orElseThrow();
        String link = "trial." + number;
        List<Point> front = new ArrayList<>(outline.whole().front());
        front.add(0, o.y() < outline.toe().y() ? o : outline.toe());
        board.curve(Role.IMAGINED, front).unframed().link(link);
        Force resultant = base.joint().resultant();
        for (Force thrust : base.thrusts().size() == 1 ? base.thrusts() : List.<Force>of()) {
            Point knot = resultant.slidTo(thrust.line()).at();
            board.curve(Role.AID, List.of(Loads.where(thrust, outline.whole().back()), knot, o))
                    .unframed()
                    .link(link);
            board.line(Role.LOAD_PART, knot, knot.along(Force.sum(base.held()), -0.3 * outline.top()))
                    .unframed()
                    .link(link);
        }
        board.dot(Role.LOCUS, o)
                .label(Words.indexed("O", number))
                .toward(Vector.LEFT)
                .link(link);
        Point end = Point.ORIGIN.plus(Force.sum(base.held()));
        plan.arrow(Role.LOAD, Point.ORIGIN, end).link(link);
        plan.note(
                        Role.LOAD,
                        end,
                        Text.symbol(Words.indexed("G", number)
                                + (base.others().isEmpty() ? "" : " + " + wall.otherLetter())))
                .toward(Vector.LEFT)
                .link(link);
        plan.line(Role.AID, end.plus(resultant.vector().reversed()), end).link(link);
        return List.of(
                (double) number,
                outline.base().length(),
                Force.sum(base.weights()).length(),
                outline.base().line().offset(o));
    }
}
