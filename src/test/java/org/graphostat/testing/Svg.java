package org.graphostat.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.graphostat.Drawing;
import org.graphostat.internal.render.sheet.Font;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Run;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A sheet as a reader gets it: parsed from its text with the JDK's own XML parser. */
public record Svg(Document document) {
    public static Svg of(Drawing drawing) {
        return parse(drawing.svg(Paper.A4, Language.EN).get(0));
    }

    public static Svg parse(String text) {
        try {
            return new Svg(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(text))));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not well-formed", e);
        }
    }

    public List<Element> all(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    public List<String> texts() {
        return all("text").stream()
                .map(text -> text.getTextContent().replace('\u00a0', ' '))
                .toList();
    }

    public Element resultLine(String key) {
        List<Element> lines = all("line").stream()
                .filter(line -> line.getAttribute("data-result").equals(key))
                .toList();
        assertThat(lines).as("lines for " + key).hasSize(1);
        return lines.get(0);
    }

    /** A result as a ruler finds it. */
    public double measure(String key) {
        Element line = resultLine(key);
        return Math.hypot(number(line, "x2") - number(line, "x1"), number(line, "y2") - number(line, "y1"))
                * number(line, "data-per-mm");
    }

    /** Lettering that is too small, outside the frame or on other lettering, and result lines outside the frame. */
    public List<String> faults() {
        String[] page = document.getDocumentElement().getAttribute("viewBox").split(" ");
        Rectangle2D frame =
                new Rectangle2D.Double(10, 10, Double.parseDouble(page[2]) - 20, Double.parseDouble(page[3]) - 20);
        List<String> faults = new ArrayList<>();
        List<Element> texts = all("text");
        assertThat(texts).isNotEmpty();
        List<Area> boxes = texts.stream().map(Svg::box).toList();
        for (int i = 0; i < texts.size(); i++) {
            String words = texts.get(i).getTextContent();
            if (number(texts.get(i), "font-size") < 2.5
                    || !frame.contains(boxes.get(i).getBounds2D())) {
                faults.add(words + " is small or outside");
            }
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).getBounds2D().intersects(boxes.get(j).getBounds2D())) {
                    Area common = new Area(boxes.get(i));
                    common.intersect(boxes.get(j));
                    if (!common.isEmpty()) {
                        faults.add(words + " lies on " + texts.get(j).getTextContent());
                    }
                }
            }
        }
        for (Element line : all("line")) {
            if (!frame.contains(number(line, "x1"), number(line, "y1"))
                    || !frame.contains(number(line, "x2"), number(line, "y2"))) {
                faults.add(line.getAttribute("data-result") + " is outside");
            }
        }
        return faults;
    }

    private static Area box(Element text) {
        List<Run> runs = new ArrayList<>();
        for (Node part = text.getFirstChild(); part != null; part = part.getNextSibling()) {
            runs.add(new Run(
                    part.getTextContent(), false, part instanceof Element span && span.hasAttribute("font-size")));
        }
        double size = number(text, "font-size");
        double width = new Font(size, text.hasAttribute("font-weight"), Ink.BLACK).width(runs);
        double x = number(text, "x");
        double y = number(text, "y");
        Area box = new Area(new Rectangle2D.Double(x, y - 0.75 * size, width, 0.95 * size));
        if (text.hasAttribute("transform")) {
            double degrees = Double.parseDouble(text.getAttribute("transform").split("[( ]")[1]);
            box.transform(AffineTransform.getRotateInstance(Math.toRadians(degrees), x, y));
        }
        return box;
    }

    public static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
