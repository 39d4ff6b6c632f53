package org.graphostat.internal.app.studio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graphostat.internal.app.editing.FormEdits;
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
    private final CheckBox all = new CheckBox();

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
        session.letter("all-keys", all::setText);
        session.language.addListener((property, before, now) -> {
            lines = List.of();
            follow();
        });
        all.setOnAction(event -> follow());
        session.text.addListener((property, before, now) -> follow());
    }

    private void follow() {
        Units before = units();
        try {
            outline = Optional.of(ProblemFile.outline(session.text.get(), files()));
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
                // A field that goes while it has the focus must not write to the item that takes its place.
                filling = true;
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
        String remark = session.words(line.remark());
        Label name = new Label(line.name() + (remark.isEmpty() ? "" : ": " + remark));
        name.setTooltip(line.meaning().isEmpty() ? null : new Tooltip(line.meaning()));
        HBox row = new HBox(name);
        if (line.paths().isEmpty()) {
            row.getStyleClass().add(line.depth() == 0 ? "block" : "item");
            name.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(name, Priority.ALWAYS);
        } else {
            name.setMinWidth(
                    !line.owner().isEmpty()
                            ? 26
                            : line.paths().size() > 1 || line.type() instanceof Type.Words ? 56 : 96);
            name.setPrefWidth(name.getMinWidth());
            addEditors(line, name, row);
        }
        if (!line.list().isEmpty()) {
            row.getChildren().add(adder(line));
        }
        if (!line.owner().isEmpty()) {
            Button remove = small(new Button("×"), "remove", line.owner() + "." + line.key());
            remove.setOnAction(event -> change(() -> FormEdits.removing(session.text.get(), files(), line)));
            row.getChildren().add(remove);
        }
        return row;
    }

    /** A list of several sorts of item asks which. */
    private Button adder(FormLine line) {
        Button add = small(new Button("+"), "add", line.list());
        ContextMenu sorts = new ContextMenu();
        for (String sort : FormEdits.sorts(line.type())) {
            MenuItem item = new MenuItem(sort);
            item.setOnAction(event -> change(() -> FormEdits.adding(session.text.get(), files(), line, sort)));
            sorts.getItems().add(item);
        }
        add.setOnAction(event -> {
            if (sorts.getItems().size() > 1) {
                sorts.show(add, Side.BOTTOM, 0, 0);
            } else {
                sorts.getItems().get(0).fire();
            }
        });
        return add;
    }

    private Button small(Button button, String action, String path) {
        button.setId(action + "-" + path.replace('.', '-'));
        button.getStyleClass().addAll("flat", "lister");
        Icon.explain(button, session.words(action, path));
        return button;
    }

    private PointFiles files() {
        return PointFiles.in(session.manuscript().folder());
    }

    private void addEditors(FormLine line, Label name, HBox row) {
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
            unit.setMinWidth(line.owner().isEmpty() ? 40 : USE_PREF_SIZE);
            row.getChildren().add(unit);
        });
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
        change(() -> typed.isBlank()
                ? source.without(path)
                : source.setting(path, Source.quoted(prose ? typed : typed.strip())));
    }

    private void change(Supplier<String> changed) {
        try {
            session.change(changed.get());
        } catch (BadInput e) {
            session.status.set(String.valueOf(e.getMessage()));
            follow();
        }
    }
}
