package org.graphostat.internal.render.sheet;

import java.util.List;
import org.graphostat.construction.Element;
import org.graphostat.construction.Label;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;

/** How each role is drawn: its pen, the tint of its areas, and how high it lies in the pile. */
record Look(Pen pen, Ink tint, int depth) {
    private static final List<Ink> SOILS = List.of(Ink.SOIL, Ink.SOIL_OLIVE, Ink.SOIL_ROSE, Ink.SOIL_SLATE);

    /** The tint of a soil. After the last the first comes again. */
    static Ink soil(int shade) {
        return SOILS.get(Math.floorMod(shade, SOILS.size()));
    }

    static Look of(Role role) {
        return switch (role) {
            case SOIL -> new Look(Pen.solid(Ink.GREY, 0.18), Ink.SOIL, 0);
            case WATER -> new Look(Pen.solid(Ink.BLUE, 0.3), Ink.WATER, 1);
            case WEDGE -> new Look(Pen.solid(Ink.BLACK, 0.5), Ink.WEDGE, 2);
            case MASONRY -> new Look(Pen.solid(Ink.BLACK, 0.5), Ink.STONE, 3);
            case VOID -> new Look(Pen.solid(Ink.BLACK, 0.5), Ink.WHITE, 3);
            case FIELD -> new Look(Pen.solid(Ink.GREY, 0.18), Ink.WHITE, 9);
            case ZONE -> new Look(Pen.solid(Ink.BLUE, 0.18), Ink.ZONE, 4);
            case DIAGRAM -> new Look(Pen.solid(Ink.ORANGE, 0.35), Ink.ORANGE_TINT, 5);
            case AID -> new Look(Pen.solid(Ink.GREY, 0.18), Ink.STONE, 1);
            case GRID -> new Look(Pen.solid(Ink.PALE, 0.1), Ink.STONE, 0);
            case IMAGINED -> new Look(new Pen(Ink.BLACK, 0.22, Pen.Dash.DASHED), Ink.STONE, 2);
            case GUIDE -> new Look(new Pen(Ink.BLACK, 0.25, Pen.Dash.CHAIN), Ink.STONE, 2);
            case PRINCIPAL -> new Look(Pen.solid(Ink.BLACK, 0.3), Ink.STONE, 4);
            case GROUND, STRUCTURE -> new Look(Pen.solid(Ink.BLACK, 0.5), Ink.STONE, 6);
            case LOCUS -> new Look(Pen.solid(Ink.ORANGE, 0.35), Ink.ORANGE_TINT, 7);
            case BEAM -> new Look(Pen.solid(Ink.BLACK, 1), Ink.STONE, 6);
            case LOAD_PART -> new Look(Pen.solid(Ink.GREEN, 0.25), Ink.GREEN_TINT, 5);
            case LOAD -> new Look(Pen.solid(Ink.GREEN, 0.5), Ink.GREEN_TINT, 8);
            case REACTION, COMPRESSION -> new Look(Pen.solid(Ink.BLUE, 0.5), Ink.ZONE, 8);
            case TENSION -> new Look(Pen.solid(Ink.RED, 0.35), Ink.RED_TINT, 8);
            case CLAIM -> new Look(new Pen(Ink.VIOLET, 0.35, Pen.Dash.DASHED), Ink.WHITE, 9);
            case RESULT -> new Look(Pen.solid(Ink.ORANGE, 0.7), Ink.ORANGE_TINT, 10);
        };
    }

    /** The lettering of an element. */
    static Font font(Element element, Label label) {
        Ink ink = of(element.role()).pen().ink();
        if (label.rank() == Label.Rank.CAPTION || element.role() == Role.SOIL) {
            return Font.plain(2.8, ink == Ink.BLACK ? Ink.GREY : ink);
        }
        if (element.role() == Role.GRID) {
            return Font.plain(Font.LEAST, Ink.GREY);
        }
        if (element.role() == Role.CLAIM) {
            return Font.plain(2.7, ink);
        }
        boolean measure = element.shape() instanceof Shape.Angle || element.shape() instanceof Shape.Dimension;
        if (measure && element.role() == Role.AID) {
            return Font.plain(3, Ink.BLACK);
        }
        return new Font(label.rank() == Label.Rank.OPTIONAL ? 3 : 3.3, element.role() == Role.RESULT, ink);
    }
}
