package org.graphostat.internal.render.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.View;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Quantity;
import org.graphostat.text.Run;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** A view's title and stated scales, with as many scale bars as fit beside them. */
final class ViewHeading {
    private static final Font TITLE = new Font(3.6, true, Ink.BLACK);
    private static final double INSET = 4;

    /** The heights with the scales stated beside the title, and below it. */
    private static final double ONE_LINE = 9;

    private static final double TWO_LINES = 13.5;

    /** The widths that are set aside for stating one scale, for a plain ratio such as 1 : 50, and for a bar. */
    private static final double STATEMENT = 27;

    private static final double RATIO = 12;
    private static final double BAR = 22;

    private final Font small;
    private final Text title;
    private final double titleWidth;
    private final boolean chart;
    private final Wording wording;

    ViewHeading(View view, Wording wording) {
        this.wording = wording;
        small = wording.legible(Font.plain(Font.LEAST, Ink.GREY));
        title = view.title();
        titleWidth = TITLE.width(wording.runs(title));
        chart = Panel.statesNoScale(view);
    }

    /** The least width of a panel that has the whole title and one bar. */
    double narrowest(List<Scale> scales) {
        if (wording.screen()) {
            return 2 * INSET + titleWidth;
        }
        return 2 * INSET + Math.max(titleWidth + (chart ? 0 : BAR), STATEMENT * Math.ceil(scales.size() / 2.0));
    }

    /** The least width of a panel whose heading is a single line. */
    double wide(List<Scale> scales) {
        double width = 2 * INSET + titleWidth;
        for (Scale scale : chart || wording.screen() ? List.<Scale>of() : scales) {
            width += BAR + (scale.quantity() == Quantity.LENGTH && wording.units() != Units.US ? RATIO : STATEMENT);
        }
        return width + INSET;
    }

    double height(List<Scale> scales, double panelWidth) {
        return wording.screen() || panelWidth + Tolerance.RELATIVE * panelWidth >= wide(scales) ? ONE_LINE : TWO_LINES;
    }

    Group draw(List<Scale> all, Box panel) {
        List<Scale> scales = chart ? List.of() : all;
        List<Text> statements = new ArrayList<>();
        for (Scale scale : wording.screen() ? List.<Scale>of() : scales) {
            statements.add(scale.statement(wording.units()));
        }
        double width = panel.width() - 2 * INSET;
        List<Run> name = wording.wrap(title, TITLE, width + 1).get(0);
        List<List<Run>> stated = wording.wrap(Text.join(" · ", statements), small, width);
        double left = panel.minX() + INSET;
        List<Mark> marks = new ArrayList<>(List.of(TITLE.left(name, left, panel.minY() + 6.6)));
        double free = left + TITLE.width(name) + INSET;
        if (height(all, panel.width()) == ONE_LINE) {
            marks.add(small.left(stated.get(0), free, panel.minY() + 6.6));
            free += small.width(stated.get(0)) + INSET;
        } else {
            for (int i = 0; i < stated.size(); i++) {
                marks.add(small.left(stated.get(i), left, panel.minY() + (stated.size() > 1 ? 9.8 : 11) + 2.7 * i));
            }
        }
        double right = panel.maxX() - INSET;
        double longest = Math.min(42, (right - free) / scales.size() - 3);
        // Lengths come first in the list; when room is short it is the forces that need a bar most.
        for (int i = scales.size() - 1; i >= 0; i--) {
            Scale scale = scales.get(i);
            double amount = scale.barAmount(Math.max(longest, Math.min(24, right - free)));
            double length = amount / scale.perMillimetre();
            List<Run> words = wording.runs(Text.given(amount, scale.quantity()));
            if (right - free < 12 || right - length < free || length < small.width(words) + 2.5) {
                continue;
            }
            marks.addAll(bar(right - length, length, panel.minY() + 6.2, amount));
            marks.add(small.left(List.of(Run.upright("0")), right - length, panel.minY() + 5.2));
            marks.add(small.right(words, right, panel.minY() + 5.2));
            right -= length + 6;
        }
        return Group.of("heading", marks);
    }

    private static List<Mark> bar(double left, double length, double top, double amount) {
        int leading = new BigDecimal(amount, new MathContext(1)).unscaledValue().intValue();
        int fields = leading == 2 ? 4 : 5;
        List<Mark> marks = new ArrayList<>();
        for (int i = 1; i < fields; i += 2) {
            Box field = new Box(left + length * i / fields, top, left + length * (i + 1) / fields, top + 1.1);
            marks.add(new Mark.Fill(field.corners(), Ink.BLACK));
        }
        Region outline = new Region(new Box(left, top, left + length, top + 1.1).corners());
        marks.add(new Mark.Stroke(outline.outline().points(), Pen.solid(Ink.BLACK, 0.18)));
        return marks;
    }
}
