package org.graphostat.internal.app.studio;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.transform.Affine;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Links;
import org.graphostat.internal.render.export.Typeface;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Pen;

/** Paints a page's marks on a canvas whose unit is the millimetre. */
final class Brush {
    private static final double EM = 20;
    private static final Map<Typeface, Font> FONTS = new EnumMap<>(Typeface.class);
    private static final Map<Ink, Color> COLOURS = new EnumMap<>(Ink.class);

    private final GraphicsContext canvas;

    /** No line is finer than this, so that it stays visible when the sheet is small. */
    private final double finest;

    Brush(GraphicsContext canvas, double pixelsPerMillimetre) {
        this.canvas = canvas;
        finest = 0.6 / pixelsPerMillimetre;
        canvas.setLineCap(StrokeLineCap.ROUND);
        canvas.setLineJoin(StrokeLineJoin.ROUND);
    }

    static Color colour(Ink ink) {
        return COLOURS.computeIfAbsent(ink, key -> Color.web(key.hex()));
    }

    static Font font(Typeface face) {
        return FONTS.computeIfAbsent(face, key -> load(key.open()));
    }

    static Font load(InputStream file) {
        try (file) {
            return Objects.requireNonNullElse(Font.loadFont(file, EM), Font.font(EM));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lines are drawn for a {@code share} of their length; all else waits for that to be 1. */
    void paint(Group group, double share) {
        for (Mark mark : group.marks()) {
            if (share < 1 && !(mark instanceof Mark.Stroke)) {
                continue;
            }
            if (mark instanceof Mark.Stroke stroke) {
                stroke(share < 1 ? begun(stroke.points(), share) : stroke.points(), stroke.pen());
            } else if (mark instanceof Mark.Fill fill) {
                trace(fill.corners());
                canvas.setFill(colour(fill.ink()));
                canvas.fill();
            } else if (mark instanceof Mark.Ring ring) {
                ring(ring.centre(), ring.radius(), Color.WHITE, ring.pen());
            } else if (mark instanceof Mark.ResultLine line) {
                stroke(List.of(line.from(), line.to()), line.pen());
            } else if (mark instanceof Mark.Lettering text) {
                letter(text);
            }
        }
    }

    /** A yellow ground for a group that is pointed at. */
    void light(Group group) {
        if (group.name().equals("result-row") || group.name().equals("step")) {
            Box box = Links.lettering(group).grown(0.4);
            canvas.setFill(colour(Ink.HALO).deriveColor(0, 1, 1, 0.55));
            canvas.fillRoundRect(box.minX() - 0.5, box.minY(), box.width() + 1, box.height(), 1.5, 1.5);
            return;
        }
        for (Mark mark : group.marks()) {
            if (mark instanceof Mark.Stroke stroke) {
                stroke(stroke.points(), halo(stroke.pen().width() + 1.6));
            } else if (mark instanceof Mark.ResultLine line) {
                stroke(List.of(line.from(), line.to()), halo(1.8));
            } else if (mark instanceof Mark.Ring ring) {
                ring(ring.centre(), ring.radius(), Color.WHITE, halo(1.8));
            } else if (mark instanceof Mark.Lettering text) {
                Vector along = Vector.at(text.angle());
                Point start = text.at().along(along.normal(), -0.3 * text.font().size());
                stroke(
                        List.of(
                                start.along(along, 1),
                                start.along(along, text.font().width(text.runs()) - 1)),
                        halo(1.25 * text.font().size()));
            }
        }
    }

    void stroke(List<Point> points, Pen pen) {
        trace(points);
        take(pen);
        canvas.stroke();
    }

    void ring(Point centre, double radius, Color fill, Pen pen) {
        canvas.setFill(fill);
        canvas.fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
        take(pen);
        canvas.strokeOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    void letter(Mark.Lettering text) {
        canvas.setFill(colour(text.font().ink()));
        Affine paper = canvas.getTransform();
        for (Mark.Piece piece : text.pieces()) {
            canvas.translate(text.at().x(), text.at().y());
            canvas.rotate(text.angle());
            canvas.translate(piece.along(), piece.drop());
            canvas.scale(piece.size() / EM, piece.size() / EM);
            canvas.setFont(font(Typeface.of(text.font().bold(), piece.italic())));
            canvas.fillText(piece.letters(), 0, 0);
            canvas.setTransform(paper);
        }
    }

    private static Pen halo(double width) {
        return new Pen(Ink.HALO, width, Pen.Dash.SOLID);
    }

    private void take(Pen pen) {
        canvas.setStroke(colour(pen.ink()));
        canvas.setLineWidth(Math.max(finest, pen.width()));
        canvas.setLineDashes(pen.dash().lengths());
    }

    private void trace(List<Point> points) {
        canvas.beginPath();
        canvas.moveTo(points.get(0).x(), points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            canvas.lineTo(point.x(), point.y());
        }
    }

    private static List<Point> begun(List<Point> points, double share) {
        double left = share * new Polyline(points).length();
        List<Point> begun = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size() && left > 0; i++) {
            Vector piece = points.get(i - 1).to(points.get(i));
            begun.add(points.get(i - 1).along(piece, Math.min(left, piece.length())));
            left -= piece.length();
        }
        return begun;
    }
}
