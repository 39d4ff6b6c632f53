package org.graphostat.internal.render.sheet;

/** A page for printers with black ink only. Roles stay apart by weight and dash, areas by two greys, soils by their grain. */
public final class Monochrome {
    /** In full black, a line that was grey must be finer to stay in the background. */
    private static final double FINER = 0.6;

    private Monochrome() {}

    public static Page of(Page page) {
        return page.mapped(group -> new Group(
                group.name(),
                group.step(),
                group.link(),
                group.marks().stream().map(Monochrome::of).toList()));
    }

    private static Mark of(Mark mark) {
        if (mark instanceof Mark.Stroke stroke) {
            return new Mark.Stroke(stroke.points(), of(stroke.pen()));
        } else if (mark instanceof Mark.Fill fill) {
            return new Mark.Fill(fill.corners(), of(fill.ink()));
        } else if (mark instanceof Mark.Ring ring) {
            return new Mark.Ring(ring.centre(), ring.radius(), of(ring.pen()));
        } else if (mark instanceof Mark.ResultLine line) {
            return new Mark.ResultLine(line.key(), line.perMillimetre(), line.from(), line.to(), of(line.pen()));
        }
        Mark.Lettering text = (Mark.Lettering) mark;
        return new Mark.Lettering(
                text.runs(),
                text.at(),
                text.angle(),
                new Font(
                        text.font().size(),
                        text.font().bold(),
                        Ink.PRINT_BLACK,
                        text.font().least()));
    }

    private static Pen of(Pen pen) {
        boolean faint = pen.ink() == Ink.GREY || pen.ink() == Ink.PALE || pen.ink() == Ink.PALE_ORANGE;
        return new Pen(of(pen.ink()), faint ? Math.max(0.08, FINER * pen.width()) : pen.width(), pen.dash());
    }

    private static Ink of(Ink ink) {
        return switch (ink) {
            case WHITE, SOIL, SOIL_OLIVE, SOIL_ROSE, SOIL_SLATE, STONE, WATER, GREEN_TINT, ORANGE_TINT -> Ink.WHITE;
            case WEDGE, RED_TINT -> Ink.PRINT_LIGHT;
            case ZONE, HALO -> Ink.PRINT_MIDDLE;
            default -> Ink.PRINT_BLACK;
        };
    }
}
