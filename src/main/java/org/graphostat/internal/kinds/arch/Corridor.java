package org.graphostat.internal.kinds.arch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Trials;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;

/**
 * All lines of thrust of a ring, from one trial funicular. Any other has the same ordinates below some straight
 * closing line, divided by its own thrust. So for a thrust H, each joint's two ends become two bounds on that closing
 * line, and a line of thrust fits if a ruler can be laid between the lower bounds and the upper ones.
 */
final class Corridor {
    private static final int SECTIONS = 64;

    /** Thrusts are sought up to the weight times this, and down to nothing: loads on the springings only weigh. */
    private static final double RANGE = 1e6;

    /** A joint's end, with the trial funicular's depth there. */
    private record Bound(Point end, double depth) {}

    private final Ring ring;
    private final List<Force> loads;
    private final Funicular trial;
    private final double weight;
    private final List<Bound> inner = new ArrayList<>();
    private final List<Bound> outer = new ArrayList<>();
    private final TautThread floor;
    private final TautThread ceiling;

    Corridor(Ring ring, double factor) {
        this.ring = ring;
        loads = ring.loads(factor);
        floor = new TautThread(1, ring.joints().size());
        ceiling = new TautThread(-1, ring.joints().size());
        weight = -Force.sum(loads).y();
        trial = Funicular.of(loads, new Point(-weight, 0), Point.ORIGIN);
        for (int i = 0; i < ring.joints().size(); i++) {
            inner.add(bound(i, ring.joints().get(i).from()));
            outer.add(bound(i, ring.joints().get(i).to()));
        }
        inner.sort(Comparator.comparingDouble(bound -> bound.end().x()));
        outer.sort(Comparator.comparingDouble(bound -> bound.end().x()));
    }

    double weight() {
        return weight;
    }

    private Bound bound(int joint, Point end) {
        Line string = trial.strings().get(joint);
        return new Bound(
                end,
                -string.point((end.x() - string.origin().x())
                                / string.direction().x())
                        .y());
    }

    /** The thrust that leaves the most room, or misses the ring least. */
    double best() {
        return weight
                * StrictMath.exp(Trials.golden(
                        StrictMath.log(Tolerance.RELATIVE),
                        StrictMath.log(RANGE),
                        SECTIONS,
                        trialLog -> gap(weight * StrictMath.exp(trialLog)).width()));
    }

    /** The widest gap for any thrust; negative if no line fits. */
    double room() {
        return gap(best()).width();
    }

    boolean fits(double thrust) {
        return gap(thrust).width() >= 0;
    }

    double least(double best) {
        double least = fits(0) ? 0 : Trials.narrow(best, 0, this::fits);
        return least > Arch.NO_THRUST * weight ? least : 0;
    }

    /** Infinite if a straight line fits. */
    double greatest(double best) {
        return fits(RANGE * weight) ? Double.POSITIVE_INFINITY : Trials.narrow(best, RANGE * weight, this::fits);
    }

    /** The ruler's slope gives the pole, and its height the first string. */
    ThrustLine line(double thrust) {
        Line ruler = gap(thrust).ruler();
        Point at = ruler.meet(Line.vertical(loads.get(0).at()));
        Point pole = new Point(
                -thrust,
                -(weight + thrust) * ruler.direction().y() / ruler.direction().x());
        return new ThrustLine(
                ring.joints(), Funicular.of(loads, pole, new Point(at.x(), at.y() * (weight + thrust) / thrust)));
    }

    private TautThread.Gap gap(double thrust) {
        pull(floor, inner, thrust);
        pull(ceiling, outer, thrust);
        TautThread.Gap below = floor.gapTo(ceiling);
        TautThread.Gap above = ceiling.gapTo(floor);
        return below.width() < above.width() ? below : above;
    }

    /** Heights are shrunk so that the figure keeps its size for any thrust. */
    private void pull(TautThread thread, List<Bound> bounds, double thrust) {
        thread.clear();
        double share = thrust / (weight + thrust);
        for (Bound bound : bounds) {
            thread.add(bound.end().x(), bound.depth() + share * (bound.end().y() - bound.depth()));
        }
    }
}
