package org.graphostat.internal.app.studio;

import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;

/** What JavaFX starts. */
public final class StudioApplication extends Application {
    static void run(Optional<Path> file) {
        launch(StudioApplication.class, file.stream().map(Path::toString).toArray(String[]::new));
    }

    @Override
    public void start(Stage stage) {
        new Studio(stage).show(getParameters().getRaw().stream().findFirst().map(Path::of));
    }
}
