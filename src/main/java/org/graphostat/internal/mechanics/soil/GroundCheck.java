package org.graphostat.internal.mechanics.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Refusal;

/** Makes a {@link Ground} from what a file gives, and refuses ground that cannot lie behind the wall. */
final class GroundCheck {
    /** A first point within this share of the wall's height of its top is the top, rounded. */
    static final double AT_THE_TOP = 1e-3;

    private final Point origin;
    private final Point givenTop;
    private final List<Point> back;
    private final Point top;
    private final double friction;

    GroundCheck(List<Point> back, Point origin, double friction) {
        this.back = back;
        this.origin = origin;
        top = back.get(back.size() - 1);
        givenTop = top.plus(origin.x(), origin.y());
        this.friction = friction;
    }

    Ground sloping(double slope) {
        Ground ground = new Ground(List.of(top), onward(Vector.at(slope), "ground.slope"));
        checkClearOfWall(ground, "ground.slope");
        return ground;
    }

    Ground broken(GroundLine line) {
        List<Point> given = line.points();
        // The points that a cut has left are no longer numbered as in the file.
        boolean cut = line.cutFrom().isPresent();
        IntFunction<String> path = index -> cut ? "ground.points" : "ground.points." + index;
        if (given.get(0).distance(givenTop) > AT_THE_TOP * top.y()) {
            Optional<Point> passing = line.passing(givenTop.x());
            if (passing.isPresent()) {
                throw new Refusal(
                        path.apply(0),
                        "the ground passes the wall at %s, not at the wall's top %s; make the wall that high, or add its top to the points",
                        passing.get(),
                        givenTop);
            }
            throw new Refusal(
                    path.apply(0),
                    "the ground starts at %s, not at the wall's top %s; make that its first point",
                    given.get(0),
                    givenTop);
        }
        List<Point> points = new ArrayList<>(List.of(top));
        int turnsBack = 0;
        for (int i = 1; i < given.size(); i++) {
            if (given.get(i).equals(given.get(i - 1))) {
                continue;
            }
            Point point = given.get(i).relativeTo(origin);
            // A step straight above or below a rounded first point stays a vertical step.
            point = given.get(i).x() == given.get(0).x() ? new Point(top.x(), point.y()) : point;
            turnsBack =
                    turnsBack == 0 && point.x() < points.get(points.size() - 1).x() ? i : turnsBack;
            points.add(point);
        }
        String last = path.apply(given.size() - 1);
        if (points.size() < 2) {
            throw new Refusal(last, "the ground's points are all the same; give a second one to the right of the wall");
        }
        String whole = "ground.points";
        checkSimple(points, turnsBack == 0 ? whole : path.apply(turnsBack));
        if (turnsBack > 0) {
            checkClearOfWall(new Polyline(points), path.apply(turnsBack));
            throw new Refusal(
                    path.apply(turnsBack),
                    "the ground turns back toward the wall at %s, and loose soil cannot overhang; list the points from left to right",
                    given.get(turnsBack));
        }
        Point end = points.remove(points.size() - 1);
        Ground ground = new Ground(points, points.get(points.size() - 1).to(end).unit());
        checkClearOfWall(ground, whole);
        List<Point> listed = new ArrayList<>();
        for (int i = 0; i < given.size() && !cut; i++) {
            listed.add(i == 0 ? top : given.get(i).relativeTo(origin));
        }
        return new Ground(points, onward(ground.onward(), last), listed, line.cutFrom());
    }

    private Vector onward(Vector direction, String path) {
        double slope = direction.angle();
        Vector steepest = Vector.at(Math.copySign(friction, slope));
        if (direction.isParallelTo(steepest)) {
            return steepest;
        }
        if (Math.abs(slope) > friction) {
            throw new Refusal(
                    path,
                    "the ground runs on without end at %s°, steeper than the soil's friction angle of %s°, and no such slope stands; flatten it, or end it with a flatter piece",
                    Math.abs(slope),
                    friction);
        }
        return direction;
    }

    private void checkSimple(List<Point> points, String path) {
        boolean alwaysOnward = true;
        for (int i = 1; i < points.size(); i++) {
            alwaysOnward &= points.get(i).x() > points.get(i - 1).x();
        }
        Optional<Point> crossing = alwaysOnward ? Optional.empty() : new Polyline(points).selfCrossing();
        if (crossing.isPresent()) {
            throw new Refusal(
                    path,
                    "the ground crosses itself at %s; list its points in order, from the wall outward",
                    shown(crossing.get()));
        }
    }

    private void checkClearOfWall(Ground ground, String path) {
        double beyond = 2 * Box.around(back).size();
        List<Point> points = new ArrayList<>(ground.corners());
        points.add(ground.lastCorner().along(ground.onward(), beyond));
        checkClearOfWall(new Polyline(points), path);
        // Ground that starts on the air side of the wall's back has crossed it at the top.
        Vector down = top.to(back.get(back.size() - 2));
        Vector first = top.to(points.get(1));
        if (down.x() > 0 && first.y() < 0 && down.cross(first) <= 0) {
            throw new Refusal(
                    path,
                    "the ground falls from the wall's top more steeply than the wall's back, and so runs inside the wall; raise it");
        }
    }

    private void checkClearOfWall(Polyline ground, String path) {
        Box wall = Box.around(back);
        for (Segment piece : ground.segments()) {
            if (Math.min(piece.from().x(), piece.to().x()) > wall.maxX()) {
                continue;
            }
            for (Segment face : new Polyline(back).segments()) {
                Optional<Point> crossing = piece.crossing(face);
                boolean runsDownIt =
                        piece.from().equals(top) && face.distance(piece.to()) <= Tolerance.RELATIVE * wall.size();
                if (runsDownIt
                        || (crossing.isPresent()
                                && !Tolerance.negligible(crossing.get().distance(top), wall.size()))) {
                    throw new Refusal(
                            path,
                            "the ground crosses the wall at %s; keep it on the soil's side, to the right",
                            shown(runsDownIt ? piece.to() : crossing.orElseThrow()));
                }
            }
        }
    }

    private Point shown(Point local) {
        return local.plus(origin.x(), origin.y());
    }
}
