package org.graphostat.internal.kinds.gravitywall;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Trials;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Joint;
import org.graphostat.text.Text;

/** Follows the support line down, through the footing and on below it, until the earth in front has centred it. */
final class Footing {
    private static final int PIECES = 6;

    private final GravityWall wall;
    private final double ground;

    Footing(GravityWall wall) {
        this.wall = wall;
        ground = wall.front().orElseThrow().level();
    }

    /** Draws and measures that depth, if there is one. Returns how far the figure then reaches below the base. */
    double drawCentredDepth(Board site) {
        OptionalDouble depth = centredDepth();
        if (depth.isEmpty()) {
            site.draft().note(Text.key("wall.never-centred"));
            return 0;
        }
        site.step(Text.key("wall.centre-step"));
        Segment centred = base(depth.getAsDouble()).face();
        Segment given = wall.outline().base();
        Point x = centred.middle();
        double drop = Math.max(0, Math.min(given.from().y(), given.to().y()) - x.y());
        if (drop > 0) {
            site.curve(Role.IMAGINED, List.of(given.from(), centred.from(), centred.to(), given.to()))
                    .link("centred_depth");
            List<Point> onward = new ArrayList<>();
            for (int i = 0; i <= PIECES; i++) {
                base(depth.getAsDouble() - drop * i / PIECES).centre().ifPresent(onward::add);
            }
            site.curve(Role.IMAGINED, onward).unframed().link("support_line");
        } else {
            site.line(Role.IMAGINED, centred.from(), centred.to()).link("centred_depth");
        }
        Point top = new Point(x.x(), ground);
        site.line(Role.GUIDE, top, x);
        site.measure(GravityWall.CENTRED, top, x);
        site.dot(Role.PRINCIPAL, x).label("X").link("centred_depth");
        return drop;
    }

    private OptionalDouble centredDepth() {
        DoublePredicate forward = depth -> base(depth).eccentricity() > 0;
        double step = wall.outline().top() / GravityWall.SOUNDINGS;
        boolean before = forward.test(GravityWall.SHALLOWEST * step);
        for (int i = 1; i <= GravityWall.SOUNDINGS; i++) {
            boolean now = forward.test(i * step);
            if (before && !now) {
                return OptionalDouble.of(
                        Trials.narrow(Math.max(GravityWall.SHALLOWEST, i - 1) * step, i * step, forward));
            }
            before = now;
        }
        return OptionalDouble.empty();
    }

    /** The base of the wall if it were founded at a depth below the ground in front. */
    private Joint base(double depth) {
        GravityWall deeper = wall.with(wall.outline().foundedAt(ground - depth));
        return WallLine.of(
                        new WallLoads(deeper).courses(List.of(deeper.outline().whole())))
                .base()
                .joint();
    }
}
