package org.graphostat.internal.app.studio;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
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
    PAUSE("M5 2.5v11M11 2.5v11");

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
        button.setTooltip(new Tooltip(meaning));
        button.setAccessibleText(meaning);
        button.getStyleClass().add("flat");
        return button;
    }
}
