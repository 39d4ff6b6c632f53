package org.graphostat.internal.render.sheet;

/** The colours. Neighbours in meaning differ in lightness too, so that they stay apart in grey. */
public enum Ink {
    BLACK("#1b1b1b", "#e6e8eb"),
    GREY("#6e7681", "#a3abb5"),
    PALE("#9aa1aa", "#737b85"),
    GREEN("#1a7f37", "#56d374"),
    BLUE("#1558b8", "#6cb0ff"),
    RED("#c9242b", "#ff7b80"),
    ORANGE("#c2410c", "#ff9a5c"),
    PALE_ORANGE("#e08a5c", "#b06a42"),
    VIOLET("#8a3ab9", "#d2a0ff"),
    WHITE("#ffffff", "#16191d"),
    SOIL("#faf6ec", "#25231d"),
    SOIL_OLIVE("#edf0dd", "#262b1e"),
    SOIL_ROSE("#f3ebe7", "#2d2422"),
    SOIL_SLATE("#e8ebed", "#23282d"),
    WEDGE("#f3e2c4", "#463a24"),
    STONE("#ececec", "#2e3135"),
    ZONE("#dce8f5", "#22374f"),
    WATER("#e0f0fa", "#172c3c"),
    GREEN_TINT("#e6f3e9", "#1b3022"),
    RED_TINT("#fbe0e0", "#452326"),
    ORANGE_TINT("#fdeee4", "#3a281c"),
    HALO("#ffe27a", "#6b5a14"),
    PRINT_BLACK("#000000", "#f5f5f5"),
    PRINT_MIDDLE("#d4d4d4", "#45484c"),
    PRINT_LIGHT("#ebebeb", "#2c2f33");

    private final String hex;
    private final String dark;

    Ink(String hex, String dark) {
        this.dark = dark;
        this.hex = hex;
    }

    public String hex() {
        return hex;
    }

    /** Its counterpart on a dark screen. */
    public String inTheDark() {
        return dark;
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
