package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.body.BaseFormulas;
import org.graphostat.internal.mechanics.body.SafetyFormulas;
import org.graphostat.internal.mechanics.formula.Action;
import org.graphostat.internal.mechanics.formula.Moments;

/** The stresses at the base of any profile from sums of forces, and of Link's own triangle from his closed forms. */
final class ProfileFormulas {
    /** A resultant within this share of the base of its edge would need a stress without bound. */
    private static final double EDGE = 1e-6;

    final BaseFormulas full;
    final BaseFormulas dry;
    final BaseFormulas empty;

    private final Dam dam;
    private final Loading loading;
    private final List<Point> back;
    private final List<Point> front;
    private final List<Action> weights;
    private final List<Action> standing;
    private final Point toe;
    private final Point heel;

    /** For the body above a joint, between its back, from the top down, and its front, from the bottom up. */
    ProfileFormulas(Dam dam, List<Point> back, List<Point> front) {
        this.dam = dam;
        this.back = back;
        this.front = front;
        loading = dam.loading();
        toe = front.get(0);
        heel = back.get(back.size() - 1);
        weights = weights(Stream.concat(back.stream(), front.stream()).toList(), back);
        standing = Stream.of(weights, reservoir(), tailwater())
                .flatMap(List::stream)
                .toList();
        empty = new BaseFormulas(toe, heel, weights);
        dry = new BaseFormulas(toe, heel, standing);
        full = loading.uplift().acts() ? lifted(loading.uplift()) : dry;
    }

    /** Equations 13 to 15 and 18, with the uplift's moments about the two third points. */
    static Optional<Stresses> link(Dam dam, Triangle triangle) {
        Loading loading = dam.loading();
        double h = dam.height();
        if (dam.crest().width() > 0
                || dam.isButtressed()
                || loading.level() != h
                || loading.tail() > 0
                || (loading.fill().level() != 0 && loading.fill().level() != h / 2)) {
            return Optional.empty();
        }
        double head = loading.water() * h;
        double gamma = dam.unitWeight() / loading.water();
        double earth = loading.fill().unitWeight() / loading.water();
        double n = triangle.batter();
        double slender = h / triangle.base();
        double thrust = 1 + loading.fill().coefficient() * earth / 8;
        double toe = head * (slender * slender * thrust + n * (gamma + n - 1 - earth / 4 + n * earth / 8));
        double heel = head * (gamma + n + earth * n / 4) - toe;
        Loading.Uplift uplift = loading.uplift();
        boolean twoThirds = uplift.spread() == Loading.Spread.TWO_THIRDS;
        double bearing = gamma + n + earth * n / 4 - 2;
        double lever = (gamma * (2 - n) + n * (3 - n) + earth * n * (6 - n) / 8 - 3 - slender * slender * thrust)
                / (3 * bearing);
        double open = bearing <= 0 || lever <= EDGE || lever >= 1 - EDGE
                ? Double.POSITIVE_INFINITY
                : lever < 1.0 / 3 ? head * (1 + bearing / (3 * lever)) : Math.max(head, toe);
        double shear = toe * (1 - n) / slender;
        double heelShear = (head * (1 + earth / 2) - heel) * n / slender;
        double meanShear = head * slender * (1 + loading.fill().coefficient() * earth / 4) / 2;
        return Optional.of(new Stresses(
                toe - (twoThirds ? 0 : uplift.atEnd()) * head,
                heel - (twoThirds ? 4.0 / 3 : 1) * uplift.share() * head,
                toe,
                heel,
                dam.column() * n,
                dam.column() * (1 - n),
                shear,
                heelShear,
                peak(shear, heelShear, meanShear),
                Math.sqrt(toe * toe + shear * shear),
                open));
    }

    Stresses stresses() {
        BaseFormulas open = lifted(Loading.Uplift.FULL);
        double opened = !open.stands()
                ? Double.POSITIVE_INFINITY
                : head(loading.level(), heel) + (open.eccentricity > 0 ? open.peak() : Math.max(0, open.stress(1)));
        double shear = (dry.stress(1) - head(loading.tail(), toe)) * toeRun();
        double load = head(loading.level(), heel)
                + loading.fill().unitWeight() * Math.max(0, loading.fill().level() - heel.y());
        load = head(loading.tail(), heel)
                + (load - head(loading.tail(), heel)) / dam.piers().share();
        Point above = back.get(back.size() - 2);
        double heelShear = (load - dry.stress(-1)) * (heel.x() - above.x()) / (above.y() - heel.y());
        return new Stresses(
                full.stress(1),
                full.stress(-1),
                dry.stress(1),
                dry.stress(-1),
                empty.stress(1),
                empty.stress(-1),
                shear,
                heelShear,
                peak(shear, heelShear, dry.shear / dry.width),
                Math.sqrt(dry.stress(1) * dry.stress(1) + shear * shear),
                opened);
    }

    /** The greatest magnitude on 0 ≤ s ≤ 1 of a s² + b s + toe, which ends at the heel's value and has this mean. */
    private static double peak(double toe, double heel, double mean) {
        double a = 3 * (toe + heel) - 6 * mean;
        double b = heel - toe - a;
        double inside = a * b < 0 && Math.abs(b) < 2 * Math.abs(a) ? toe - b * b / (4 * a) : 0;
        return Math.max(Math.abs(inside), Math.max(Math.abs(toe), Math.abs(heel)));
    }

    /** Equation 48, with tailwater. */
    double alongToe() {
        return dry.stress(1) + (dry.stress(1) - head(loading.tail(), toe)) * toeRun() * toeRun();
    }

    /** Equation 43 for the vertical through the top of the water face; empty if nothing presses on that plane. */
    OptionalDouble verticalPlane() {
        Point top = back.get(0);
        double share = (top.x() - toe.x()) / dry.width;
        if (share <= 0 || share > 1) {
            return OptionalDouble.empty();
        }
        // Turned a quarter, the part before the cut is the part above a level.
        List<Point> turned = Stream.concat(back.stream(), front.stream())
                .map(point -> new Point(point.y(), -point.x()))
                .toList();
        List<Action> actions = new ArrayList<>(weights(
                Moments.above(turned, -top.x()).stream()
                        .map(point -> new Point(-point.y(), point.x()))
                        .toList(),
                List.of()));
        actions.addAll(Action.water(front, loading.tail(), loading.water()));
        Point foot = new Point(top.x(), toe.y());
        actions.addAll(
                Action.pressure(foot, toe, dry.stress(1) + (dry.stress(-1) - dry.stress(1)) * share, dry.stress(1)));
        Stresses at = stresses();
        double bulge = dry.shear / dry.width - (at.shearToe() + at.shearHeel()) / 2;
        double shear = dry.width
                * share
                * (at.shearToe() + (at.shearHeel() - at.shearToe()) * share / 2 + bulge * share * (3 - 2 * share));
        double pushed = shear + Action.fx(actions);
        return pushed > Dam.NO_PUSH * dry.shear + Dam.NO_PUSH_WHEN_DRY * dry.normal
                ? OptionalDouble.of(-Action.moment(actions, foot) / pushed)
                : OptionalDouble.empty();
    }

    private double toeRun() {
        return (front.get(1).x() - toe.x()) / (front.get(1).y() - toe.y());
    }

    private double head(double level, Point at) {
        return loading.water() * Math.max(0, level - at.y());
    }

    private BaseFormulas lifted(Loading.Uplift uplift) {
        return lifted(uplift, dry.width);
    }

    private BaseFormulas lifted(Loading.Uplift uplift, double contact) {
        return new BaseFormulas(
                toe,
                heel,
                Stream.concat(standing.stream(), uplift(uplift, contact).stream())
                        .toList());
    }

    private List<Action> uplift(Loading.Uplift uplift, double contact) {
        double tail = head(loading.tail(), heel);
        double head = head(loading.level(), heel) - tail;
        Point tip = new Point(heel.x() - (dry.width - contact), heel.y());
        List<Action> actions = new ArrayList<>(Action.pressure(heel, toe, tail, tail));
        actions.addAll(Action.pressure(heel, tip, head, head));
        actions.addAll(Action.pressure(
                tip,
                new Point(tip.x() - uplift.reach() * contact, heel.y()),
                uplift.share() * head,
                uplift.atEnd() * head));
        return actions;
    }

    /** The full dam's forces by their sides, with water in the open part of the base if the problem has it there. */
    SafetyFormulas free() {
        Loading.Uplift uplift = loading.uplift();
        return new SafetyFormulas(
                toe,
                heel,
                Stream.concat(weights.stream(), reservoir().stream()).toList(),
                tailwater(),
                uplift.acts() ? uplift(uplift, uplift.inCrack() ? contact() : dry.width) : List.of());
    }

    /** The moment about the third point of the length in contact is a parabola in that length; this is its last zero. */
    private double contact() {
        double[] moment = DoubleStream.of(0, 0.5, 1)
                .map(share -> {
                    Point third = new Point(toe.x() + share * dry.width / 3, toe.y());
                    return -Action.moment(standing, third)
                            - Action.moment(uplift(loading.uplift(), share * dry.width), third);
                })
                .toArray();
        if (moment[2] >= -Tolerance.RELATIVE * dry.width * Action.size(standing)) {
            return dry.width;
        }
        double a = 2 * (moment[0] - 2 * moment[1] + moment[2]);
        double b = moment[2] - moment[0] - a;
        double root = Math.sqrt(b * b - 4 * a * moment[0]);
        // The zero at which the moment falls, in the form that holds for a straight line too.
        double share = b < 0 ? 2 * moment[0] / (root - b) : (-b - root) / (2 * a);
        return share > 0 && share < 1 ? share * dry.width : 0;
    }

    private List<Action> weights(List<Point> body, List<Point> slab) {
        List<Action> actions = new ArrayList<>(List.of(Moments.of(body).weight(dam.unitWeight())));
        for (int i = 1; i < slab.size() && dam.isButtressed(); i++) {
            Point a = slab.get(i - 1);
            Point b = slab.get(i);
            actions.add(Action.weight(
                    (a.x() + b.x()) / 2,
                    (a.y() + b.y()) / 2,
                    dam.unitWeight()
                            * dam.piers().slab()
                            * StrictMath.hypot(b.x() - a.x(), b.y() - a.y())
                            / dam.piers().share()));
        }
        return actions;
    }

    private List<Action> reservoir() {
        double share = dam.piers().share();
        List<Action> actions = new ArrayList<>(Action.water(back, loading.level(), loading.water() / share));
        for (Action earth :
                Action.water(back, loading.fill().level(), loading.fill().unitWeight() / share)) {
            actions.add(new Action(earth.x(), earth.y(), loading.fill().coefficient() * earth.fx(), earth.fy()));
        }
        return actions;
    }

    private List<Action> tailwater() {
        List<Action> actions = new ArrayList<>(Action.water(front, loading.tail(), loading.water()));
        actions.addAll(Action.water(
                back, loading.tail(), loading.water() * (1 - 1 / dam.piers().share())));
        return actions;
    }
}
