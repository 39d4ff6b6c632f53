package org.graphostat.internal.app.studio;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Duration;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.app.editing.Solved;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Stamp;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Units;

/** The open problem, and what the window shows of it. Used on the JavaFX thread; solving happens on another. */
final class Session {
    /** Typing is solved when it has paused for so long, and is undone in such bursts. */
    private static final Duration PAUSE = Duration.millis(300);

    /** The text, as it is at every moment. */
    final StringProperty text = new SimpleStringProperty("");

    /** The last text that could be solved. It stays while the present one has faults. */
    final ObjectProperty<Optional<Solved>> solved = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<List<BadInput.Fault>> faults = new SimpleObjectProperty<>(List.of());

    /** Counts every change of the text, its history or its file. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    /** The line at the window's foot. */
    final StringProperty status = new SimpleStringProperty("");

    final ObjectProperty<Paper> paper = new SimpleObjectProperty<>(Paper.A4);
    final ObjectProperty<Language> language = new SimpleObjectProperty<>(Language.EN);

    private final ExecutorService solver = Background.worker("solver");
    private final PauseTransition typing = new PauseTransition(PAUSE);
    private final AtomicInteger asked = new AtomicInteger();
    private ProblemDocument manuscript = ProblemDocument.unsaved("", "");
    private Map<Path, Stamp> named = Map.of();

    Session() {
        typing.setOnFinished(event -> solve());
        paper.addListener(change -> solve());
        language.addListener(change -> solve());
    }

    ProblemDocument manuscript() {
        return manuscript;
    }

    void open(ProblemDocument opened) {
        manuscript = opened;
        solved.set(Optional.empty());
        faults.set(List.of());
        status.set(opened.guess().plain(Language.EN, Units.SI));
        changed();
    }

    /** A keystroke in the text. */
    void type(String typed) {
        if (typing.getStatus() == Animation.Status.RUNNING) {
            manuscript.amend(typed);
        } else {
            manuscript.change(typed);
        }
        publish();
        typing.playFromStart();
    }

    /** A change from the form or from a drag. */
    void change(String changed) {
        manuscript.change(changed);
        changed();
    }

    void undo() {
        manuscript.undo();
        status.set("");
        changed();
    }

    void redo() {
        manuscript.redo();
        status.set("");
        changed();
    }

    /** To be called when the manuscript has been changed, saved or reloaded. */
    void changed() {
        typing.stop();
        publish();
        solve();
    }

    /** The solution of the text as it stands, if that is ready and has no faults. */
    Optional<Solved> current() {
        return solved.get()
                .filter(one ->
                        faults.get().isEmpty() && one.problem().source().text().equals(manuscript.text()));
    }

    /** The files that the problem is read from. */
    List<Path> inputs() {
        return Stream.concat(manuscript.file().stream(), named.keySet().stream())
                .toList();
    }

    /** Solves again if a table or a drawing that the problem names has changed. */
    void checkNamedFiles() {
        if (Stamp.anyChanged(named)) {
            named = Map.of();
            solve();
        }
    }

    void close() {
        typing.stop();
        solver.shutdownNow();
    }

    private void publish() {
        text.set(manuscript.text());
        revision.set(revision.get() + 1);
    }

    private void solve() {
        if (manuscript.name().isEmpty() || solver.isShutdown()) {
            return;
        }
        int turn = asked.incrementAndGet();
        String written = manuscript.text();
        Path folder = manuscript.folder();
        Paper size = paper.get();
        Language words = language.get();
        solver.execute(() -> {
            if (turn == asked.get()) {
                Set<Path> files = new HashSet<>();
                Runnable outcome = attempt(() ->
                        Solved.of(ProblemFile.read(written, PointFiles.in(folder, files::add)), size, words));
                Map<Path, Stamp> stamps = files.stream().collect(Collectors.toMap(file -> file, Stamp::of));
                Platform.runLater(() -> {
                    if (turn == asked.get()) {
                        named = stamps;
                        outcome.run();
                    }
                });
            }
        });
    }

    /** Does the work now, and returns what is left to do on the JavaFX thread. */
    private Runnable attempt(Supplier<Solved> work) {
        try {
            Solved found = work.get();
            return () -> {
                faults.set(List.of());
                solved.set(Optional.of(found));
            };
        } catch (BadInput e) {
            return () -> faults.set(e.faults());
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> faults.set(BadInput.breakdown(e).faults());
        }
    }
}
