package org.graphostat.internal.app.studio;

import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.graphostat.internal.app.editing.Blank;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.render.export.Typeface;
import org.graphostat.text.Language;

/** The window: the gallery, or the sheet between the form and the text. */
final class Studio {
    private static final Duration FILE_CHECK = Duration.millis(500);

    final Session session = new Session();
    final Playback playback = new Playback(session);
    final SheetView sheet = new SheetView(session, playback);
    final PointerTool hand = new PointerTool(session, playback, sheet);
    final FileActions filing;

    private final Stage stage;
    private final BorderPane window = new BorderPane();
    private final SplitPane desk = new SplitPane();
    private final FormPane form = new FormPane(session);
    private final TextPane text = new TextPane(session);
    private final BorderPane middle =
            new BorderPane(sheet, new Toolbox(session), null, new StepBar(session, playback), null);
    private Gallery gallery;
    private Commands commands;
    private final Timeline watch;
    private ProblemDocument shown = session.manuscript();

    Studio(Stage stage, Language language) {
        this.stage = stage;
        session.language.set(language);
        filing = new FileActions(stage, session);
        gallery = new Gallery(session, filing);
        commands = new Commands(this);
        // Later, since a question cannot be asked while an animation runs.
        watch = new Timeline(new KeyFrame(FILE_CHECK, event -> Platform.runLater(filing::checkFile)));
    }

    void show(Optional<Path> file) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Stream.of(Typeface.values()).forEach(Brush::font);
        Brush.load(Typeface.openMonospaced());
        Label status = new Label();
        status.setId("status");
        status.setMaxWidth(Double.MAX_VALUE);
        status.textProperty()
                .bind(Bindings.createStringBinding(
                        this::statusLine, session.status, session.tool, session.language, window.centerProperty()));
        session.language.addListener((property, before, now) -> translate());
        window.setTop(new VBox(commands.menus(), commands.tools()));
        window.setBottom(status);
        size();
        Scene scene = new Scene(window);
        scene.getStylesheets()
                .add(Objects.requireNonNull(Studio.class.getResource("studio.css"))
                        .toExternalForm());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> commands.press(event));
        sheet.setOnKeyPressed(this::pressOnSheet);
        // Esc puts a tool away, and so has to reach the sheet.
        session.tool.addListener((property, before, now) -> sheet.requestFocus());
        SplitPane.setResizableWithParent(form, false);
        SplitPane.setResizableWithParent(text, false);
        desk.getItems().add(middle);
        togglePanes();
        session.revision.addListener((property, before, now) -> follow());
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        follow();
        file.ifPresent(one -> filing.replace(() -> ProblemDocument.open(one)));
        if (window.getCenter() == null) {
            toggleGallery();
        }
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
        stage.show();
    }

    /** With nothing to report, it says how the chosen tool is used. */
    private String statusLine() {
        return session.status.get().isEmpty() && desk.equals(window.getCenter())
                ? session.words(session.tool.get().hint())
                : session.status.get();
    }

    private void translate() {
        commands = new Commands(this);
        window.setTop(new VBox(commands.menus(), commands.tools()));
        boolean seen = gallery.equals(window.getCenter());
        gallery.close();
        gallery = new Gallery(session, filing);
        if (seen) {
            toggleGallery();
        }
    }

    /** Starts on an empty sheet, with the tool that such a structure is begun with. */
    void blank(String kind) {
        if (filing.replace(() -> ProblemDocument.unsaved(kind + ".yaml", Blank.text(kind)))) {
            session.tool.set(Blank.tool(kind));
        }
    }

    void toggleGallery() {
        boolean back = gallery.equals(window.getCenter()) && !shown.name().isEmpty();
        window.setCenter(back ? desk : gallery);
        gallery.fill();
    }

    /** For a projector, the form and the text make way. */
    void togglePanes() {
        if (desk.getItems().size() > 1) {
            desk.getItems().removeAll(form, text);
        } else {
            desk.getItems().add(0, form);
            desk.getItems().add(text);
            desk.setDividerPositions(0.155, 0.79);
        }
    }

    boolean isTyping() {
        return form.isFocusWithin() || text.isFocusWithin() || gallery.equals(window.getCenter());
    }

    void quit() {
        sheet.requestFocus();
        if (filing.mayLeave()) {
            close();
        }
    }

    void close() {
        watch.stop();
        playback.playing.set(false);
        session.close();
        gallery.close();
        stage.close();
    }

    /** Some window managers open a JavaFX window at its least size, so that is the wanted one until it is up. */
    private void size() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(1680, 0.98 * screen.getWidth()));
        stage.setHeight(Math.min(1000, 0.96 * screen.getHeight()));
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        PauseTransition opening = new PauseTransition(Duration.seconds(1.5));
        opening.setOnFinished(event -> {
            stage.setMinWidth(640);
            stage.setMinHeight(480);
        });
        stage.setOnShown(event -> Platform.runLater(opening::play));
    }

    private void follow() {
        ProblemDocument manuscript = session.manuscript();
        stage.setTitle(
                manuscript.name().isEmpty()
                        ? "Graphostat"
                        : manuscript.name() + (manuscript.isChanged() ? " •" : "") + " – Graphostat");
        if (!manuscript.equals(shown)) {
            shown = manuscript;
            window.setCenter(desk);
            sheet.fit();
            sheet.requestFocus();
        }
    }

    private void pressOnSheet(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> hand.cancel();
            case RIGHT -> playback.go(playback.step.get() + 1);
            case LEFT -> playback.go(playback.step.get() - 1);
            case SPACE -> playback.playing.set(!playback.playing.get());
            default -> {
                return;
            }
        }
        event.consume();
    }
}
