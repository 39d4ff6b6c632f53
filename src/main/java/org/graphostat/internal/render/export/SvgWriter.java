package org.graphostat.internal.render.export;

import javax.xml.XMLConstants;
import org.apache.batik.dom.GenericDOMImplementation;
import org.graphostat.internal.render.sheet.Page;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Builds a page as a Batik DOM, and writes that out. */
public final class SvgWriter implements Tags {
    /** Marks a file as Graphostat's own. */
    public static final String SIGNATURE = "data-generator=\"Graphostat\"";

    private final Document document =
            GenericDOMImplementation.getDOMImplementation().createDocument(SvgMarks.SVG, "svg", null);
    private Node current = document;

    private SvgWriter() {
        // All names are our own.
        document.setStrictErrorChecking(false);
    }

    public static String write(Page page) {
        SvgWriter writer = new SvgWriter();
        new SvgMarks(writer).page(page);
        Markup markup = new Markup();
        serialize(writer.document.getDocumentElement(), markup);
        return Markup.DECLARATION + markup + "\n";
    }

    /** Batik's own writer takes longer than the construction, and refuses letters above U+FFFF. */
    private static void serialize(Node node, Markup markup) {
        if (!(node instanceof Element element)) {
            markup.text(node.getNodeValue());
            return;
        }
        markup.open(element.getTagName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            markup.set(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            serialize(child, markup);
        }
        markup.close();
    }

    @Override
    public SvgWriter open(String name) {
        current = current instanceof Document
                ? document.getDocumentElement()
                : current.appendChild(document.createElementNS(SvgMarks.SVG, name));
        return this;
    }

    @Override
    public SvgWriter set(String name, String value) {
        String space = name.equals("xmlns")
                ? XMLConstants.XMLNS_ATTRIBUTE_NS_URI
                : name.startsWith("xml:") ? XMLConstants.XML_NS_URI : null;
        ((Element) current).setAttributeNS(space, name, value);
        return this;
    }

    @Override
    public SvgWriter text(String letters) {
        current.appendChild(document.createTextNode(letters));
        return this;
    }

    @Override
    public SvgWriter close() {
        current = current.getParentNode();
        return this;
    }
}
