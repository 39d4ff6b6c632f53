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
import org.graphostat.internal.app.editing.Blank;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.app.guide.Starter;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.render.output.Format;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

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
    private final CheckMenuItem blackAndWhite = new CheckMenuItem();

    Commands(Studio studio) {
        this.studio = studio;
        session = studio.session;
        filing = studio.filing;
        blackAndWhite.setText(words("black-and-white"));
        blackAndWhite.selectedProperty().bindBidirectional(filing.blackAndWhite);
        nothingOpen =
                Bindings.createBooleanBinding(() -> session.manuscript().name().isEmpty(), session.revision);
        nothingToUndo = Bindings.createBooleanBinding(
                () -> !session.manuscript().history().canUndo(), session.revision);
        nothingToRedo = Bindings.createBooleanBinding(
                () -> !session.manuscript().history().canRedo(), session.revision);
    }

    MenuBar menus() {
        Menu create = new Menu(words("new"));
        for (Kind kind : Kinds.all()) {
            create.getItems()
                    .add(item(
                            Gallery.name(kind.name(), session.language.get()),
                            "",
                            () -> filing.replace(
                                    () -> ProblemDocument.unsaved(kind.name() + ".yaml", Starter.of(kind)))));
        }
        Menu export = unless(
                nothingOpen, new Menu(words("export-menu"), null, exports().toArray(MenuItem[]::new)));
        export.getItems().addAll(new SeparatorMenuItem(), blackAndWhite);
        MenuItem redo = unless(nothingToRedo, item(words("redo"), "Shortcut+Shift+Z", session::redo));
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Y"), redo);
        return new MenuBar(
                new Menu(
                        words("file"),
                        null,
                        new Menu(words("blank-menu"), null, blanks()),
                        create,
                        item(words("open-menu"), "Shortcut+O", filing::open),
                        item(words("examples-menu"), "Shortcut+G", studio::toggleGallery),
                        new SeparatorMenuItem(),
                        unless(nothingOpen, item(words("save-menu"), "Shortcut+S", filing::save)),
                        unless(nothingOpen, item(words("save-as-menu"), "Shortcut+Shift+S", filing::saveAs)),
                        export,
                        new SeparatorMenuItem(),
                        item(words("quit"), "Shortcut+Q", studio::quit)),
                new Menu(
                        words("edit"),
                        null,
                        unless(nothingToUndo, item(words("undo"), "Shortcut+Z", session::undo)),
                        redo),
                view(),
                steps());
    }

    ToolBar tools() {
        ToggleButton ruler = Icon.RULER.dressed(new ToggleButton(words("ruler")), words("ruler-tip"));
        ruler.selectedProperty().bindBidirectional(studio.hand.ruling);
        MenuButton export = Icon.EXPORT.dressed(
                new MenuButton(words("export"), null, exports().toArray(MenuItem[]::new)), words("export-tip"));
        return new ToolBar(
                Icon.BLANK.dressed(new MenuButton(words("blank"), null, blanks()), words("blank-tip")),
                named(words("examples"), Icon.GALLERY.button(words("examples-tip"), studio::toggleGallery)),
                named(words("open"), Icon.OPEN.button(words("open-tip"), filing::open)),
                unless(nothingOpen, named(words("save"), Icon.SAVE.button(words("save-tip"), filing::save))),
                unless(nothingOpen, export),
                new Separator(Orientation.VERTICAL),
                unless(nothingToUndo, Icon.UNDO.button(words("undo-tip"), session::undo)),
                unless(nothingToRedo, Icon.REDO.button(words("redo-tip"), session::redo)),
                new Separator(Orientation.VERTICAL),
                unless(nothingOpen, ruler),
                unless(nothingOpen, named(words("fit"), Icon.FIT.button(words("fit-tip"), studio.sheet::fit))));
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
        CheckMenuItem ruler = new CheckMenuItem(words("ruler-menu"));
        ruler.selectedProperty().bindBidirectional(studio.hand.ruling);
        ruler.setAccelerator(KeyCombination.keyCombination("Shortcut+R"));
        MenuItem closer = item(words("zoom-in"), "Shortcut+Plus", () -> studio.sheet.zoom(ZOOM));
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Equals"), closer);
        shortcuts.put(KeyCombination.keyCombination("Shortcut+Add"), closer);
        return new Menu(
                words("view"),
                null,
                closer,
                item(words("zoom-out"), "Shortcut+Minus", () -> studio.sheet.zoom(1 / ZOOM)),
                item(words("whole-sheet"), "Shortcut+0", studio.sheet::fit),
                ruler,
                item(words("sheet-alone"), "F11", studio::togglePanes),
                new SeparatorMenuItem(),
                choice(words("paper"), session.paper, Paper.values()),
                choice(words("language"), session.language, Language.values()));
    }

    private Menu steps() {
        Playback playback = studio.playback;
        return new Menu(
                words("steps"),
                null,
                item(words("play"), "F5", () -> playback.playing.set(!playback.playing.get())),
                item(words("next"), "Page Down", () -> playback.go(playback.step.get() + 1)),
                item(words("previous"), "Page Up", () -> playback.go(playback.step.get() - 1)),
                item(words("given"), "Home", () -> playback.go(0)),
                item(words("whole"), "End", () -> playback.go(playback.steps.get())));
    }

    private MenuItem[] blanks() {
        return Blank.kinds().stream()
                .map(kind -> {
                    MenuItem item = item(Gallery.name(kind, session.language.get()), "", () -> studio.blank(kind));
                    item.setId("blank-" + kind);
                    return item;
                })
                .toArray(MenuItem[]::new);
    }

    private String words(String phrase) {
        return session.words(phrase);
    }

    private List<MenuItem> exports() {
        return Stream.of(Format.values())
                .map(format -> item(
                        (format == Format.HTML ? words("lesson") : format.name()) + "…",
                        "",
                        () -> filing.export(format)))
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
            RadioMenuItem item = new RadioMenuItem(
                    option instanceof Language own ? Text.key("studio.own-name").plain(own, Units.SI) : option.name());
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
