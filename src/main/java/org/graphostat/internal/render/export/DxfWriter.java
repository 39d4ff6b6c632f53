package org.graphostat.internal.render.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Pen;
import org.graphostat.internal.render.sheet.Plot;
import org.graphostat.internal.render.sheet.Scale;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/**
 * The views as an R12 DXF, which every CAD program reads, with a layer for each role. The main view is in the problem's
 * own coordinates and units; the others lie around it as on the sheet, each with its scale in those units.
 */
public final class DxfWriter {
    /** Marks a file as Graphostat's own. */
    public static final String SIGNATURE = "999\nGraphostat\n";

    /** The height of capitals, by which CAD measures text, as a share of the font's size. */
    private static final double CAPITALS = 0.69;

    private static final double SHEET_GAP = 20;
    private static final int FEET = 2;
    private static final int METRES = 6;

    private final StringBuilder entities = new StringBuilder();
    private final Map<String, Integer> layers = new TreeMap<>(Map.of("0", 7));
    private final Report report;
    private final Point paperOrigin;
    private final Vector modelOrigin;

    /** Model units to the millimetre of paper. */
    private final double scale;

    private Box extent = Box.EMPTY;
    private double shift;

    private DxfWriter(Report report, Plot main) {
        this.report = report;
        paperOrigin = main.projection(0).origin();
        modelOrigin = Point.ORIGIN.to(report.origin());
        scale = 1 / main.projection(0).x().length();
    }

    public static String write(Report report, List<Page> pages) {
        DxfWriter writer = new DxfWriter(report, pages.get(0).plots().get(0));
        for (Page page : pages) {
            for (Page.Part part : page.parts()) {
                part.plot().ifPresent(plot -> writer.view(plot, part.groups(), page.language()));
            }
            writer.shift += page.paper().width() + SHEET_GAP;
        }
        return writer.file(report.heading().plain(pages.get(0).language(), report.units()));
    }

    private void view(Plot plot, List<Group> groups, Language language) {
        for (Plot.Exact one : plot.exact()) {
            String layer = one.element().role().name();
            // An area's outline is its fill's; what else it draws would repeat that.
            boolean area = one.element().shape() instanceof Shape.Patch;
            for (Mark mark : one.tint()) {
                if (area && mark instanceof Mark.Fill fill) {
                    polyline(layer, Ink.GREY, fill.corners(), true, "");
                } else if (mark instanceof Mark.Stroke) {
                    mark("HATCHING", mark);
                }
            }
            for (Mark mark : area ? List.<Mark>of() : one.marks()) {
                mark(layer, mark);
            }
        }
        for (Group group : groups) {
            for (Mark mark : group.name().equals("label") ? group.marks() : List.<Mark>of()) {
                mark("LABELS", mark);
            }
        }
        List<Text> heading = new ArrayList<>(List.of(plot.view().title()));
        for (Scale own : plot.scales()) {
            heading.add(Text.key(
                    "sheet.model-scale",
                    Text.given(1, Quantity.LENGTH),
                    Text.given(own.perMillimetre() / scale, own.quantity())));
        }
        for (int i = 0; i < heading.size(); i++) {
            text(
                    "TITLES",
                    new Point(plot.panel().minX() + 4, plot.panel().minY() + 6 + 3.6 * i),
                    0,
                    i == 0 ? 3.6 : 2.5,
                    heading.get(i).plain(language, report.units()),
                    false);
        }
    }

    private void mark(String layer, Mark mark) {
        if (mark instanceof Mark.Stroke stroke && stroke.pen().ink() != Ink.WHITE) {
            Pen.Dash dash = stroke.pen().dash();
            polyline(layer, stroke.pen().ink(), stroke.points(), false, dash == Pen.Dash.SOLID ? "" : dash.name());
        } else if (mark instanceof Mark.Fill fill && fill.corners().size() == 3) {
            begin("SOLID", layer, fill.ink());
            for (int i = 0; i < 4; i++) {
                point(i, fill.corners().get(Math.min(i, 2)));
            }
        } else if (mark instanceof Mark.Fill fill) {
            polyline(layer, fill.ink(), fill.corners(), true, "");
        } else if (mark instanceof Mark.Ring ring) {
            begin("CIRCLE", layer, ring.pen().ink());
            point(0, ring.centre());
            pairs(entities, 40, number(scale * ring.radius()));
        } else if (mark instanceof Mark.Lettering text) {
            Vector along = Vector.at(text.angle());
            for (Mark.Piece piece : text.pieces()) {
                text(
                        layer,
                        text.at().along(along, piece.along()).along(along.normal(), piece.drop()),
                        -text.angle(),
                        piece.size(),
                        piece.letters(),
                        piece.italic());
            }
        }
    }

    private void polyline(String layer, Ink ink, List<Point> points, boolean closed, String dashes) {
        begin(points.size() == 2 ? "LINE" : "POLYLINE", layer, ink);
        if (!dashes.isEmpty()) {
            pairs(entities, 6, dashes);
        }
        if (points.size() == 2) {
            point(0, points.get(0));
            point(1, points.get(1));
            return;
        }
        pairs(entities, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 1 : 0);
        for (Point point : points) {
            pairs(entities, 0, "VERTEX", 8, layer);
            point(0, point);
        }
        pairs(entities, 0, "SEQEND", 8, layer);
    }

    private void text(String layer, Point at, double angle, double size, String letters, boolean italic) {
        begin("TEXT", layer, Ink.BLACK);
        point(0, at);
        pairs(
                entities,
                40,
                number(CAPITALS * scale * size),
                1,
                escaped(letters),
                50,
                number(angle),
                51,
                italic ? 12 : 0);
    }

    private void begin(String entity, String layer, Ink ink) {
        layers.putIfAbsent(layer, colour(layer.equals("MASONRY") || layer.equals("LABELS") ? Ink.BLACK : ink));
        pairs(entities, 0, entity, 8, layer);
    }

    private void point(int index, Point onPaper) {
        Point at = new Point(scale * (onPaper.x() + shift - paperOrigin.x()), scale * (paperOrigin.y() - onPaper.y()))
                .plus(modelOrigin);
        extent = extent.with(at);
        pairs(entities, 10 + index, number(at.x()), 20 + index, number(at.y()), 30 + index, 0);
    }

    private String file(String title) {
        text(
                "TITLES",
                new Point(14 - shift, 6),
                0,
                4.2,
                title.substring(0, title.offsetByCodePoints(0, Math.min(200, title.codePointCount(0, title.length())))),
                false);
        StringBuilder out = new StringBuilder(SIGNATURE);
        fill(
                out,
                "0|SECTION|2|HEADER|9|$ACADVER|1|AC1009|9|$DWGCODEPAGE|3|ANSI_1252|9|$INSUNITS|70|%s",
                report.units() == Units.US ? FEET : METRES);
        fill(out, "9|$EXTMIN|10|%s|20|%s|30|0", extent.minX(), extent.minY());
        fill(out, "9|$EXTMAX|10|%s|20|%s|30|0|0|ENDSEC", extent.maxX(), extent.maxY());
        fill(out, "0|SECTION|2|TABLES|0|TABLE|2|VPORT|70|1|0|VPORT|2|*ACTIVE|70|0|10|0|20|0|11|1|21|1");
        fill(
                out,
                "12|%s|22|%s|40|%s|41|1.5|0|ENDTAB",
                extent.centre().x(),
                extent.centre().y(),
                1.1 * Math.max(extent.height(), extent.width() / 1.5));
        fill(out, "0|TABLE|2|LTYPE|70|%s", Pen.Dash.values().length);
        for (Pen.Dash dash : Pen.Dash.values()) {
            double[] lengths = dash.lengths();
            pairs(out, 0, "LTYPE", 2, dash == Pen.Dash.SOLID ? "CONTINUOUS" : dash.name());
            fill(
                    out,
                    "70|0|3||72|65|73|%s|40|%s",
                    lengths.length,
                    scale * Arrays.stream(lengths).sum());
            for (int i = 0; i < lengths.length; i++) {
                fill(out, "49|%s", scale * lengths[i] * (i % 2 == 0 ? 1 : -1));
            }
        }
        fill(out, "0|ENDTAB|0|TABLE|2|LAYER|70|%s", layers.size());
        layers.forEach((name, colour) -> pairs(out, 0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS"));
        fill(out, "0|ENDTAB|0|TABLE|2|STYLE|70|1|0|STYLE|2|STANDARD|70|0|40|0|41|1|50|0|71|0|42|1|3|arial.ttf|4|");
        fill(out, "0|ENDTAB|0|ENDSEC|0|SECTION|2|ENTITIES");
        return pairs(out.append(entities), 0, "ENDSEC", 0, "EOF").toString();
    }

    /** Group codes and values parted by bars, with a number for each %s. */
    private static void fill(StringBuilder out, String template, double... numbers) {
        int next = 0;
        for (String item : template.split("\\|", -1)) {
            out.append(item.equals("%s") ? number(numbers[next++]) : item).append('\n');
        }
    }

    /** AutoCAD's colour index. */
    private static int colour(Ink ink) {
        return switch (ink) {
            case GREEN -> 94;
            case BLUE -> 5;
            case RED -> 1;
            case ORANGE, PALE_ORANGE -> 30;
            case GREY, PALE -> 8;
            default -> 7;
        };
    }

    /** Plain ASCII, in which nothing that a user wrote is a control sequence. */
    private static String escaped(String letters) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < letters.length(); i++) {
            char c = letters.charAt(i);
            boolean control =
                    c == '\\' || c == '^' || (c == '%' && (letters.startsWith("%%", i) || letters.startsWith("%<", i)));
            if (c >= '\u2066' && c <= '\u2069') {
                // CAD fonts show the fences round right-to-left text as question marks.
                continue;
            }
            if (c < ' ' || c == '\u00a0') {
                out.append(' ');
            } else if (c > '~' || control) {
                out.append(String.format(Locale.ROOT, "\\U+%04X", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    /** Group codes and their values, in turn. */
    private static StringBuilder pairs(StringBuilder out, Object... items) {
        for (Object item : items) {
            out.append(item).append('\n');
        }
        return out;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
