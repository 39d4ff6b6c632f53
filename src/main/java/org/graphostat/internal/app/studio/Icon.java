package org.graphostat.internal.app.studio;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;

/** The pictures on buttons, as outlines on a grid of 16. */
enum Icon {
    GALLERY("M2 2h5v5H2zM9 2h5v5H9zM2 9h5v5H2zM9 9h5v5H9z"),
    OPEN("M1.5 13V3h4.5l1.5 2H13v2M1.5 13l2.5-6h11l-2.5 6z"),
    SAVE("M2 2h9.5L14 4.5V14H2zM5 2v4h5V2M5 14V9.5h6V14"),
    EXPORT("M8 10V1.5M5 4.5l3-3 3 3M2.5 9v5h11V9"),
    UNDO("M5.5 2.5L2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H6"),
    REDO("M10.5 2.5L14 6l-3.5 3.5M14 6H6a3.75 3.75 0 0 0 0 7.5h4"),
    RULER("M1 11L11 1l4 4L5 15zM4 8l1.5 1.5M6.5 5.5l2 2M9 3l1.5 1.5"),
    FIT("M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"),
    BACK("M10.5 2.5L5 8l5.5 5.5"),
    NEXT("M5.5 2.5L11 8l-5.5 5.5"),
    PLAY("M4 2.5L13 8l-9 5.5z"),
    PAUSE("M5 2.5v11M11 2.5v11"),
    BLANK("M3 1.5h7l3 3v10H3zM8 6v6M5 9h6"),
    MOVE("M3.5 2v11l3-2.8 2 4.3 2-1-2-4.2h4z"),
    JOINT("M5 8a3 3 0 1 0 6 0a3 3 0 1 0-6 0"),
    BAR("M4 12l8-8M1.5 13a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0M11.5 3a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0"),
    PIN("M8 2.5l4.5 8h-9zM1.5 10.5h13M4 13.5l2-3M8 13.5l2-3"),
    ROLLER("M8 2.5l4.5 8h-9zM1.5 13.5h13"),
    SUPPORT("M1.5 4h13M8 4l4 8H4z"),
    CLAMP("M5 2v12M5 8h10M5 3L2 6M5 7l-3 3M5 11l-3 3"),
    HINGE("M1 8h4.5M10.5 8H15M5.5 8a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0"),
    CORNER("M2 14l3-9M8 3.5L14 6M4 3.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0"),
    GROUND("M1 11h4l4-6h6M3 14l2-3M8 11l1.5-2.5M11 8l2-3"),
    LAYER("M2 3h12M2 8h3M6.5 8h3M11 8h3M2 13h12"),
    LOAD("M8 1.5V14M4.5 10L8 14l3.5-4"),
    SPREAD("M2 4h12M2 4v8M8 4v8M14 4v8M.5 10L2 12l1.5-2M6.5 10L8 12l1.5-2M12.5 10l1.5 2 1.5-2"),
    ERASE("M2 10l7-7.5 5 4.5-6 6.5H5.5zM5.5 6.5l5 4.5M8 13.5h6");

    private final String outline;

    Icon(String outline) {
        this.outline = outline;
    }

    Node graphic() {
        SVGPath path = new SVGPath();
        path.setContent(outline);
        path.getStyleClass().add("icon");
        StackPane box = new StackPane(path);
        box.setMinSize(18, 18);
        return box;
    }

    Button button(String meaning, Runnable action) {
        Button button = dressed(new Button(), meaning);
        button.setOnAction(event -> action.run());
        return button;
    }

    <B extends ButtonBase> B dressed(B button, String meaning) {
        button.setId(name().toLowerCase(Locale.ROOT));
        button.setGraphic(graphic());
        explain(button, meaning);
        button.getStyleClass().add("flat");
        return button;
    }

    static void explain(Control control, String meaning) {
        control.setTooltip(new Tooltip(meaning));
        control.setAccessibleText(meaning);
    }
}
