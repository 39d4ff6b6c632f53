package org.graphostat.internal.render.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.apache.batik.dom.GenericDOMImplementation;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.render.sheet.Font;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Pen;
import org.graphostat.text.Run;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Builds a page as a Batik DOM, one user unit to the millimetre, with real groups and real text. */
public final class SvgWriter {
    /** Marks a file as Graphostat's own. */
    public static final String SIGNATURE = "data-generator=\"Graphostat\"";

    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final int DECIMALS = 3;

    /** Result lines are there to be measured, so they keep more digits. */
    private static final int EXACT = 9;

    private final Document document =
            GenericDOMImplementation.getDOMImplementation().createDocument(SVG, "svg", null);

    private SvgWriter() {
        // All names are our own.
        document.setStrictErrorChecking(false);
    }

    public static String write(Page page) {
        StringBuilder out = new StringBuilder(1 << 15).append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        return serialized(new SvgWriter().sheet(page), out).append('\n').toString();
    }

    /** A part of the paper as an svg element with no size of its own, to stand in a web page. */
    static String cutting(List<Group> groups, Box area, String name) {
        SvgWriter writer = new SvgWriter();
        Element svg = set(writer.root(area), "role", "img", "aria-label", legal(name));
        for (Group group : groups) {
            writer.group(svg, group);
        }
        return serialized(svg, new StringBuilder()).toString();
    }

    /** Batik's own writer takes longer than the construction, and refuses letters above U+FFFF. */
    private static StringBuilder serialized(Node node, StringBuilder out) {
        if (!(node instanceof Element element)) {
            return escaped(node.getNodeValue(), out);
        }
        String name = element.getTagName();
        // A line break inside a text would be a space.
        out.append(name.equals("tspan") || name.equals("svg") ? "<" : "\n<").append(name);
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            out.append(' ').append(attribute.getNodeName()).append("=\"");
            String value = attribute.getNodeValue();
            // Most of a file is paths, which hold only numbers.
            (name.equals("path") ? out.append(value) : escaped(value, out)).append('"');
        }
        if (!element.hasChildNodes()) {
            return out.append("/>");
        }
        out.append('>');
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            serialized(child, out);
        }
        return out.append("</").append(name).append('>');
    }

    private static StringBuilder escaped(String text, StringBuilder out) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = switch (text.charAt(i)) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\'' -> "&apos;";
                default -> null;
            };
            if (entity != null) {
                out.append(text, done, i).append(entity);
                done = i + 1;
            }
        }
        return out.append(text.substring(done));
    }

    private Element root(Box area) {
        Element svg = document.getDocumentElement();
        // Undeclared, the namespace would get a prefix, which browsers do not take in HTML.
        svg.setAttributeNS("http://www.w3.org/2000/xmlns/", "xmlns", SVG);
        set(
                svg,
                "viewBox",
                String.join(
                        " ", number(area.minX()), number(area.minY()), number(area.width()), number(area.height())));
        set(
                svg,
                "font-family",
                "'Liberation Sans', Arial, Helvetica, sans-serif",
                "text-rendering",
                "geometricPrecision");
        set(svg, "stroke-linecap", "round", "stroke-linejoin", "round", "data-generator", "Graphostat");
        svg.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
        return svg;
    }

    private Element sheet(Page page) {
        String width = number(page.paper().width());
        String height = number(page.paper().height());
        Element svg = root(new Box(0, 0, page.paper().width(), page.paper().height()));
        set(
                svg,
                "width",
                width + "mm",
                "height",
                height + "mm",
                "lang",
                page.language().name().toLowerCase(Locale.ROOT));
        child(svg, "title").appendChild(document.createTextNode(legal(page.title())));
        set(child(svg, "rect"), "width", width, "height", height, "fill", Ink.WHITE.hex());
        for (Page.Part part : page.parts()) {
            Element parent = set(child(svg, "g"), "id", part.id());
            for (Group group : part.groups()) {
                group(parent, group);
            }
        }
        return svg;
    }

    private void group(Element parent, Group group) {
        Element g = set(child(parent, "g"), "class", group.name());
        if (group.step() > 0) {
            set(g, "data-step", String.valueOf(group.step()));
        }
        if (!group.link().isEmpty()) {
            set(g, "data-link", legal(group.link()));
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
                pen(set(child(g, "path"), "d", path.toString(), "fill", "none"), stroke.pen());
            } else if (mark instanceof Mark.Fill fill) {
                set(
                        child(g, "path"),
                        "d",
                        path(new StringBuilder(), fill.corners()) + "Z",
                        "fill",
                        fill.ink().hex());
            } else if (mark instanceof Mark.Ring ring) {
                Element circle = set(
                        child(g, "circle"),
                        "cx",
                        number(ring.centre().x()),
                        "cy",
                        number(ring.centre().y()));
                pen(set(circle, "r", number(ring.radius()), "fill", Ink.WHITE.hex()), ring.pen());
            } else if (mark instanceof Mark.ResultLine line) {
                resultLine(g, line);
            } else if (mark instanceof Mark.Lettering lettering && !lettering.isEmpty()) {
                text(g, lettering);
            }
        }
    }

    private void resultLine(Element parent, Mark.ResultLine line) {
        String perMillimetre = new BigDecimal(line.perMillimetre(), new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
        Element element = set(child(parent, "line"), "data-result", legal(line.key()), "data-per-mm", perMillimetre);
        set(
                element,
                "x1",
                number(line.from().x(), EXACT),
                "y1",
                number(line.from().y(), EXACT));
        set(element, "x2", number(line.to().x(), EXACT), "y2", number(line.to().y(), EXACT));
        pen(element, line.pen());
    }

    private void text(Element parent, Mark.Lettering lettering) {
        Font font = lettering.font();
        String x = number(lettering.at().x());
        String y = number(lettering.at().y());
        Element text = set(
                child(parent, "text"),
                "x",
                x,
                "y",
                y,
                "font-size",
                number(font.size()),
                "fill",
                font.ink().hex());
        if (font.bold()) {
            set(text, "font-weight", "bold");
        }
        if (Math.abs(lettering.angle()) > 0.01) {
            set(text, "transform", "rotate(" + number(lettering.angle()) + " " + x + " " + y + ")");
        }
        boolean lowered = false;
        for (Run run : lettering.merged()) {
            Element holder = text;
            if (run.italic() || run.subscript() || lowered) {
                holder = child(text, "tspan");
            }
            if (run.italic()) {
                set(holder, "font-style", "italic");
            }
            if (run.subscript()) {
                set(holder, "font-size", number(font.subscriptSize()));
            }
            if (run.subscript() != lowered) {
                set(holder, "dy", number(lowered ? -font.subscriptDrop() : font.subscriptDrop()));
            }
            lowered = run.subscript();
            holder.appendChild(document.createTextNode(legal(run.letters())));
        }
    }

    private Element child(Element parent, String name) {
        Element child = document.createElementNS(SVG, name);
        parent.appendChild(child);
        return child;
    }

    private static void pen(Element element, Pen pen) {
        set(element, "stroke", pen.ink().hex(), "stroke-width", number(pen.width()));
        if (pen.dash() != Pen.Dash.SOLID) {
            set(element, "stroke-dasharray", pen.dash().pattern());
        }
    }

    private static Element set(Element element, String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            element.setAttributeNS(null, namesAndValues[i], namesAndValues[i + 1]);
        }
        return element;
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
    static String legal(String text) {
        StringBuilder legal = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean broken = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
            legal.appendCodePoint(c < ' ' ? ' ' : broken ? 0xFFFD : c);
        }
        return legal.toString();
    }

    private static String number(double value) {
        return number(value, DECIMALS);
    }

    private static String number(double value, int decimals) {
        return number(value, decimals, new StringBuilder()).toString();
    }

    /** With no trailing zeros and no exponent. */
    private static StringBuilder number(double value, int decimals, StringBuilder out) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a mark lies at " + value);
        }
        long unit = decimals == EXACT ? 1_000_000_000 : 1_000;
        long scaled = Math.round(value * (double) unit);
        long rest = Math.abs(scaled % unit);
        (scaled < 0 ? out.append('-') : out).append(Math.abs(scaled / unit));
        if (rest > 0) {
            out.append('.');
        }
        for (long place = unit / 10; rest > 0; rest %= place, place /= 10) {
            out.append((char) ('0' + rest / place));
        }
        return out;
    }
}
