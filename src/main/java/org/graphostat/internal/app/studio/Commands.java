package org.graphostat.internal.app.studio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.app.guide.Starter;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.render.output.Format;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** The menus and the tool bar, with their shortcuts. */
final class Commands {
    private static final double ZOOM = 1.3;

    private final Studio studio;
    private final Session session;
    private final FileActions filing;
    private final BooleanExpression nothingOpen;
    private final BooleanExpression nothingToUndo;
    private final BooleanExpression nothingToRedo;
    private final Map<KeyCombination, MenuItem> shortcuts = new LinkedHashMap<>();
    private final CheckMenuItem blackAndWhite = new CheckMenuItem("In black and white");

    Commands(Studio studio) {
        this.studio = studio;
        session = studio.session;
        filing = studio.filing;
        nothingOpen =
                Bindings.createBooleanBinding(() -> session.manuscript().name().isEmpty(), session.revision);
        nothingToUndo =
                Bindings.createBooleanBinding(() -> !session.manuscript().canUndo(), session.revision);
        nothingToRedo =
                Bindings.createBooleanBinding(() -> !session.manuscript().canRedo(), session.revision);
    }

    MenuBar menus() {
        Menu create = new Menu("_New");
        for (Kind kind : Kinds.all()) {
            create.getItems()
                    .add(item(
                            kind.name(),
                            "",
                            () -> filing.replace(
                                    () -> ProblemDocument.unsaved(kind.name() + ".yaml", Starter.of(kind)))));
        }
        Menu export = unless(nothingOpen, new Menu("_Export", null, exports().toArray(MenuItem[]::new)));
        export.getItems().addAll(new SeparatorMenuItem(), blackAndWhite);
        MenuItem redo = unless(nothingToRedo, item("_Redo", "Shortcut+Shift+Z", session::redo));
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Y"), redo);
        return new MenuBar(
                new Menu(
                        "_File",
                        null,
                        create,
                        item("_Open…", "Shortcut+O", filing::open),
                        item("E_xamples", "Shortcut+G", studio::toggleGallery),
                        new SeparatorMenuItem(),
                        unless(nothingOpen, item("_Save", "Shortcut+S", filing::save)),
                        unless(nothingOpen, item("Save _as…", "Shortcut+Shift+S", filing::saveAs)),
                        export,
                        new SeparatorMenuItem(),
                        item("_Quit", "Shortcut+Q", studio::quit)),
                new Menu("_Edit", null, unless(nothingToUndo, item("_Undo", "Shortcut+Z", session::undo)), redo),
                view(),
                steps());
    }

    ToolBar tools() {
        ToggleButton ruler = Icon.RULER.dressed(new ToggleButton("Ruler"), "Measure lengths and forces (Ctrl+R)");
        ruler.selectedProperty().bindBidirectional(studio.hand.ruling);
        MenuButton export = Icon.EXPORT.dressed(
                new MenuButton("Export", null, exports().toArray(MenuItem[]::new)), "Write the sheet as a file");
        return new ToolBar(
                named("Examples", Icon.GALLERY.button("The gallery (Ctrl+G)", studio::toggleGallery)),
                named("Open", Icon.OPEN.button("Ctrl+O", filing::open)),
                unless(nothingOpen, named("Save", Icon.SAVE.button("Ctrl+S", filing::save))),
                unless(nothingOpen, export),
                new Separator(Orientation.VERTICAL),
                unless(nothingToUndo, Icon.UNDO.button("Undo (Ctrl+Z)", session::undo)),
                unless(nothingToRedo, Icon.REDO.button("Redo (Ctrl+Y)", session::redo)),
                new Separator(Orientation.VERTICAL),
                unless(nothingOpen, ruler),
                unless(nothingOpen, named("Fit", Icon.FIT.button("The whole sheet (Ctrl+0)", studio.sheet::fit))));
    }

    /** Shortcuts are taken on their way down, before a text field can take Ctrl+Z for a history of its own. */
    void press(KeyEvent event) {
        shortcuts.forEach((keys, item) -> {
            boolean plain = !event.isShortcutDown() && !event.getCode().isFunctionKey();
            if (keys.match(event) && !(plain && studio.isTyping())) {
                event.consume();
                if (!item.isDisable()) {
                    // What stands in a field of the form is entered first, by moving the focus away.
                    if (event.getTarget() instanceof TextField) {
                        studio.sheet.requestFocus();
                    }
                    item.fire();
                }
            }
        });
    }

    private Menu view() {
        CheckMenuItem ruler = new CheckMenuItem("_Ruler");
        ruler.selectedProperty().bindBidirectional(studio.hand.ruling);
        ruler.setAccelerator(KeyCombination.keyCombination("Shortcut+R"));
        MenuItem closer = item("Zoom _in", "Shortcut+Plus", () -> studio.sheet.zoom(ZOOM));
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Equals"), closer);
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Add"), closer);
        return new Menu(
                "_View",
                null,
                closer,
                item("Zoom _out", "Shortcut+Minus", () -> studio.sheet.zoom(1 / ZOOM)),
                item("_Whole sheet", "Shortcut+0", studio.sheet::fit),
                ruler,
                item("Sheet _alone", "F11", studio::togglePanes),
                new SeparatorMenuItem(),
                choice("_Paper", session.paper, Paper.values()),
                choice("_Language of the sheet", session.language, Language.values()));
    }

    private Menu steps() {
        Playback playback = studio.playback;
        return new Menu(
                "_Steps",
                null,
                item("_Play or pause", "F5", () -> playback.playing.set(!playback.playing.get())),
                item("_Next", "Page Down", () -> playback.go(playback.step.get() + 1)),
                item("P_revious", "Page Up", () -> playback.go(playback.step.get() - 1)),
                item("_Given figure", "Home", () -> playback.go(0)),
                item("_Whole construction", "End", () -> playback.go(playback.steps.get())));
    }

    private List<MenuItem> exports() {
        return Stream.of(Format.values())
                .map(format -> item(
                        format.name() + (format == Format.HTML ? " lesson…" : "…"),
                        "",
                        () -> filing.export(format, blackAndWhite.isSelected())))
                .toList();
    }

    private MenuItem item(String name, String keys, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setOnAction(event -> action.run());
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys));
            shortcuts.put(item.getAccelerator(), item);
        }
        return item;
    }

    private static <E extends Enum<E>> Menu choice(String name, ObjectProperty<E> chosen, E[] options) {
        Menu menu = new Menu(name);
        ToggleGroup group = new ToggleGroup();
        for (E option : options) {
            RadioMenuItem item = new RadioMenuItem(option.name());
            item.setToggleGroup(group);
            item.setSelected(option == chosen.get());
            item.setOnAction(event -> chosen.set(option));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static Button named(String name, Button button) {
        button.setText(name);
        return button;
    }

    private static <M extends MenuItem> M unless(BooleanExpression disabled, M item) {
        item.disableProperty().bind(disabled);
        return item;
    }

    private static Control unless(BooleanExpression disabled, Control control) {
        control.disableProperty().bind(disabled);
        return control;
    }
}
