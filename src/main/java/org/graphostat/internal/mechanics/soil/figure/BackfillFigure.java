package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.Ground;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.Surcharge;
import org.graphostat.internal.mechanics.statics.Hydrostatics;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Draws the soil, the ground and its loads, and lists them as given data. */
public final class BackfillFigure {
    private static final int MOST_TIERS = 3;
    private static final int MOST_HANDLES = 60;

    /** Of more layers than this, only those are named that have room. */
    private static final int MOST_NAMED = 8;

    private BackfillFigure() {}

    /** Draws the backfill behind a back, out to x = {@code reach}. */
    public static void draw(Board site, Backfill backfill, Back side, double reach) {
        List<Point> back = new ArrayList<>(side.points());
        Collections.reverse(back);
        Ground ground = backfill.ground();
        List<Point> surface = ground.between(ground.start().x(), reach);
        Box all = Box.around(surface).with(Box.around(back));
        double deep = all.minY() - 20 * all.size();
        List<Point> body = new ArrayList<>(back);
        body.addAll(surface.subList(1, surface.size()));
        body.add(new Point(reach, deep));
        body.add(new Point(back.get(0).x(), deep));
        layers(site, backfill, new Region(body));
        site.curve(Role.GROUND, surface);
        strata(site, backfill, new Region(body), back.get(0).y());

        double[] tierEnds = new double[MOST_TIERS];
        Arrays.fill(tierEnds, Double.NEGATIVE_INFINITY);
        for (Surcharge load : sorted(backfill.loads())) {
            if (load instanceof Surcharge.LineLoad line && line.at() <= reach) {
                site.pointer(Role.LOAD, ground.at(line.at()), Vector.DOWN).label(BackfillWords.size(load));
            } else if (!(load instanceof Surcharge.LineLoad) && start(load) < reach) {
                double end = load instanceof Surcharge.Strip strip ? Math.min(strip.to(), reach) : reach;
                int tier = 0;
                while (tier < MOST_TIERS - 1 && tierEnds[tier] > start(load)) {
                    tier++;
                }
                tierEnds[tier] = Math.max(tierEnds[tier], end);
                site.draw(Role.LOAD, new Shape.Band(ground.between(start(load), end), tier))
                        .label(
                                load instanceof Surcharge.Strip strip && strip.to() > reach
                                        ? Text.key(
                                                "earth.runs-on",
                                                BackfillWords.size(load),
                                                Text.given(strip.to() - strip.from(), Quantity.LENGTH))
                                        : BackfillWords.size(load));
            }
        }
    }

    /** Tints a body of soil layer by layer, and draws the borders. It may run off the view. */
    public static void layers(Board site, Backfill backfill, Region soil) {
        List<SoilLayer> layers = backfill.layers();
        Optional<Region> rest = Optional.of(soil);
        for (int i = 0; i < layers.size() && rest.isPresent(); i++) {
            Optional<Region> own = rest;
            if (i + 1 < layers.size()) {
                Line border = Line.horizontal(new Point(0, layers.get(i).bottom()));
                own = rest.get().leftOf(border);
                rest = rest.get().leftOf(new Line(border.origin(), Vector.LEFT));
                for (Segment chord : soil.chords(border)) {
                    site.line(Role.PRINCIPAL, chord.from(), chord.to()).unframed();
                }
            }
            if (own.isPresent()) {
                site.draw(Role.SOIL, new Shape.Patch(own.get(), i)).unframed();
            }
        }
    }

    /** The layers' names, at the figure's far edge, and the water table. */
    private static void strata(Board site, Backfill backfill, Region soil, double foot) {
        List<SoilLayer> layers = backfill.layers();
        Box box = Box.around(soil.corners());
        double height = backfill.ground().start().y() - foot;
        for (int i = 0; i < layers.size() && layers.size() > 1; i++) {
            SoilLayer layer = layers.get(i);
            double top = Math.min(layer.top(), backfill.ground().start().y());
            double middle = (top + Math.max(layer.bottom(), Math.min(foot, top - 0.1 * height))) / 2;

            // Where the ground falls away, a layer ends before the edge.
            List<Segment> chords = soil.chords(Line.horizontal(new Point(0, middle)));
            if (!chords.isEmpty()) {
                Entry note = site.note(Role.SOIL, chords.get(chords.size() - 1).to(), BackfillWords.name(layer))
                        .toward(Vector.LEFT)
                        .unframed();
                if (layers.size() > MOST_NAMED) {
                    note.optional();
                }
            }
        }
        double level = backfill.water().behind();
        for (Segment chord : level > foot - 0.1 * box.width()
                ? soil.chords(Line.horizontal(new Point(0, level - Tolerance.RELATIVE * box.width())))
                : List.<Segment>of()) {
            site.line(Role.WATER, chord.from(), chord.to());
            waterHandle(
                    site,
                    new Point(chord.middle().x(), level),
                    backfill.ground().start().y(),
                    false);
        }
    }

    /** The foot of the tension cracks, out to x = {@code reach}. */
    public static void cracks(Board site, Ground ground, double depth, double reach) {
        site.curve(
                        Role.IMAGINED,
                        ground.between(ground.start().x(), reach).stream()
                                .map(point -> point.plus(0, -depth))
                                .toList())
                .caption(Text.key("earth.crack-line"));
    }

    /** The water before a face, which is given from its foot upward, from x = {@code left} on. */
    public static void frontWater(Board site, double level, List<Point> face, double left) {
        List<Point> body = new ArrayList<>();
        Hydrostatics.wet(face, level).forEach(piece -> body.addAll(List.of(piece.from(), piece.to())));
        if (!body.isEmpty()) {
            site.line(Role.WATER, body.get(body.size() - 1), new Point(left, level));
            body.addAll(
                    List.of(new Point(left, level), new Point(left, body.get(0).y())));
            site.area(Role.WATER, new Region(body));
        }
    }

    /** Lets the studio drag the ground's points and the loads. The first point goes with the wall's corner under it. */
    public static void handles(Board site, Backfill backfill) {
        if (!backfill.ground().listed().isEmpty()) {
            site.handle(backfill.ground().start(), "ground.points.0");
        }
        handlesBeyondTheWall(site, backfill);
    }

    /** The same for an upright wall whose height is the one number {@code key}, so that its top moves only up and down. */
    public static void handles(Board site, Backfill backfill, String key) {
        site.handle(backfill.ground().start(), "", key);
        if (!backfill.ground().listed().isEmpty()) {
            site.handle(backfill.ground().start(), "", "ground.points.0.1");
        }
        handlesBeyondTheWall(site, backfill);
    }

    /** Lets the studio drag a depth. It grows downward, so its handle lies on a board whose x does too. */
    public static void depthHandle(Board site, Point surface, double depth, String key) {
        site.diagram(Quantity.LENGTH, new Line(surface, Vector.DOWN), 1).handle(new Point(depth, 0), key, "");
    }

    /** Lets the studio drag a water level, whether the file gives it as a level or as a depth below {@code surface}. */
    public static void waterHandle(Board site, Point at, double surface, boolean front) {
        if (Double.isFinite(at.y())) {
            site.handle(at, "", front ? "water.front_level" : "water.level");
            depthHandle(
                    site, new Point(at.x(), surface), surface - at.y(), front ? "water.front_depth" : "water.depth");
        }
    }

    /** The handles of the loads, and of the ground's points but the first. */
    public static void handlesBeyondTheWall(Board site, Backfill backfill) {
        Ground ground = backfill.ground();
        for (int i = 1; i < Math.min(ground.listed().size(), MOST_HANDLES); i++) {
            site.handle(ground.listed().get(i), "ground.points." + i);
        }
        for (SoilLayer layer : backfill.layers().subList(0, backfill.layers().size() - 1)) {
            site.handle(new Point(ground.start().x(), layer.bottom()), "", "layers." + layer.last() + ".thickness");
        }
        for (int i = 0; i < backfill.loads().size(); i++) {
            if (backfill.loads().get(i) instanceof Surcharge.LineLoad line) {
                site.handle(ground.at(line.at()), "loads." + i + ".at", "");
            } else if (backfill.loads().get(i) instanceof Surcharge.Strip strip) {
                site.handle(ground.at(strip.from()), "loads." + i + ".from", "");
                site.handle(ground.at(strip.to()), "loads." + i + ".to", "");
            }
        }
    }

    /** How far out the figure should go to show the loads and corners up to {@code limit}. */
    public static double lastFeature(Backfill backfill, double limit) {
        double last = backfill.ground().start().x();
        for (Surcharge load : backfill.loads()) {
            last = start(load) <= limit ? Math.max(last, start(load)) : last;
            last = load instanceof Surcharge.Strip strip && strip.to() <= limit ? Math.max(last, strip.to()) : last;
        }
        double corner = backfill.ground().lastCorner().x();
        return corner <= limit ? Math.max(last, corner) : last;
    }

    public static void given(Draft draft, Backfill backfill) {
        backfill.given().forEach(draft::given);
        backfill.ground()
                .cutFrom()
                .ifPresent(from -> draft.warn(Text.key(
                        "table.ground-cut",
                        Text.given(from, Quantity.LENGTH),
                        Words.coordinates(backfill.ground().start(), backfill.origin()))));
    }

    private static List<Surcharge> sorted(List<Surcharge> loads) {
        List<Surcharge> sorted = new ArrayList<>(loads);
        sorted.sort(Comparator.comparingDouble(BackfillFigure::start));
        return sorted;
    }

    private static double start(Surcharge load) {
        if (load instanceof Surcharge.Strip strip) {
            return strip.from();
        }
        return load instanceof Surcharge.LineLoad line ? line.at() : -Double.MAX_VALUE;
    }
}
