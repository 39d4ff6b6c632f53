package org.graphostat.internal.app.editing;

import java.util.List;

/** Texts to build on from nothing. What no pointer can draw, such as a soil, is filled in. */
public final class Blank {
    private static final String SOIL = "soil: {unit_weight: 18, friction: 32}\n";

    private Blank() {}

    /** The kinds that have one. */
    public static List<String> kinds() {
        return List.of("truss", "beam", "forces", "cable", "section", "gravity-wall", "cantilever-wall", "dam");
    }

    public static String text(String kind) {
        return "kind: " + kind + "\n"
                + switch (kind) {
                    case "beam" -> "length: 8\n";
                    case "cable" -> "ends: [[0, 0], [8, 0]]\nsag: 2\n";
                    case "gravity-wall", "cantilever-wall" -> SOIL + "wall:\n  unit_weight: 24\n  friction: 20\n";
                    case "dam" -> "dam:\n  unit_weight: 24\n";
                    default -> "";
                };
    }

    /** The tool to begin with. */
    public static Tool tool(String kind) {
        return switch (kind) {
            case "truss" -> Tool.BAR;
            case "beam" -> Tool.SUPPORT;
            case "forces", "cable" -> Tool.LOAD;
            default -> Tool.CORNER;
        };
    }
}
