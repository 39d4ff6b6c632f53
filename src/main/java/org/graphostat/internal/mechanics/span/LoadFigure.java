package org.graphostat.internal.mechanics.span;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Draws a span's loads, and lists them as given data. */
public final class LoadFigure {
    private static final int MOST_LETTERED = 10;
    private static final int MOST_LISTED = 40;

    /** Distributed loads are added up and cut into fields, so they share one link. */
    static final String SPREAD = "load.distributed";

    private LoadFigure() {}

    /** The name that ties a point load to its stretch of the load line. */
    static String link(double x) {
        return "load." + Text.given(x, Quantity.RATIO).plain(Language.EN, Units.SI);
    }

    /** Draws the loads on a level line through {@code start}, whose x in the problem is {@code shift}. */
    public static void draw(Board site, List<SpanLoad> loads, double length, Point start, double shift) {
        double greatest = 0;
        for (SpanLoad load : loads) {
            greatest = load instanceof SpanLoad.Spread spread
                    ? Math.max(greatest, Math.max(Math.abs(spread.atFrom()), Math.abs(spread.atTo())))
                    : greatest;
        }
        List<SpanLoad.Spread> drawn = new ArrayList<>();
        List<Double> tops = new ArrayList<>();
        for (int i = 0; i < loads.size(); i++) {
            if (loads.get(i) instanceof SpanLoad.Spread spread && greatest > 0) {
                double floor = 0.008 * length;
                for (int k = 0; k < drawn.size(); k++) {
                    floor = overlaps(drawn.get(k), spread.from(), spread.to())
                            ? Math.max(floor, tops.get(k) + 0.04 * length)
                            : floor;
                }
                drawn.add(spread);
                tops.add(floor + block(site, spread, start.plus(0, floor), length, greatest));
                site.handle(start.plus(spread.from(), floor), "loads." + i + ".from", "");
                site.handle(start.plus(spread.to(), floor), "loads." + i + ".to", "");
            }
        }
        for (int i = 0; i < loads.size(); i++) {
            Entry entry = null;
            if (loads.get(i) instanceof SpanLoad.Single single) {
                double floor = 0;
                for (int k = 0; k < drawn.size(); k++) {
                    floor = overlaps(drawn.get(k), single.at(), single.at()) ? Math.max(floor, tops.get(k)) : floor;
                }
                Point at = start.plus(single.at(), floor);
                entry = single.force() < 0
                        ? site.pull(Role.LOAD, at, Vector.UP)
                        : site.pointer(Role.LOAD, at, Vector.DOWN);
                entry.label(Text.given(Math.abs(single.force()), Quantity.FORCE))
                        .link(link(single.at()));
                site.handle(at, "loads." + i + ".at", "");
            } else if (loads.get(i) instanceof SpanLoad.Couple couple) {
                entry = site.draw(Role.LOAD, new Shape.Turn(start.plus(couple.at(), 0), couple.moment() > 0))
                        .label(Text.given(Math.abs(couple.moment()), Quantity.MOMENT));
                site.handle(start.plus(couple.at(), 0), "loads." + i + ".at", "");
            }
            if (entry != null && loads.size() > MOST_LETTERED) {
                entry.optional();
            }
        }
        given(site.draft(), loads, shift);
    }

    private static boolean overlaps(SpanLoad.Spread spread, double from, double to) {
        return from == to ? spread.from() <= to && spread.to() >= from : spread.from() < to && spread.to() > from;
    }

    /** Draws a distributed load, and returns its height. */
    private static double block(Board site, SpanLoad.Spread spread, Point start, double length, double greatest) {
        double own = Math.max(Math.abs(spread.atFrom()), Math.abs(spread.atTo()));
        double height = length * (0.025 + 0.03 * own / greatest);
        int gaps = (int) Math.max(2, Math.round(28 * (spread.to() - spread.from()) / length));
        List<Point> top = new ArrayList<>();
        for (int i = 0; i <= gaps && own > 0; i++) {
            double intensity = spread.atFrom() + (spread.atTo() - spread.atFrom()) * i / gaps;
            Point foot = start.plus(spread.from() + (spread.to() - spread.from()) * i / gaps, 0);
            top.add(foot.plus(0, height * Math.abs(intensity) / own));
            site.arrow(Role.LOAD_PART, intensity > 0 ? top.get(i) : foot, intensity > 0 ? foot : top.get(i));
        }
        if (own > 0) {
            Text size = spread.atFrom() == spread.atTo()
                    ? Text.given(own, Quantity.LINE_FORCE)
                    : Text.of(
                            "{0} … {1}",
                            Text.given(spread.atFrom(), Quantity.RATIO),
                            Text.given(spread.atTo(), Quantity.LINE_FORCE));
            site.curve(Role.LOAD_PART, top).label(size).toward(Vector.UP);
            top.addAll(List.of(start.plus(spread.to(), 0), start.plus(spread.from(), 0)));
            site.area(Role.LOAD_PART, new Region(top)).link(SPREAD);
        }
        return height;
    }

    private static void given(Draft draft, List<SpanLoad> loads, double shift) {
        if (loads.size() > MOST_LISTED) {
            DoubleSummaryStatistics places = loads.stream()
                    .flatMap(load -> load.places().stream())
                    .mapToDouble(x -> x + shift)
                    .summaryStatistics();
            draft.given(Text.key(
                    "span.given-many",
                    Words.count(loads.size()),
                    place(places.getMin()),
                    Text.given(places.getMax(), Quantity.LENGTH)));
            return;
        }
        List<Text> lines = loads.stream().map(load -> words(load, shift)).toList();
        (loads.size() > MOST_LETTERED ? List.of(Text.join("; ", lines)) : lines).forEach(draft::given);
    }

    private static Text words(SpanLoad load, double shift) {
        Text start = place(load.places().get(0) + shift);
        if (load instanceof SpanLoad.Spread spread) {
            Text size = spread.atFrom() == spread.atTo()
                    ? Text.givenEquation("q", spread.atFrom(), Quantity.LINE_FORCE)
                    : Text.of(
                            "{0} … {1}",
                            Text.givenEquation("q", spread.atFrom(), Quantity.RATIO),
                            Text.given(spread.atTo(), Quantity.LINE_FORCE));
            return Text.key("span.given-from", size, start, Text.given(spread.to() + shift, Quantity.LENGTH));
        }
        return Text.key(
                "span.given-at",
                load instanceof SpanLoad.Single single
                        ? Text.givenEquation("P", single.force(), Quantity.FORCE)
                        : Text.givenEquation("M", ((SpanLoad.Couple) load).moment(), Quantity.MOMENT),
                start);
    }

    private static Text place(double x) {
        return Text.givenEquation("x", x, Quantity.LENGTH);
    }
}
