package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.body.OutlineDimensions;
import org.graphostat.internal.mechanics.body.Slice;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The section of a dam with its dimensions, and the water and fill that stand against it. */
record DamFigure(Board site, Dam dam, Outline profile) {
    /** How far the tailwater and the ground reach before the toe, as a share of the height. */
    private static final double APRON = 0.05;

    /** What is known before the profile is: its height. */
    void heights() {
        double left = Box.around(profile.ring()).minX();
        if (dam.outline().isPresent()) {
            OutlineDimensions.of(profile).heights(site, "h");
        } else {
            site.dimension(new Point(left, 0), new Point(left, dam.height()), 0)
                    .label(Text.givenEquation("h", dam.height(), Quantity.LENGTH));
            site.line(
                    Role.AID,
                    new Point(left, dam.height()),
                    new Point(dam.isSought() ? right() : profile.crown().x(), dam.height()));
            site.line(Role.AID, new Point(left, 0), new Point(right(), 0));
        }
    }

    void draw() {
        Loading loading = dam.loading();
        Slice whole = profile.whole();
        Point apron = profile.toe().plus(-APRON * dam.height(), 0);
        List<Point> front = new ArrayList<>(whole.front());
        Collections.reverse(front);
        against(Role.WATER, whole.back(), loading.level(), right());
        against(Role.WEDGE, whole.back(), loading.fill().level(), right());
        against(Role.WATER, front, loading.tail(), apron.x());
        site.line(Role.GROUND, apron, profile.toe());
        site.line(Role.GROUND, profile.heel(), new Point(right(), 0));
        site.area(Role.MASONRY, profile.region());
        if (dam.isButtressed()) {
            site.curve(Role.BEAM, whole.back());
        }
        if (dam.outline().isPresent()) {
            OutlineDimensions.of(profile).widths(site, "");
        } else {
            widths();
        }
        handles();
    }

    /** Where the reservoir is broken off. */
    double right() {
        return Math.max(
                Box.around(profile.ring()).maxX() + 0.08 * dam.height(),
                profile.whole().back().get(0).x() + (dam.loading().fill().level() > 0 ? 0.3 : 0.22) * dam.height());
    }

    /** A triangle's runs follow from what is given, and so are rounded like results. */
    private void widths() {
        double apex = profile.whole().back().get(0).x();
        List<Point> stations = DoubleStream.of(
                        profile.toe().x(), apex - dam.crest().width(), apex, 0)
                .mapToObj(x -> new Point(x, dam.height()))
                .toList();
        List<Segment> links = new Polyline(stations)
                .segments().stream()
                        .filter(link -> link.length() > Outline.ON_IT * dam.height())
                        .toList();
        for (Segment link : links.size() > 1 ? links : List.<Segment>of()) {
            site.dimension(link.from(), link.to(), 0).label(Text.number(link.length(), Quantity.LENGTH));
        }
        if (links.size() > 1) {
            site.line(Role.AID, stations.get(0), profile.toe());
            site.line(Role.AID, stations.get(3), profile.heel());
        }
    }

    /** What lies against a face, which is given from the top down, as far as x = {@code edge}. */
    private void against(Role role, List<Point> face, double level, double edge) {
        List<Point> corners = new ArrayList<>();
        Hydrostatics.wet(face, level).forEach(piece -> corners.addAll(List.of(piece.from(), piece.to())));
        if (!corners.isEmpty()) {
            site.line(role == Role.WATER ? role : Role.GROUND, corners.get(0), new Point(edge, level));
            corners.addAll(List.of(new Point(edge, 0), new Point(edge, level)));
            site.area(role, new Region(corners));
        }
    }

    private void handles() {
        Loading loading = dam.loading();
        site.handle(new Point(right(), loading.level()), "", "water.level");
        for (int i = 0; i < dam.corners().size(); i++) {
            site.handle(dam.corners().get(i), "dam.outline." + i);
        }
        if (dam.outline().isEmpty()) {
            site.handle(profile.crown(), "", "dam.height");
        }
        if (dam.base().isPresent()) {
            site.handle(profile.heel(), "dam.base", "");
        }
        if (loading.tail() > 0) {
            site.handle(new Point(profile.toe().x(), loading.tail()), "", "water.tail_level");
        }
        if (loading.fill().level() > 0) {
            site.handle(new Point(right(), loading.fill().level()), "", "fill.level");
        }
    }
}
