package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Axes;
import org.graphostat.construction.Element;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Circle;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;

/** Turns the elements of one view into marks. */
final class Painter {
    /** An element on paper. Its {@code tint} lies under all lines. */
    record Painted(Element element, List<Mark> tint, List<Mark> marks, LabelAnchor anchor, Vector side) {}

    private static final double FIRST_ARC = 8;
    private static final double ARC_STEP = 5;
    private static final double GRAIN = 3.5;

    private final Window window;
    private final double finest;
    private final List<Point> vertices = new ArrayList<>();
    private List<Mark> tint = new ArrayList<>();
    private List<Mark> marks = new ArrayList<>();

    /** Everything is cut off at {@code edge}; detail below {@code finest} millimetres is dropped. */
    Painter(Box edge, double finest) {
        this.finest = finest;
        window = Window.of(edge);
    }

    Painted paint(Element element, Axes axes, Projection projection) {
        tint = new ArrayList<>();
        marks = new ArrayList<>();
        LabelAnchor anchor = shape(element, axes, projection);
        Vector side = element.label().isPresent()
                ? projection.heading(element.label().get().side())
                : Vector.ZERO;
        if (side.length() == 0 && element.shape() instanceof Shape.Pointer pointer) {
            side = projection.heading(outward(pointer));
        } else if (side.length() == 0 && element.shape() instanceof Shape.Dimension dimension) {
            side = projection.heading(dimension.from().to(dimension.to()).normal());
        } else if (element.shape() instanceof Shape.Band) {
            side = new Vector(0, -1);
        }
        return new Painted(element, tint, marks, anchor, side);
    }

    private LabelAnchor shape(Element element, Axes axes, Projection projection) {
        Shape shape = element.shape();
        Role role = element.role();
        Pen pen = Look.of(role).pen();
        List<Point> points = projection.apply(shape.points());
        if (shape instanceof Shape.Trace trace) {
            return trace(points, role, trace.ticks());
        } else if (shape instanceof Shape.Patch patch) {
            boolean sideways = axes.x() != axes.y() && axes.y() == Quantity.LENGTH;
            return patch(new Region(points), role, patch.shade(), sideways ? projection.x() : projection.y());
        } else if (shape instanceof Shape.Band band) {
            return band(points, band.tier(), pen.ink());
        } else if (shape instanceof Shape.Bar bar) {
            return bar(points, role, bar.weight());
        } else if (shape instanceof Shape.Arrow) {
            return arrow(points, pen);
        }
        Point first = points.get(0);
        if (!window.box().contains(first)) {
            return new LabelAnchor.Hidden();
        } else if (shape instanceof Shape.Pointer pointer) {
            Vector out = projection.heading(outward(pointer));
            Point near = first.along(out, pointer.clear() ? Bearings.HEIGHT : 0);
            Point far = near.along(out, Symbols.POINTER);
            marks.addAll(pointer.pulls() ? Symbols.arrow(near, far, pen) : Symbols.arrow(far, near, pen));
            return new LabelAnchor.Beside(far);
        } else if (shape instanceof Shape.Support support) {
            marks.addAll(Bearings.of(support.bearing(), first, projection.heading(support.toward())));
        } else if (shape instanceof Shape.Turn turn) {
            marks.addAll(Bearings.turn(first, turn.anticlockwise(), pen));
            return new LabelAnchor.Beside(first.plus(0, -Bearings.TURN));
        } else if (shape instanceof Shape.Angle angle) {
            return angle(first, projection.heading(angle.from()).angle(), -angle.sweep());
        } else if (shape instanceof Shape.Dimension dimension) {
            return dimension(new Segment(first, points.get(1)), dimension.tier());
        } else if (shape instanceof Shape.Dot) {
            double radius = role == Role.AID ? 0.75 * Symbols.RING : Symbols.RING;
            marks.add(new Mark.Ring(first, radius, Pen.solid(pen.ink(), role == Role.RESULT ? 0.4 : 0.25)));
        }
        return new LabelAnchor.Beside(first);
    }

    private LabelAnchor trace(List<Point> points, Role role, int ticks) {
        Pen pen = Look.of(role).pen();
        Polyline longest = null;
        for (List<Point> run : window.inside(points)) {
            Polyline line = new Polyline(run).simplified(finest);
            marks.add(new Mark.Stroke(line.points(), pen));
            if (role == Role.GROUND) {
                marks.addAll(Symbols.groundTicks(line.simplified(0.4)));
            }
            longest = longest == null || line.length() > longest.length() ? line : longest;
        }
        if (longest == null) {
            return new LabelAnchor.Hidden();
        }
        marks.addAll(Symbols.parallelTicks(longest, ticks, pen.ink()));
        if (role == Role.WATER && longest.length() > 0) {
            marks.addAll(Symbols.waterSign(
                    longest.tangent(0.7 * longest.length()).orElseThrow().origin(), pen));
        }
        return along(longest);
    }

    /** Compression is a double line, so that it can be told from tension without colour. */
    private LabelAnchor bar(List<Point> ends, Role role, double weight) {
        double room = Math.min(1, ends.get(0).distance(ends.get(1)) / 12);
        double width = 0.3 + (role == Role.COMPRESSION ? 0.35 : 0) * room + 0.9 * weight * room;
        Pen pen = Look.of(role).pen();
        marks.add(new Mark.Stroke(ends, role == Role.IMAGINED ? pen : Pen.solid(pen.ink(), width)));
        if (role == Role.COMPRESSION && width >= 0.6) {
            marks.add(new Mark.Stroke(ends, Pen.solid(Ink.WHITE, Math.min(0.29, 0.3 * width))));
        }
        return along(new Polyline(ends));
    }

    private LabelAnchor arrow(List<Point> ends, Pen pen) {
        List<List<Point>> seen = window.inside(ends);
        if (seen.isEmpty()) {
            return new LabelAnchor.Hidden();
        }
        marks.addAll(Symbols.arrow(seen.get(0).get(0), seen.get(0).get(1), pen));
        return along(new Polyline(seen.get(0)));
    }

    private static LabelAnchor along(Polyline line) {
        return line.length() < 0.05 ? new LabelAnchor.Beside(line.points().get(0)) : new LabelAnchor.Along(line, false);
    }

    private LabelAnchor patch(Region whole, Role role, int shade, Vector ordinate) {
        Optional<Region> seen = window.inside(whole);
        List<Point> outline = seen.isEmpty()
                ? List.of()
                : seen.get().outline().simplified(finest).points();
        if (outline.size() < 4) {
            return new LabelAnchor.Hidden();
        }
        Region region = new Region(outline.subList(1, outline.size()));
        Look look = Look.of(role);
        tint.add(new Mark.Fill(region.corners(), role == Role.SOIL ? Look.soil(shade) : look.tint()));
        switch (role) {
            case SOIL -> tint.addAll(grain(region, Look.soil(shade)));
            case MASONRY -> {
                tint.addAll(Symbols.hatching(region, Vector.at(-45), 2, Pen.solid(Ink.PALE, 0.15)));
                trace(whole.outline().points(), role, 0);
            }
            case VOID -> trace(whole.outline().points(), role, 0);
            case DIAGRAM, COMPRESSION, TENSION, LOAD -> {
                Ink ink = role == Role.DIAGRAM ? Ink.PALE_ORANGE : look.pen().ink();
                tint.addAll(Symbols.hatching(region, ordinate.unit(), 1.8, Pen.solid(ink, 0.13)));
                marks.add(new Mark.Stroke(outline, Pen.solid(look.pen().ink(), 0.35)));
            }
            default -> {}
        }
        return new LabelAnchor.Within(region);
    }

    /** Short strokes, slanting another way in each tint, keep soils apart without colour. The first soil has none. */
    private static List<Mark> grain(Region region, Ink tint) {
        if (tint == Ink.SOIL) {
            return List.of();
        }
        Vector half = Vector.at(tint == Ink.SOIL_OLIVE ? -45 : tint == Ink.SOIL_ROSE ? 90 : 45)
                .times(0.5);
        Pen pen = Pen.solid(Ink.PALE, 0.15);
        Box box = Box.around(region.corners());
        int rows = box.height() < 1.5 ? 0 : (int) Math.ceil(box.height() / GRAIN);
        List<Mark> strokes = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double y = box.minY() + (row + 0.5) * box.height() / rows;
            for (Segment chord : region.chords(Line.horizontal(new Point(0, y)))) {
                double first = 2 * Math.ceil(chord.from().x() / (2 * GRAIN) + 0.1) + row % 2;
                for (double x = first * GRAIN; x < chord.to().x() - 1; x += 2 * GRAIN) {
                    strokes.add(Mark.Stroke.of(new Point(x, y).plus(half), new Point(x, y).plus(half.reversed()), pen));
                }
            }
        }
        return strokes;
    }

    private LabelAnchor band(List<Point> surface, int tier, Ink ink) {
        LabelAnchor anchor = new LabelAnchor.Hidden();
        for (List<Point> run : window.inside(surface)) {
            List<Point> base =
                    Symbols.raised(new Polyline(run).simplified(0.3).points(), 0.4 + tier * Symbols.BAND_TIER);
            List<Point> top = Symbols.raised(base, Symbols.BAND);
            List<Point> outline = new ArrayList<>(top);
            Collections.reverse(outline);
            outline.addAll(base);
            tint.add(new Mark.Fill(outline, Ink.GREEN_TINT));
            marks.addAll(Symbols.band(base, ink));
            anchor = along(new Polyline(top));
        }
        return anchor;
    }

    /** Arcs about one vertex step outward. */
    private LabelAnchor angle(Point vertex, double from, double sweep) {
        int earlier = 0;
        for (Point other : vertices) {
            earlier += other.distance(vertex) < 1 ? 1 : 0;
        }
        vertices.add(vertex);
        Circle circle = new Circle(vertex, FIRST_ARC + ARC_STEP * earlier);
        // An angle is read from its first arm, which may be a horizontal that nothing else draws.
        marks.add(Mark.Stroke.of(
                vertex, vertex.along(Vector.at(from), circle.radius() + 1.5), Pen.solid(Ink.GREY, 0.18)));
        for (List<Point> run : window.inside(circle.arc(from, sweep))) {
            marks.add(new Mark.Stroke(run, Pen.solid(Ink.BLACK, 0.2)));
        }
        return new LabelAnchor.Arc(circle, from, sweep);
    }

    private LabelAnchor dimension(Segment measured, int tier) {
        if (measured.length() < 0.05) {
            return new LabelAnchor.Hidden();
        }
        Vector out = measured.vector().normal().unit().times(-Symbols.dimensionOffset(tier));
        Segment line = new Segment(measured.from().plus(out), measured.to().plus(out));
        marks.addAll(Symbols.dimension(measured, line));
        return new LabelAnchor.Along(new Polyline(List.of(line.from(), line.to())), true);
    }

    /** From a pointer's place to its free end. */
    static Vector outward(Shape.Pointer pointer) {
        return pointer.pulls() ? pointer.direction() : pointer.direction().reversed();
    }
}
