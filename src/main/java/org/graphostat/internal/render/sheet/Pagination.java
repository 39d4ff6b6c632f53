package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Shares views and notes among the fewest sheets. Each group of views is at least as large as on a sheet of its own. Where
 * that saves a sheet, the lettering gets smaller, groups share one, or notes stand among the figures.
 */
final class Pagination {
    private static final double[] TEXT_SIZES = {3, 2.8, 2.65, Font.LEAST};

    /** More views than this do not share a sheet. */
    private static final int MOST_VIEWS = 7;

    record Book(Notes.Style style, Flow flow, List<Spread.Plan> sheets) {}

    /** A way to fill sheets: the lettering, whether groups share a sheet, and whether notes go before larger figures. */
    private record Way(Notes.Style style, Flow flow, boolean share, boolean spill) {}

    /** The least heights of a panel of notes among the figures: where it saves a sheet, and where it only fills a gap. */
    private static final double NEEDED = 18;

    private static final double WELCOME = 54;

    private final Form form;
    private final List<List<Spread.Scaled>> groups = new ArrayList<>();

    /** {@code views} are in the groups that the construction wants on one sheet. */
    Pagination(List<List<Fitting>> views, Form form) {
        this.form = form;
        for (List<Fitting> group : views) {
            groups.add(Arrangement.scaled(group, Arrangement.best(group, form.figures())));
        }
    }

    /** A sheet for each group, with the whole column of notes free. */
    List<Spread.Plan> besideColumn() {
        return groups.stream()
                .map(group -> new Spread(form, new Flow(List.of()), 0, group, true)
                        .grown()
                        .plan())
                .toList();
    }

    /** {@code notes} sets the notes in a style. */
    Book book(Function<Notes.Style, Flow> notes, boolean mayShare) {
        boolean share = mayShare && groups.size() > 1;
        Way best = null;
        int fewest = Integer.MAX_VALUE;
        for (Way way : ways(notes, false, share)) {
            int sheets = fewest == 1 ? fewest : spreads(way, false).size();
            if (sheets < fewest) {
                best = way;
                fewest = sheets;
            }
        }
        Way way = Objects.requireNonNull(best);
        // With a sheet of notes alone, gaps would only push more steps away from the figures.
        for (Way tidy : fewest == 1 || fewest > groups.size() ? List.<Way>of() : ways(notes, true, share)) {
            if (spreads(tidy, false).size() <= fewest) {
                way = tidy;
                break;
            }
        }
        return new Book(
                way.style(),
                way.flow(),
                spreads(way, true).stream().map(Spread::plan).toList());
    }

    /** The pleasantest first. */
    private List<Way> ways(Function<Notes.Style, Flow> notes, boolean tidy, boolean mayShare) {
        Map<Notes.Style, Flow> flows = new LinkedHashMap<>();
        for (double size : TEXT_SIZES) {
            Notes.Style style = new Notes.Style(size, tidy);
            Flow flow = notes.apply(style);
            // Notes that fit in one column are not parted for the sake of larger lettering.
            if (form.column(0).end(flow) == flow.end()) {
                flows = Map.of(style, flow);
                break;
            }
            flows.put(style, flow);
        }
        List<Way> ways = new ArrayList<>();
        for (boolean spill : List.of(false, true)) {
            flows.forEach((style, flow) -> {
                ways.add(new Way(style, flow, false, spill));
                if (mayShare) {
                    ways.add(new Way(style, flow, true, spill));
                }
            });
        }
        return ways;
    }

    /** With {@code grow}, the figures take what the notes do not need, and the notes what the figures then leave. */
    private List<Spread> spreads(Way way, boolean grow) {
        List<Spread> spreads = new ArrayList<>();
        int place = 0;
        int next = 0;
        while (next < groups.size()) {
            List<Spread.Scaled> views = new ArrayList<>(groups.get(next++));
            Spread spread = new Spread(form, way.flow(), place, views, spreads.isEmpty());
            while (way.share()
                    && next < groups.size()
                    && views.size() + groups.get(next).size() <= MOST_VIEWS) {
                views.addAll(groups.get(next));
                Spread shared = new Spread(form, way.flow(), place, views, spreads.isEmpty());
                if (!shared.fits()) {
                    break;
                }
                spread = shared;
                next++;
            }
            if (way.spill()) {
                spread = grow ? spread.spilling(NEEDED).grown() : spread.spilling(NEEDED);
            } else if (grow) {
                spread = spread.grown().spilling(WELCOME);
            }
            spreads.add(spread);
            place = spread.end();
        }
        while (place < way.flow().end()) {
            spreads.add(new Spread(form, way.flow(), place, List.of(), false));
            place = spreads.get(spreads.size() - 1).end();
        }
        return spreads;
    }
}
