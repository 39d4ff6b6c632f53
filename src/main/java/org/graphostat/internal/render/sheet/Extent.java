package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Element;
import org.graphostat.construction.Label;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;

/** The room that a view needs: points of its boards, and around some of them millimetres for symbols and labels. */
final class Extent {
    /** Room for a point's letter. */
    private static final double LETTER = 4;

    private record Claimed(Point point, Box room) {}

    private final Box box;
    private final List<Claimed> symbols = new ArrayList<>();

    Extent(Layer layer, Wording wording) {
        Box all = Box.EMPTY;
        Vector xAxis = layer.axes().xAxis();
        Projection turn =
                new Projection(Point.ORIGIN, new Vector(xAxis.x(), -xAxis.y()), new Vector(-xAxis.y(), -xAxis.x()));
        for (Element element : layer.elements()) {
            if (element.framed()) {
                Box own = Box.around(element.shape().points());
                all = all.with(own);
                reserve(element, own, turn, wording);
            }
        }
        box = all;
    }

    /** The framed elements, in the board's own coordinates. */
    Box box() {
        return box;
    }

    Box onPaper(Projection projection) {
        Box paper = box.isEmpty() ? Box.EMPTY : Box.around(projection.apply(box.corners()));
        for (Claimed symbol : symbols) {
            Point at = projection.apply(symbol.point());
            Box room = symbol.room();
            paper = paper.with(
                    new Box(at.x() + room.minX(), at.y() + room.minY(), at.x() + room.maxX(), at.y() + room.maxY()));
        }
        return paper;
    }

    private void reserve(Element element, Box own, Projection turn, Wording wording) {
        Shape shape = element.shape();
        Label label = element.label().orElse(null);
        double width =
                label == null ? 0 : wording.legible(Look.font(element, label)).width(wording.runs(label.text()));
        if (shape instanceof Shape.Pointer pointer) {
            Vector out = turn.heading(Painter.outward(pointer));
            Point tail = Point.ORIGIN.along(
                    out, Symbols.POINTER + (pointer.clear() ? Bearings.HEIGHT : 0) + 0.3 * width * Math.abs(out.x()));
            Box room = Box.around(List.of(tail.plus(-width / 2, -LETTER), tail.plus(width / 2, LETTER)));
            symbols.add(new Claimed(pointer.at(), room));
        } else if (shape instanceof Shape.Support || shape instanceof Shape.Turn) {
            symbols.add(new Claimed(own.centre(), new Box(-LETTER, -LETTER, LETTER, Bearings.HEIGHT)));
        } else if (shape instanceof Shape.Band band) {
            double top = (band.tier() + 1) * Symbols.BAND_TIER + LETTER;
            symbols.add(new Claimed(new Point(own.centre().x(), own.maxY()), new Box(0, -top, 0, 0)));
        } else if (shape instanceof Shape.Dimension dimension) {
            Vector out = turn.heading(dimension.from().to(dimension.to()).normal());
            Point edge = Point.ORIGIN.along(out, Symbols.dimensionOffset(dimension.tier()) + LETTER);
            symbols.add(new Claimed(dimension.from(), Box.EMPTY.with(edge)));
            symbols.add(new Claimed(dimension.to(), Box.EMPTY.with(edge)));
        } else if (label != null
                && label.rank() == Label.Rank.ESSENTIAL
                && label.side().length() > 0) {
            Vector side = turn.heading(label.side());
            Point edge = new Point(side.x() * (width + 2), side.y() * (LETTER + 1));
            symbols.add(new Claimed(own.centre(), Box.EMPTY.with(edge)));
        }
    }
}
