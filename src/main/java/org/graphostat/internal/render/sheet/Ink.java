package org.graphostat.internal.render.sheet;

/** The colours. Neighbours in meaning differ in lightness too, so that they stay apart in grey. */
public enum Ink {
    BLACK("#1b1b1b"),
    GREY("#6e7681"),
    PALE("#9aa1aa"),
    GREEN("#1a7f37"),
    BLUE("#1558b8"),
    RED("#c9242b"),
    ORANGE("#c2410c"),
    PALE_ORANGE("#e08a5c"),
    VIOLET("#8a3ab9"),
    WHITE("#ffffff"),
    SOIL("#faf6ec"),
    SOIL_OLIVE("#edf0dd"),
    SOIL_ROSE("#f3ebe7"),
    SOIL_SLATE("#e8ebed"),
    WEDGE("#f3e2c4"),
    STONE("#ececec"),
    ZONE("#dce8f5"),
    WATER("#e0f0fa"),
    GREEN_TINT("#e6f3e9"),
    RED_TINT("#fbe0e0"),
    ORANGE_TINT("#fdeee4"),
    HALO("#ffe27a"),
    PRINT_BLACK("#000000"),
    PRINT_MIDDLE("#d4d4d4"),
    PRINT_LIGHT("#ebebeb");

    private final String hex;

    Ink(String hex) {
        this.hex = hex;
    }

    public String hex() {
        return hex;
    }

    /** Whether this colours areas rather than lines and arrowheads. */
    boolean isTint() {
        return switch (this) {
            case WHITE, SOIL, WEDGE, STONE, ZONE, WATER, GREEN_TINT, RED_TINT, ORANGE_TINT, PRINT_LIGHT, PRINT_MIDDLE ->
                true;
            case SOIL_OLIVE, SOIL_ROSE, SOIL_SLATE -> true;
            default -> false;
        };
    }
}
