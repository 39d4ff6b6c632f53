package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillKeys;
import org.graphostat.internal.mechanics.soil.EarthTopics;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.WedgeLimits;
import org.graphostat.text.Quantity;

/** Reads {@code kind: earth-pressure}, and refuses what plane wedges cannot solve. */
public final class EarthPressureKind implements Kind {
    /** This share of the wall's height is rounding in survey coordinates. */
    private static final double SURVEYED = 1e-8;

    private static final Key<List<Point>> BACK = Key.points(
            "back", 2, "the wall's back from its foot to its top: straight, broken, or curved in short pieces");
    private static final Key<Double> HEIGHT = Key.number(
            "height", Quantity.LENGTH, Range.POSITIVE, "instead of back: the height, with the foot at the origin");
    private static final Key<Double> LEAN = Key.number(
            "lean",
            Quantity.ANGLE,
            Range.between(-90, 90),
            "with height: positive when the top leans away from the soil; default 0");
    private static final Key<Double> FRICTION =
            Key.number("friction", Quantity.ANGLE, Range.between(-90, 90), "the wall friction δ; default 0");
    private static final Key<Block> WALL = Key.block(
                    "wall", "the wall, such as {height: 6, friction: 20}", BACK, HEIGHT, LEAN, FRICTION)
            .required();
    private static final Key<State> STATE =
            Key.choice("state", State.values(), "which way the wall gives; default active");
    private static final Key<Method> METHOD =
            Key.choice("method", Method.values(), "the construction; default culmann");
    private static final Key<List<Double>> DEPTHS = Key.of(
            "depths",
            new Type.Series<>(new Type.Amount(Quantity.LENGTH, Range.POSITIVE), 0, 100),
            "depths below the top for which thrust and slip angle are wanted too");

    private static final Key<Boolean> TRIANGLE =
            Key.flag("krey_triangle", "also draws Krey's shortcut for a single line load on straight ground");

    @Override
    public String name() {
        return "earth-pressure";
    }

    @Override
    public List<Key<?>> keys() {
        return BackfillKeys.with(WALL, STATE, METHOD, DEPTHS, TRIANGLE);
    }

    @Override
    public Problem read(Block file) {
        Block wall = file.get(WALL);
        List<Point> given = back(wall);
        List<Point> fromFoot =
                given.stream().map(point -> point.relativeTo(given.get(0))).toList();
        List<Point> points = new ArrayList<>(new Polyline(fromFoot)
                .simplified(SURVEYED * given.get(0).distance(given.get(given.size() - 1)))
                .points());
        Backfill backfill = BackfillKeys.read(file, BackfillKeys.groundPoints(file), points, given.get(0));
        Collections.reverse(points);
        Back back = new Back(points, OptionalDouble.of(wall.get(FRICTION, 0.0)));
        EarthPressure problem = new EarthPressure(
                back,
                wall.has(BACK) ? fromFoot : List.of(),
                wall.has(FRICTION),
                backfill,
                file.get(STATE, State.ACTIVE),
                file.get(METHOD, Method.CULMANN),
                depths(file, back.top().y()),
                file.get(TRIANGLE, false));
        checkMethod(problem, file.has(METHOD), wall.has(LEAN) ? "wall.lean" : "wall");
        if (problem.kreyTriangle()) {
            checkTriangle(problem);
        }
        return problem;
    }

    private static void checkMethod(EarthPressure problem, boolean named, String leanPath) {
        Backfill backfill = problem.backfill();
        if (problem.state() == State.AT_REST) {
            if (named || problem.face().friction() != 0) {
                throw new Refusal(
                        named ? "method" : "wall.friction",
                        "at rest nothing slides, so neither a method nor a wall friction applies; remove it");
            }
            WedgeLimits.checkStresses(backfill, State.AT_REST, problem.face().height());
        } else if (problem.method() != Method.CULMANN && !problem.isClassical()) {
            throw new Refusal(
                    "method",
                    "this method cannot take %s; use method: culmann",
                    backfill.isClassical() ? "a broken back" : WedgeLimits.unclassical(backfill));
        } else if (problem.method() == Method.MOHR) {
            WedgeLimits.checkFriction(problem.face().friction(), backfill.soil(), true);
            WedgeLimits.checkStresses(backfill, problem.state(), problem.face().height());
        } else {
            WedgeLimits.check(problem.back(), backfill, problem.state(), leanPath);
        }
    }

    private static void checkTriangle(EarthPressure problem) {
        Backfill bare = problem.withoutLineLoad();
        if (!problem.isClassical()
                || problem.state() != State.ACTIVE
                || !bare.isPlain(problem.face().height())
                || bare.loads().size() + 1 != problem.backfill().loads().size()
                || bare.soil().unitWeight() == 0
                || problem.lineLoad().force() == 0
                || problem.lineLoad().at() <= problem.back().top().x()
                || Math.abs(bare.ground().onward().angle()) >= bare.soil().friction() - Soil.AT_LIMIT) {
            throw new Refusal(
                    "krey_triangle",
                    "Krey's triangle is for the active thrust of one line load behind a straight wall, on straight ground of one dry soil with weight; remove 'krey_triangle'");
        }
    }

    private static List<Point> back(Block wall) {
        wall.atMostOne(BACK, HEIGHT);
        wall.atMostOne(BACK, LEAN);
        if (!wall.has(BACK)) {
            if (!wall.has(HEIGHT)) {
                throw new Refusal(
                        "wall", "the wall has no size; give its 'height', or its 'back' as points from foot to top");
            }
            Vector up = Vector.at(90 + wall.get(LEAN, 0.0));
            return List.of(Point.ORIGIN, new Point(wall.get(HEIGHT) * up.x() / up.y(), wall.get(HEIGHT)));
        }
        List<Point> back = wall.get(BACK);
        Segment whole = new Segment(back.get(0), back.get(back.size() - 1));
        if (whole.to().y() <= whole.from().y()) {
            throw new Refusal(
                    "wall.back",
                    "the back ends at %s, no higher than it starts; list it from the foot to the top",
                    whole.to());
        }
        for (int i = 1; i < back.size(); i++) {
            if (back.get(i).y() < back.get(i - 1).y()
                    || (i == 1 && back.get(1).y() == back.get(0).y())) {
                throw new Refusal(
                        "wall.back." + i,
                        "the back does not rise toward %s; list it from the foot upward",
                        back.get(i));
            }
        }
        return back;
    }

    private static List<Double> depths(Block file, double height) {
        List<Double> depths = file.get(DEPTHS, List.of());
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < depths.size(); i++) {
            if (depths.get(i) > height * (1 + SURVEYED)) {
                throw new Refusal(
                        "depths." + i,
                        "the depth %s lies below the wall's foot; keep it to %s at most",
                        depths.get(i),
                        height);
            }
            if (!keys.add(EarthTopics.thrustAt(depths.get(i)).key())) {
                throw new Refusal("depths." + i, "the depth %s is given twice; keep one", depths.get(i));
            }
        }
        return depths;
    }
}
