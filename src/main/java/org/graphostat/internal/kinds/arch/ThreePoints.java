package org.graphostat.internal.kinds.arch;

import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Round;
import org.graphostat.statics.Force;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Text;

/**
 * The line of thrust through three points. The ray parallel to a chord of a trial funicular divides the load line at
 * a point that every pole shares. Through two such points, parallels to the true chords meet at the true pole.
 */
final class ThreePoints {
    /** Thrusts beyond the weight divided or multiplied by this are none that an arch could have. */
    private static final double RANGE = 1e6;

    private final Ring ring;
    private final List<Force> loads;
    private final List<Point> points;
    private final List<Integer> joints;
    private final Funicular trial;

    /** Where the ray parallel to the closing line meets the load line. Every pole through A and C shares it. */
    private final Point divide;

    /** The end, 0 or 2, from which a chord that is not too short runs to the middle point, and the dividing point for that chord. */
    private final int end;

    private final Point second;
    private final Point pole;

    ThreePoints(Arch arch, Ring ring) {
        this.ring = ring;
        loads = ring.loads(1);
        points = arch.chosen();
        joints = points.stream().map(arch::nearestJoint).toList();
        if (points.get(0).x() == points.get(2).x()) {
            throw impossible();
        }
        double weight = -Force.sum(loads).y();
        // Beyond the load line, the trial's rays keep clear of the true pole's.
        Point trialPole = new Point(Round.up(0.35 * weight), -weight / 2);
        Box figure = Box.around(ring.joints().stream().map(Segment::from).toList());
        Funicular first = Funicular.of(loads, trialPole, Point.ORIGIN);
        double top = Box.around(first.knots()).with(Box.around(images(first))).maxY();
        trial = Funicular.of(loads, trialPole, new Point(0, figure.minY() - top - 0.05 * figure.width()));
        List<Point> images = images(trial);
        end = points.get(1).x() - points.get(0).x()
                        >= (points.get(2).x() - points.get(0).x()) / 3
                ? 0
                : 2;
        divide = chord(images).parallel(trialPole).meet(Line.vertical(Point.ORIGIN));
        second = side(images).parallel(trialPole).meet(Line.vertical(Point.ORIGIN));
        pole = chord(points)
                .parallel(divide)
                .crossing(side(points).parallel(second))
                .filter(found -> -found.x() > weight / RANGE && -found.x() < weight * RANGE)
                .orElseThrow(ThreePoints::impossible);
    }

    private static Refusal impossible() {
        return new Refusal(
                "through",
                "no line of thrust passes through these points; put the middle one above the chord of the others, with a load between them");
    }

    /** The points of a funicular above or below the chosen ones. */
    private List<Point> images(Funicular funicular) {
        return IntStream.range(0, 3)
                .mapToObj(i -> funicular.strings().get(joints.get(i)).meet(Line.vertical(points.get(i))))
                .toList();
    }

    private static Line chord(List<Point> three) {
        return Line.through(three.get(0), three.get(2));
    }

    private Line side(List<Point> three) {
        return Line.through(three.get(end), three.get(1));
    }

    ThrustLine line() {
        Vector lift = images(Funicular.of(loads, pole, Point.ORIGIN)).get(0).to(points.get(0));
        return new ThrustLine(ring.joints(), Funicular.of(loads, pole, Point.ORIGIN.plus(lift)));
    }

    private Text letters(String prime) {
        return Text.symbol((end == 0 ? "A" : "C") + prime + "B" + prime);
    }

    /** The trial funicular under the ring, and the way from its pole to the true one. */
    void draw(Draft draft, ArchFigure figure) {
        draft.step(Text.key("arch.trial-step", letters("′")));
        Board board = figure.copy(draft, "arch.trial");
        figure.points(board);
        List<Point> images = images(trial);
        board.curve(Role.PRINCIPAL, trial.knots());
        for (int i = 0; i < 3; i++) {
            board.line(Role.GRID, points.get(i), images.get(i));
            board.line(Role.AID, trial.knots().get(Math.max(0, joints.get(i) - 1)), images.get(i));
            board.dot(Role.PRINCIPAL, images.get(i)).label("ABC".charAt(i) + "′");
        }
        LoadLine polygon = LoadLine.of(draft, List.of(new ThrustLine(ring.joints(), trial)), false);
        Board plan = polygon.plan();
        polygon.drawLoads();
        polygon.drawRays(trial.pole());
        plan.dot(Role.PRINCIPAL, trial.pole()).label("O′");
        board.parallelLine(Role.IMAGINED, images.get(0), images.get(2), 1).link("closing");
        plan.parallelLine(Role.IMAGINED, trial.pole(), divide, 1).link("closing");
        plan.dot(Role.PRINCIPAL, divide).label("T").toward(new Vector(-1, -1));
        board.parallelLine(Role.IMAGINED, images.get(end), images.get(1), 3).link("trial-side");
        plan.parallelLine(Role.IMAGINED, trial.pole(), second, 3).link("trial-side");
        plan.dot(Role.PRINCIPAL, second).label("U").toward(new Vector(-1, 1));

        draft.step(Text.key("arch.through-step", letters("")));
        board.parallelLine(Role.GUIDE, points.get(0), points.get(2), 2).link("chord");
        plan.parallelLine(Role.GUIDE, pole, divide, 2).link("chord");
        board.parallelLine(Role.GUIDE, points.get(end), points.get(1), 4).link("side");
        plan.parallelLine(Role.GUIDE, pole, second, 4).link("side");
        plan.dot(Role.RESULT, pole).label("O").link(Arch.THRUST.key());
    }
}
