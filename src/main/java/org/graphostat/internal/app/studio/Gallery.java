package org.graphostat.internal.app.studio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.graphostat.geometry.Box;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The bundled examples as pictures, which fill in as they are solved. */
final class Gallery extends ScrollPane {
    private static final double WIDTH = 208;
    private static final double HEIGHT = 140;

    private final ExecutorService painter = Background.worker("gallery");
    private final List<Runnable> pictures = new ArrayList<>();

    private final Language language;

    Gallery(Session session, FileActions filing) {
        language = session.language.get();
        List<Example> examples = examples();
        Consumer<Example> open = example -> filing.replace(() -> ProblemDocument.unsaved(
                example.name().substring(example.kind().length() + 1) + ".yaml", example.text()));
        setId("examples");
        setFitToWidth(true);
        Label title = new Label(session.words("examples"));
        title.getStyleClass().add("title-2");
        Label hint = new Label(session.words("gallery-hint"));
        hint.getStyleClass().add("text-muted");
        FlowPane cards = new FlowPane();
        ToggleGroup kinds = new ToggleGroup();
        FlowPane filter = new FlowPane();
        filter.getStyleClass().add("kinds");
        for (String kind : examples.stream().map(Example::kind).distinct().toList()) {
            ToggleButton only = new ToggleButton(name(kind, language));
            only.setToggleGroup(kinds);
            filter.getChildren().add(only);
            for (Example example :
                    examples.stream().filter(one -> one.kind().equals(kind)).toList()) {
                Button card = card(example, open);
                card.visibleProperty()
                        .bind(only.selectedProperty()
                                .or(kinds.selectedToggleProperty().isNull()));
                card.managedProperty().bind(card.visibleProperty());
                cards.getChildren().add(card);
            }
        }
        VBox page = new VBox(title, hint, filter, cards);
        page.getStyleClass().add("page");
        setContent(page);
    }

    /** What a kind is called. One that has no phrase goes by its word in the file. */
    static String name(String kind, Language language) {
        try {
            return Text.key("studio.kind-" + kind).plain(language, Units.SI);
        } catch (IllegalArgumentException e) {
            return kind.replace('-', ' ');
        }
    }

    private static List<Example> examples() {
        try {
            return Example.all();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts on the pictures, the first time that the gallery is seen. */
    void fill() {
        pictures.forEach(painter::execute);
        pictures.clear();
    }

    void close() {
        painter.shutdownNow();
    }

    private Button card(Example example, Consumer<Example> open) {
        Canvas picture = new Canvas(WIDTH, HEIGHT);
        Label kind = new Label(name(example.kind(), language));
        kind.getStyleClass().add("kind");
        Label title =
                new Label(example.name().substring(example.kind().length() + 1).replace('-', ' '));
        title.setWrapText(true);
        title.setAlignment(Pos.TOP_LEFT);
        title.setPrefSize(WIDTH, 36);
        Button card = new Button("", new VBox(3, picture, kind, title));
        card.setId("example-" + example.name().replace('/', '-'));
        card.getStyleClass().add("card");
        card.accessibleTextProperty().bind(title.textProperty());
        card.setOnAction(event -> open.accept(example));
        pictures.add(() -> {
            Page page = Shown.of(Study.of(example.text(), PointFiles.in(Path.of(""))), Paper.A4, language)
                    .pages()
                    .get(0);
            Page.Part main = page.parts().get(0);
            Platform.runLater(() -> {
                title.setText(page.title());
                paint(main, picture.getGraphicsContext2D());
            });
        });
        return card;
    }

    private static void paint(Page.Part main, GraphicsContext graphics) {
        Box figure = main.plot().orElseThrow().figure();
        double scale = Math.min(WIDTH / figure.width(), HEIGHT / figure.height());
        graphics.setTransform(
                scale,
                0,
                0,
                scale,
                WIDTH / 2 - scale * figure.centre().x(),
                HEIGHT / 2 - scale * figure.centre().y());
        Brush brush = new Brush(graphics, scale);
        main.thumbnail().forEach(group -> brush.paint(group, 1));
    }
}
