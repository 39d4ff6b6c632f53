package org.graphostat.internal.app.studio;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import org.graphostat.internal.app.editing.Tool;

/** The bar of tools that the open problem offers. Its height never changes, so the sheet below it holds still. */
final class Toolbox extends ToolBar {
    private final Map<Tool, Node> buttons = new EnumMap<>(Tool.class);

    Toolbox(Session session) {
        setId("tools");
        for (Tool tool : Tool.values()) {
            ToggleButton button = Icon.valueOf(tool.name()).dressed(new ToggleButton(), "");
            Runnable follow = () -> {
                button.setText(session.words(tool.label()));
                Icon.explain(button, session.words(tool.hint()));
                button.setSelected(session.tool.get() == tool);
            };
            button.setOnAction(event -> {
                session.tool.set(tool);
                follow.run();
            });
            session.tool.addListener((property, before, now) -> follow.run());
            session.language.addListener((property, before, now) -> follow.run());
            follow.run();
            buttons.put(tool, button);
        }
        session.shown.addListener((property, before, now) ->
                offer(now.map(shown -> shown.study().tools()).orElse(List.of(Tool.MOVE))));
        offer(List.of(Tool.MOVE));
    }

    private void offer(List<Tool> tools) {
        List<Node> wanted = tools.stream().map(buttons::get).toList();
        if (!wanted.equals(getItems())) {
            getItems().setAll(wanted);
        }
    }
}
