package org.graphostat.internal.app.studio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graphostat.internal.app.editing.FormLine;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.text.Units;

/** The problem as a form. Every change is made in the text, and the form is filled from that. */
final class FormPane extends VBox {
    private final Session session;
    private final VBox rows = new VBox();
    private final CheckBox all = new CheckBox("Show all keys");

    /** What puts a value on the screen, by its path. */
    private final Map<String, Consumer<String>> fillers = new HashMap<>();

    private Optional<ProblemFile.Outline> outline = Optional.empty();
    private List<FormLine> lines = List.of();
    private boolean filling;

    FormPane(Session session) {
        this.session = session;
        setId("form");
        rows.getStyleClass().add("rows");
        ScrollPane scroller = new ScrollPane(rows);
        scroller.setFitToWidth(true);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(scroller, all);
        all.setOnAction(event -> follow());
        session.text.addListener((property, before, now) -> follow());
    }

    private void follow() {
        Units before = units();
        try {
            outline = Optional.of(ProblemFile.outline(
                    session.text.get(), PointFiles.in(session.manuscript().folder())));
        } catch (BadInput e) {
            // While the text is no YAML, there is no telling where a value would go.
            outline = Optional.empty();
        }
        rows.setDisable(outline.isEmpty());
        outline.ifPresent(read -> {
            List<FormLine> now = FormLine.of(read.source().root(), read.keys(), all.isSelected());
            if (!now.equals(lines) || before != read.units()) {
                lines = now;
                fillers.clear();
                rows.getChildren().setAll(lines.stream().map(this::row).toList());
            }
            filling = true;
            fillers.forEach((path, filler) -> filler.accept(value(path)));
            filling = false;
        });
    }

    private Units units() {
        return outline.map(ProblemFile.Outline::units).orElse(Units.SI);
    }

    private String value(String path) {
        return outline.map(read -> read.source().shown(path)).orElse("");
    }

    private Node row(FormLine line) {
        Label name = new Label(line.name());
        name.setTooltip(line.meaning().isEmpty() ? null : new Tooltip(line.meaning()));
        if (line.paths().isEmpty()) {
            name.getStyleClass().add(line.depth() == 0 ? "block" : "item");
            return name;
        }
        name.setMinWidth(line.paths().size() > 1 || line.type() instanceof Type.Words ? 56 : 96);
        name.setPrefWidth(name.getMinWidth());
        HBox row = new HBox(name);
        for (String path : line.paths()) {
            Control editor = line.type() instanceof Type.Choice<?> choice
                    ? chooser(path, choice.words())
                    : line.type() instanceof Type.Flag
                            ? chooser(path, List.of("true", "false"))
                            : field(path, line.type());
            editor.setId("field-" + path.replace('.', '-'));
            editor.setPrefWidth(40);
            editor.setMaxWidth(Double.MAX_VALUE);
            editor.getStyleClass().add("small");
            HBox.setHgrow(editor, Priority.ALWAYS);
            name.setLabelFor(editor);
            row.getChildren().add(editor);
        }
        line.type().measures().ifPresent(quantity -> {
            Label unit = new Label(quantity.unit(units()));
            unit.getStyleClass().add("unit");
            row.getChildren().add(unit);
        });
        return row;
    }

    private Control field(String path, Type<?> type) {
        TextField field = new TextField();
        fillers.put(path, value -> {
            if (!value.equals(field.getText())) {
                field.setText(value);
            }
        });
        field.setOnAction(event -> enter(path, field.getText(), type instanceof Type.Words));
        field.focusedProperty().addListener((property, had, has) -> {
            if (!has && field.getScene() != null) {
                enter(path, field.getText(), type instanceof Type.Words);
            }
        });
        return field;
    }

    private Control chooser(String path, List<String> words) {
        ComboBox<String> box = new ComboBox<>();
        box.getItems().add("");
        box.getItems().addAll(words);
        fillers.put(path, box::setValue);
        box.valueProperty()
                .addListener((property, before, now) -> enter(path, Objects.requireNonNullElse(now, ""), false));
        return box;
    }

    /** A blank takes the key out of the file, so that its default holds. */
    private void enter(String path, String typed, boolean prose) {
        if (filling || outline.isEmpty() || typed.strip().equals(value(path).strip())) {
            return;
        }
        Source source = outline.get().source();
        try {
            session.change(
                    typed.isBlank()
                            ? source.without(path)
                            : source.setting(path, Source.quoted(prose ? typed : typed.strip())));
        } catch (BadInput e) {
            session.status.set(String.valueOf(e.getMessage()));
            follow();
        }
    }
}
