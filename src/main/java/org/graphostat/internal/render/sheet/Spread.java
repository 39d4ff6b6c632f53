package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.text.Quantity;

/** What one sheet is to hold: some views, and as much of the notes as belongs there. It finds their panels and scales. */
final class Spread {
    /** A view at its scales. */
    record Scaled(Fitting view, Fitting.Fit fit) {
        /** The length that a millimetre stands for; zero in a view of forces. */
        double length() {
            Scale first = fit.scales().get(0);
            return first.quantity() == Quantity.LENGTH ? first.perMillimetre() : 0;
        }

        boolean isUpright() {
            return view.isUpright();
        }

        Packing.Piece piece() {
            return new Packing.Piece(view.panels(fit), false);
        }
    }

    /** The finished plan of a sheet; a panel for each view. */
    record Plan(List<Scaled> views, List<Box> panels, Setting setting) {}

    /** Notes among the figures get a panel in steps of so many millimetres. */
    private static final double STEP = 6;

    /** Notes that fill this share of their column may have all of it. */
    private static final double FILLED = 0.4;

    private final Form form;
    private final Flow flow;
    private final int from;
    private final List<Scaled> views;

    /** Whether the notes keep their whole column, since they begin on this sheet or run on past it. */
    private final boolean whole;

    /** How many further columns stand among the figures, and how high they are. */
    private final int extra;

    private final double extraHeight;

    /** {@code from} is where the sheet begins in the notes. */
    Spread(Form form, Flow flow, int from, List<Scaled> views, boolean first) {
        this(form, flow, from, views, first || flow.fill(from, form.text().height()) < flow.end(), 0, 0);
    }

    private Spread(Form form, Flow flow, int from, List<Scaled> views, boolean whole, int extra, double extraHeight) {
        this.form = form;
        this.flow = flow;
        this.from = from;
        this.views = List.copyOf(views);
        this.whole = whole;
        this.extra = extra;
        this.extraHeight = extraHeight;
    }

    boolean fits() {
        return views.isEmpty() || Packing.fits(pieces(views), area());
    }

    /** Where the next sheet begins in the notes. */
    int end() {
        if (isText()) {
            return form.columns(from).end(flow);
        }
        return whole
                ? setting(new Box(0, 0, extra * form.columnWidth(), extraHeight + Form.TEXT_MARGINS))
                        .end(flow)
                : flow.end();
    }

    /** Whether it is a further sheet for notes alone. */
    private boolean isText() {
        return views.isEmpty() && from > 0;
    }

    /** The same sheet with as much of the notes among its figures as they leave room for, if that is {@code least} high. */
    Spread spilling(double least) {
        Spread best = this;
        int reached = end();
        for (int columns = 1; columns * form.columnWidth() <= form.figures().width(); columns++) {
            for (double height = least; reached < flow.end(); height += STEP) {
                Spread tried = new Spread(form, flow, from, views, true, columns, height);
                if (views.isEmpty() || !tried.fits()) {
                    break;
                }
                if (tried.end() > reached) {
                    best = tried;
                    reached = tried.end();
                }
            }
        }
        return best;
    }

    /** The same sheet with its figures as large as it holds them. */
    Spread grown() {
        List<Scaled> grown = Growth.of(views, tried -> Packing.fits(pieces(tried), area()));
        return new Spread(form, flow, from, grown, whole, extra, extraHeight);
    }

    /** Shares out the paper that the figures leave. */
    Plan plan() {
        if (views.isEmpty()) {
            return new Plan(views, List.of(), isText() ? form.columns(from) : form.column(from));
        }
        Optional<List<Box>> packed = Packing.of(pieces(views), area());
        if (packed.isEmpty()) {
            // Long titles ask for more than there is.
            List<Fitting> fittings = views.stream().map(Scaled::view).toList();
            return new Plan(views, Arrangement.best(fittings, form.figures()), form.column(from));
        }
        List<Box> panels = packed.get();
        Box last = panels.get(panels.size() - 1);
        return new Plan(views, panels.subList(0, views.size()), whole ? setting(last) : cornered(last));
    }

    private Box area() {
        return whole ? form.figures() : form.frame();
    }

    private List<Packing.Piece> pieces(List<Scaled> figures) {
        List<Packing.Piece> pieces = new ArrayList<>();
        for (Scaled scaled : figures) {
            pieces.add(scaled.piece());
        }
        if (extra > 0) {
            pieces.add(rigid(extra * form.columnWidth(), extraHeight + Form.TEXT_MARGINS));
        } else if (!whole) {
            pieces.add(rigid(form.columnWidth(), form.cornerHeight(flow.height(from, flow.end()))));
        }
        return pieces;
    }

    private static Packing.Piece rigid(double width, double height) {
        return new Packing.Piece(List.of(new Packing.Size(width, height)), true);
    }

    /** The whole column, and after it those in a panel among the figures. */
    private Setting setting(Box panel) {
        Setting column = form.column(from);
        List<Box> columns = new ArrayList<>(column.columns());
        for (int i = 0; i < extra; i++) {
            double left = panel.minX() + Form.INSET + i * panel.width() / extra;
            double top = panel.minY() + Form.TEXT_TOP;
            columns.add(new Box(left, top, left + form.textWidth(), top + extraHeight));
        }
        return new Setting(from, columns, column.corner(), extra > 0 ? Optional.of(panel) : Optional.empty());
    }

    /** The end of the notes stands on the title block, and a column is not ruled off for a few lines. */
    private Setting cornered(Box panel) {
        double height = flow.height(from, flow.end());
        double ruled = form.cornerHeight(height);
        return form.corner(from, height > FILLED * panel.height() ? panel.height() : ruled);
    }
}
