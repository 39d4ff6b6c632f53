package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.graphostat.geometry.Box;

/**
 * Shares views and notes among the fewest sheets. Each group of views is at least as large as on a sheet of its own. Where
 * that saves a sheet, the lettering gets smaller, groups share one, or notes stand among the figures.
 */
final class Pagination {
    private static final double[] TEXT_SIZES = {3, 2.8, 2.65, Font.LEAST};

    /** More views than this do not share a sheet. */
    private static final int MOST_VIEWS = 7;

    /** @param size that of the lettering */
    record Book(double size, Flow flow, List<Spread.Plan> sheets) {}

    private final Form form;
    private final List<List<Spread.Scaled>> groups = new ArrayList<>();

    /** {@code views} are in the groups that the construction wants on one sheet. */
    Pagination(List<List<Fitting>> views, Form form) {
        this.form = form;
        for (List<Fitting> group : views) {
            List<Box> panels = Arrangement.best(group, form.figures());
            List<Spread.Scaled> scaled = new ArrayList<>();
            for (int i = 0; i < group.size(); i++) {
                scaled.add(new Spread.Scaled(group.get(i), group.get(i).into(Arrangement.room(panels.get(i)))));
            }
            groups.add(scaled);
        }
    }

    /** A sheet for each group, with the whole column of notes free. */
    List<Spread.Plan> besideColumn() {
        return groups.stream()
                .map(group -> new Spread(form, new Flow(List.of()), 0, group, true).plan())
                .toList();
    }

    /** {@code notes} sets the notes in a size of lettering. */
    Book book(DoubleFunction<Flow> notes, boolean mayShare) {
        List<Flow> flows = new ArrayList<>();
        List<Double> sizes = new ArrayList<>();
        for (double size : TEXT_SIZES) {
            Flow flow = notes.apply(size);
            if (form.column(0).end(flow) == flow.end()) {
                // Notes that fit in one column are not parted for the sake of larger lettering.
                flows = List.of(flow);
                sizes = List.of(size);
                break;
            }
            flows.add(flow);
            sizes.add(size);
        }
        List<Spread> best = List.of();
        int chosen = 0;
        for (boolean spill : new boolean[] {false, true}) {
            for (int i = 0; i < flows.size() && best.size() != 1; i++) {
                for (boolean share :
                        mayShare && groups.size() > 1 ? new boolean[] {false, true} : new boolean[] {false}) {
                    List<Spread> tried = spreads(flows.get(i), share, spill);
                    if (best.isEmpty() || tried.size() < best.size()) {
                        best = tried;
                        chosen = i;
                    }
                }
            }
        }
        return new Book(
                sizes.get(chosen),
                flows.get(chosen),
                best.stream().map(Spread::plan).toList());
    }

    private List<Spread> spreads(Flow flow, boolean share, boolean spill) {
        List<Spread> spreads = new ArrayList<>();
        int place = 0;
        int next = 0;
        while (next < groups.size()) {
            List<Spread.Scaled> views = new ArrayList<>(groups.get(next++));
            Spread spread = new Spread(form, flow, place, views, spreads.isEmpty());
            while (share
                    && next < groups.size()
                    && views.size() + groups.get(next).size() <= MOST_VIEWS) {
                views.addAll(groups.get(next));
                Spread shared = new Spread(form, flow, place, views, spreads.isEmpty());
                if (!shared.fits()) {
                    break;
                }
                spread = shared;
                next++;
            }
            spread = spill ? spread.spilling() : spread;
            spreads.add(spread);
            place = spread.end();
        }
        while (place < flow.end()) {
            spreads.add(new Spread(form, flow, place, List.of(), false));
            place = spreads.get(spreads.size() - 1).end();
        }
        return spreads;
    }
}
