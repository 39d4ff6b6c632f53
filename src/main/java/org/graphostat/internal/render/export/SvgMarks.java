package org.graphostat.internal.render.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.render.sheet.Font;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Pen;
import org.graphostat.text.Run;

/** Spells marks as SVG elements, one user unit to the millimetre, with real groups and real text. */
public final class SvgMarks {
    static final String SVG = "http://www.w3.org/2000/svg";

    private static final int DECIMALS = 3;

    /** Result lines are there to be measured, so they keep more digits. */
    private static final int EXACT = 9;

    private final Tags tags;

    SvgMarks(Tags tags) {
        this.tags = tags;
    }

    /** A part of the paper as an svg element with no size of its own, to stand in a web page. */
    public static String cutting(List<Group> groups, Box area, String name) {
        Markup markup = new Markup();
        SvgMarks marks = new SvgMarks(markup);
        marks.root(area).set("role", "img").set("aria-label", legal(name));
        groups.forEach(marks::group);
        return markup.close().toString();
    }

    /** A whole sheet without Batik, which does not run in a browser. */
    public static String sheet(Page page) {
        Markup markup = new Markup();
        new SvgMarks(markup).page(page);
        return Markup.DECLARATION + markup + "\n";
    }

    private Tags root(Box area) {
        String box =
                String.join(" ", number(area.minX()), number(area.minY()), number(area.width()), number(area.height()));
        return tags.open("svg")
                .set("xmlns", SVG)
                .set("viewBox", box)
                .set("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif")
                .set("text-rendering", "geometricPrecision")
                .set("stroke-linecap", "round")
                .set("stroke-linejoin", "round")
                .set("data-generator", "Graphostat")
                .set("xml:space", "preserve");
    }

    void page(Page page) {
        String width = number(page.paper().width());
        String height = number(page.paper().height());
        root(new Box(0, 0, page.paper().width(), page.paper().height()))
                .set("width", width + "mm")
                .set("height", height + "mm")
                .set("lang", page.language().name().toLowerCase(Locale.ROOT));
        tags.open("title").text(legal(page.title())).close();
        tags.open("rect").set("width", width).set("height", height);
        tags.set("fill", Ink.WHITE.hex()).close();
        for (Page.Part part : page.parts()) {
            tags.open("g").set("id", part.id());
            for (Group group : part.groups()) {
                group(group);
            }
            tags.close();
        }
        tags.close();
    }

    private void group(Group group) {
        tags.open("g").set("class", group.name());
        if (group.step() > 0) {
            tags.set("data-step", String.valueOf(group.step()));
        }
        if (!group.link().isEmpty()) {
            tags.set("data-link", legal(group.link()));
        }
        List<Mark> marks = group.marks();
        int i = 0;
        while (i < marks.size()) {
            Mark mark = marks.get(i++);
            if (mark instanceof Mark.Stroke stroke) {
                // Strokes of one pen share a path; a hatching would otherwise be hundreds of elements.
                StringBuilder path = path(new StringBuilder(), stroke.points());
                while (i < marks.size()
                        && marks.get(i) instanceof Mark.Stroke next
                        && next.pen().drawsLike(stroke.pen())) {
                    path(path, next.points());
                    i++;
                }
                tags.open("path").set("d", path.toString()).set("fill", "none");
                pen(stroke.pen()).close();
            } else if (mark instanceof Mark.Fill fill) {
                tags.open("path").set("d", path(new StringBuilder(), fill.corners()) + "Z");
                tags.set("fill", fill.ink().hex()).close();
            } else if (mark instanceof Mark.Ring ring) {
                tags.open("circle");
                place("cx", "cy", ring.centre(), DECIMALS);
                tags.set("r", number(ring.radius())).set("fill", Ink.WHITE.hex());
                pen(ring.pen()).close();
            } else if (mark instanceof Mark.ResultLine line) {
                resultLine(line);
            } else if (mark instanceof Mark.Lettering lettering && !lettering.isEmpty()) {
                text(lettering);
            }
        }
        tags.close();
    }

    private void resultLine(Mark.ResultLine line) {
        String perMillimetre = new BigDecimal(line.perMillimetre(), new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
        tags.open("line").set("data-result", legal(line.key())).set("data-per-mm", perMillimetre);
        place("x1", "y1", line.from(), EXACT);
        place("x2", "y2", line.to(), EXACT);
        pen(line.pen()).close();
    }

    private void text(Mark.Lettering lettering) {
        Font font = lettering.font();
        String x = number(lettering.at().x());
        String y = number(lettering.at().y());
        tags.open("text").set("x", x).set("y", y);
        tags.set("font-size", number(font.size())).set("fill", font.ink().hex());
        if (font.bold()) {
            tags.set("font-weight", "bold");
        }
        if (Math.abs(lettering.angle()) > 0.01) {
            tags.set("transform", "rotate(" + number(lettering.angle()) + " " + x + " " + y + ")");
        }
        boolean lowered = false;
        for (Run run : lettering.merged()) {
            if (run.italic() || run.subscript() || lowered) {
                span(run, font, lowered);
            } else {
                tags.text(legal(run.letters()));
            }
            lowered = run.subscript();
        }
        tags.close();
    }

    private void span(Run run, Font font, boolean lowered) {
        tags.open("tspan");
        if (run.italic()) {
            tags.set("font-style", "italic");
        }
        if (run.subscript()) {
            tags.set("font-size", number(font.subscriptSize()));
        }
        if (run.subscript() != lowered) {
            tags.set("dy", number(lowered ? -font.subscriptDrop() : font.subscriptDrop()));
        }
        tags.text(legal(run.letters())).close();
    }

    private void place(String x, String y, Point point, int decimals) {
        tags.set(x, number(point.x(), decimals)).set(y, number(point.y(), decimals));
    }

    private Tags pen(Pen pen) {
        tags.set("stroke", pen.ink().hex()).set("stroke-width", number(pen.width()));
        return pen.dash() == Pen.Dash.SOLID
                ? tags
                : tags.set("stroke-dasharray", pen.dash().pattern());
    }

    private static StringBuilder path(StringBuilder path, List<Point> points) {
        char command = 'M';
        for (Point point : points) {
            number(point.x(), DECIMALS, path.append(command));
            number(point.y(), DECIMALS, path.append(' '));
            command = 'L';
        }
        return path;
    }

    /** XML cannot hold control characters or half a surrogate pair, not even escaped. */
    public static String legal(String text) {
        StringBuilder legal = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean broken = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
            legal.appendCodePoint(c < ' ' ? ' ' : broken ? 0xFFFD : c);
        }
        return legal.toString();
    }

    /** To a thousandth, with no trailing zeros and no exponent. */
    public static String number(double value) {
        return number(value, DECIMALS);
    }

    private static String number(double value, int decimals) {
        return number(value, decimals, new StringBuilder()).toString();
    }

    private static StringBuilder number(double value, int decimals, StringBuilder out) {
        if (!(Math.abs(value) < Integer.MAX_VALUE)) {
            throw new IllegalArgumentException("a mark lies at " + value);
        }
        int unit = decimals == EXACT ? 1_000_000_000 : 1_000;
        double scaled = Math.floor(value * unit + 0.5);
        int whole = (int) (Math.abs(scaled) / unit);
        int rest = (int) (Math.abs(scaled) - (double) whole * unit);
        (scaled < 0 ? out.append('-') : out).append(whole);
        if (rest > 0) {
            out.append('.');
        }
        for (int place = unit / 10; rest > 0; rest %= place, place /= 10) {
            out.append((char) ('0' + rest / place));
        }
        return out;
    }
}
