package org.graphostat.internal.app.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Stamp;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** The open problem, and what the window shows of it. Used on the JavaFX thread; solving happens on another. */
final class Session {
    /** Typing is solved when it has paused for so long, and is undone in such bursts. */
    private static final Duration PAUSE = Duration.millis(300);

    private static final Duration READING = Duration.seconds(10);

    /** The text, as it is at every moment. */
    final StringProperty text = new SimpleStringProperty("");

    /** The last text that could be solved or sketched. It stays while the present one cannot. */
    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.MOVE);

    final ObjectProperty<List<BadInput.Fault>> faults = new SimpleObjectProperty<>(List.of());

    /** Counts every change of the text, its history or its file. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    /** The line at the window's foot. It goes with the next change, or after a while. */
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
        language.addListener((property, before, now) -> {
            status.set("");
            solve();
        });
        tool.addListener((property, before, now) -> {
            status.set("");
            if (before == Tool.MOVE || now == Tool.MOVE) {
                solve();
            }
        });
        PauseTransition reading = new PauseTransition(READING);
        reading.setOnFinished(event -> status.set(""));
        status.addListener((property, before, now) -> reading.playFromStart());
    }

    /** A phrase of the studio's in the chosen language. */
    String words(String phrase, Object... values) {
        return words(Text.key(
                "studio." + phrase,
                Stream.of(values)
                        .map(value -> Text.verbatim(String.valueOf(value)))
                        .toArray(Text[]::new)));
    }

    String words(Text phrase) {
        return phrase.plain(language.get(), Units.SI);
    }

    /** Hands a phrase over now, and again whenever the language changes. */
    void letter(String phrase, Consumer<String> place) {
        place.accept(words(phrase));
        language.addListener((property, before, now) -> place.accept(words(phrase)));
    }

    void say(String phrase, Object... values) {
        status.set(words(phrase, values));
    }

    ProblemDocument manuscript() {
        return manuscript;
    }

    void open(ProblemDocument opened) {
        manuscript = opened;
        shown.set(Optional.empty());
        faults.set(List.of());
        tool.set(Tool.MOVE);
        changed();
        status.set(words(opened.guess()));
    }

    /** A keystroke in the text. */
    void type(String typed) {
        if (typing.getStatus() == Animation.Status.RUNNING) {
            manuscript.history().amend(typed);
        } else {
            manuscript.history().change(typed);
        }
        publish();
        typing.playFromStart();
    }

    /** A change from the form or from a drag. */
    void change(String changed) {
        manuscript.history().change(changed);
        changed();
    }

    void undo() {
        manuscript.history().undo();
        changed();
    }

    void redo() {
        manuscript.history().redo();
        changed();
    }

    /** To be called when the manuscript has been changed, saved or reloaded. */
    void changed() {
        typing.stop();
        publish();
        solve();
    }

    /** What is shown, if that is of the text as it stands. */
    Optional<Shown> current() {
        return shown.get().filter(one -> one.study().text().equals(manuscript.text()));
    }

    /** The same without waiting for the solver, since a quick hand makes its next stroke before that is done. */
    Optional<Shown> settled() {
        if (current().isEmpty()) {
            asked.incrementAndGet();
            task().get().run();
        }
        return current();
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
        status.set("");
        text.set(manuscript.text());
        revision.set(revision.get() + 1);
    }

    private void solve() {
        if (manuscript.name().isEmpty() || solver.isShutdown()) {
            return;
        }
        int turn = asked.incrementAndGet();
        Supplier<Runnable> task = task();
        solver.execute(() -> {
            if (turn == asked.get()) {
                Runnable outcome = task.get();
                Platform.runLater(() -> {
                    if (turn == asked.get()) {
                        outcome.run();
                    }
                });
            }
        });
    }

    /** Work for any thread, which returns what is left to do on the JavaFX thread. */
    private Supplier<Runnable> task() {
        String written = manuscript.text();
        Path folder = manuscript.folder();
        Paper size = paper.get();
        Language words = language.get();
        boolean building = tool.get() != Tool.MOVE;
        Optional<Study> before = shown.get().map(Shown::study);
        return () -> {
            // The study reads with these again on the JavaFX thread.
            Set<Path> opened = ConcurrentHashMap.newKeySet();
            PointFiles files = PointFiles.in(folder, opened::add);
            Runnable outcome = attempt(() -> Shown.of(
                    before.map(study -> study.edited(written, files))
                            .orElseGet(() -> Study.of(written, files))
                            .building(building),
                    size,
                    words));
            Map<Path, Stamp> stamps = opened.stream().collect(Collectors.toMap(file -> file, Stamp::of));
            return () -> {
                named = stamps;
                outcome.run();
            };
        };
    }

    private Runnable attempt(Supplier<Shown> work) {
        try {
            Shown found = work.get();
            return () -> {
                faults.set(found.study().faults());
                shown.set(Optional.of(found));
                if (!found.study().tools().contains(tool.get())) {
                    tool.set(Tool.MOVE);
                }
            };
        } catch (BadInput e) {
            return () -> faults.set(e.faults());
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> faults.set(BadInput.breakdown(e).faults());
        }
    }
}
