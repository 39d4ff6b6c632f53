package org.graphostat.internal.app.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.stage.Stage;
import org.graphostat.text.Language;

/** What JavaFX starts. */
public final class StudioApplication extends Application {
    static void run(Optional<Path> file, Language language) {
        launch(
                StudioApplication.class,
                Stream.concat(Stream.of(language.name()), file.stream().map(Path::toString))
                        .toArray(String[]::new));
    }

    @Override
    public void start(Stage stage) {
        List<String> words = getParameters().getRaw();
        new Studio(stage, Language.valueOf(words.get(0)))
                .show(words.stream().skip(1).findFirst().map(Path::of));
    }
}
