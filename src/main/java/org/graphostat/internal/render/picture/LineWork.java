package org.graphostat.internal.render.picture;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Dimension2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.UserAgentAdapter;
import org.graphostat.internal.render.export.SvgWriter;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.w3c.dom.Document;

/** A page's lines and areas as Batik reads them from the SVG. Lettering is left out: Batik would ask for system fonts. */
final class LineWork {
    private LineWork() {}

    /** Paints on graphics whose unit is the millimetre. */
    static void paint(Page page, Graphics2D graphics) throws IOException {
        Page wordless = page.mapped(group -> new Group(
                group.name(),
                0,
                "",
                group.marks().stream()
                        .filter(mark -> !(mark instanceof Mark.Lettering))
                        .toList()));
        Document svg = new SAXSVGDocumentFactory(null)
                .createDocument("sheet.svg", new StringReader(SvgWriter.write(wordless)));
        svg.getDocumentElement()
                .setAttribute("width", String.valueOf(page.paper().width()));
        svg.getDocumentElement()
                .setAttribute("height", String.valueOf(page.paper().height()));
        BridgeContext context = new BridgeContext(new UserAgentAdapter() {
            @Override
            public Dimension2D getViewportSize() {
                return new Dimension((int) Math.ceil(page.paper().width()), (int)
                        Math.ceil(page.paper().height()));
            }
        });
        try {
            new GVTBuilder().build(context, svg).paint(graphics);
        } finally {
            context.dispose();
        }
    }

    /** All lettering of a page. */
    static List<Mark.Lettering> lettering(Page page) {
        return page.parts().stream()
                .flatMap(part -> part.groups().stream())
                .flatMap(group -> group.marks().stream())
                .filter(Mark.Lettering.class::isInstance)
                .map(Mark.Lettering.class::cast)
                .toList();
    }

    /** From a piece's own baseline to the paper. */
    static AffineTransform place(Mark.Lettering text, Mark.Piece piece) {
        AffineTransform place =
                AffineTransform.getTranslateInstance(text.at().x(), text.at().y());
        place.rotate(Math.toRadians(text.angle()));
        place.translate(piece.along(), piece.drop());
        return place;
    }
}
