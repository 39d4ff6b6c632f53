package org.graphostat.internal.app.studio;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.graphostat.internal.app.editing.ProblemDocument;
import org.graphostat.internal.app.editing.Solved;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.render.export.OutputFiles;
import org.graphostat.internal.render.export.Seal;
import org.graphostat.internal.render.output.Destination;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.output.Leftovers;
import org.graphostat.internal.render.output.Occupied;
import org.graphostat.internal.render.output.Outputs;
import org.graphostat.internal.render.output.Stem;
import org.graphostat.internal.render.output.Style;

/** Opening, saving and exporting, with the questions that keep work from being lost. */
final class FileActions {
    private static final FileChooser.ExtensionFilter PROBLEMS =
            new FileChooser.ExtensionFilter("Problems", "*.yaml", "*.yml");

    private final Stage stage;
    private final Session session;
    private boolean asking;

    FileActions(Stage stage, Session session) {
        this.stage = stage;
        this.session = session;
    }

    /** Puts another problem in place of the open one, unless the user wants to keep that. */
    void replace(Supplier<ProblemDocument> other) {
        try {
            if (mayLeave()) {
                session.open(other.get());
            }
        } catch (BadInput e) {
            complain("The file cannot be opened", String.valueOf(e.getMessage()));
        }
    }

    void open() {
        Optional.ofNullable(chooser("Open", PROBLEMS, "").showOpenDialog(stage))
                .ifPresent(file -> replace(() -> ProblemDocument.open(file.toPath())));
    }

    /** Whether it was saved. */
    boolean save() {
        return session.manuscript().file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return Optional.ofNullable(
                        chooser("Save as", PROBLEMS, session.manuscript().name())
                                .showSaveDialog(stage))
                .map(file -> saveAs(file.toPath()))
                .orElse(false);
    }

    /** The dialog has asked about the name that was {@code chosen}, but not about that name with its ending. */
    boolean saveAs(Path chosen) {
        Path file = String.valueOf(chosen.getFileName()).contains(".") ? chosen : new Stem(chosen).with(".yaml");
        Optional<Path> own = session.manuscript().file();
        if (own.map(Destination::identity).equals(Optional.of(Destination.identity(file)))) {
            return saveTo(file);
        }
        Outputs outputs = new Outputs();
        outputs.problem(file, session.manuscript().text());
        try {
            return mayReplace(outputs, chosen) && saveTo(file);
        } catch (IOException e) {
            complain(file.getFileName() + " was not saved", sentence(e));
            return false;
        }
    }

    void export(Format format, boolean blackAndWhite) {
        if (session.current().isEmpty()) {
            complain(
                    "There is nothing to export yet",
                    "The text has faults, so the figure is not its solution. Mend them first.");
            return;
        }
        String name = Stem.of(Path.of(session.manuscript().name()))
                .with(format.ending())
                .toString();
        File file = chooser("Export", new FileChooser.ExtensionFilter(format.name(), "*" + format.ending()), name)
                .showSaveDialog(stage);
        if (file != null) {
            exportTo(file.toPath(), format, blackAndWhite);
        }
    }

    /** The dialog has asked about the name that was {@code chosen}, but not about another ending or further files. */
    void exportTo(Path chosen, Format format, boolean blackAndWhite) {
        Solved solved = session.current().orElseThrow();
        Stem stem = Format.of(chosen).isPresent() ? Stem.of(chosen) : new Stem(chosen);
        Outputs outputs =
                new Outputs(new Style(session.paper.get(), session.language.get(), blackAndWhite, Style.DOTS_PER_INCH));
        Seal seal = Seal.of(solved.report());
        boolean namesake =
                stem.name().equals(Stem.of(Path.of(session.manuscript().name())).name())
                        && session.manuscript().file().isPresent();
        try {
            outputs.add(
                    stem,
                    format,
                    solved.report(),
                    solved.pages(),
                    seal,
                    solved.problem().source());
            outputs.supersede(namesake ? Leftovers.ofProblem(stem, solved.report(), seal) : Leftovers.ofSeries(stem));
            if (mayReplace(outputs, chosen)) {
                Destination.Receipt receipt = new Destination(true).write(outputs, session.inputs());
                session.status.set("Exported " + stem.with(format.ending()) + ". "
                        + (receipt.removed().isEmpty()
                                ? ""
                                : "Removed as out of date: " + Occupied.names(receipt.removed()) + ". ")
                        + String.join(" ", receipt.warnings()));
            }
        } catch (IOException e) {
            complain("The export was not written", sentence(e));
        }
    }

    /** Asks if files of the user's would be replaced, other than the one that was {@code chosen}. */
    private boolean mayReplace(Outputs outputs, Path chosen) throws IOException {
        List<Path> users = new ArrayList<>(new Destination(false).usersFiles(outputs, session.inputs()));
        users.remove(chosen);
        ButtonType replace = new ButtonType("Replace", ButtonBar.ButtonData.OTHER);
        return users.isEmpty()
                || ask(
                                Alert.AlertType.CONFIRMATION,
                                "Replace " + Occupied.names(users) + "?",
                                "What is there under that name would be lost.",
                                replace,
                                ButtonType.CANCEL)
                        .equals(replace);
    }

    private static String sentence(IOException e) {
        return e instanceof Occupied
                ? "Graphostat " + e.getMessage() + "."
                : OutputFiles.reason(e) + ". Choose another place.";
    }

    /** Asks about unsaved work; false if the user wants to go on with it. */
    boolean mayLeave() {
        if (!session.manuscript().isChanged()) {
            return true;
        }
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                "Save the changes to " + session.manuscript().name() + "?",
                "They are lost otherwise.",
                save,
                discard,
                ButtonType.CANCEL);
        return answer.equals(discard) || (answer.equals(save) && save());
    }

    /** Takes up a change that another program has made, and asks first if there are changes here too. */
    void checkFile() {
        session.checkNamedFiles();
        ProblemDocument manuscript = session.manuscript();
        if (asking || !manuscript.noticeOutsideChange()) {
            return;
        }
        ButtonType reload = new ButtonType("Reload", ButtonBar.ButtonData.YES);
        if (!manuscript.isChanged()
                || ask(
                                Alert.AlertType.CONFIRMATION,
                                manuscript.name() + " was changed by another program",
                                "You have changed it here too. After reloading, Undo brings your text back.",
                                reload,
                                new ButtonType("Keep mine", ButtonBar.ButtonData.CANCEL_CLOSE))
                        .equals(reload)) {
            try {
                manuscript.reload();
                session.changed();
                session.status.set("Reloaded " + manuscript.name() + ".");
            } catch (BadInput e) {
                session.status.set("Not reloaded: " + e.getMessage());
            }
        }
    }

    private boolean saveTo(Path file) {
        try {
            session.manuscript().saveAs(file);
            session.changed();
            session.status.set("Saved " + file + ".");
            return true;
        } catch (IOException e) {
            complain(
                    file.getFileName() + " was not saved",
                    OutputFiles.reason(e) + ". The file is as it was; save under another name.");
            return false;
        }
    }

    private FileChooser chooser(String title, FileChooser.ExtensionFilter filter, String name) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().add(filter);
        chooser.setInitialFileName(name);
        Path folder = session.manuscript().folder().toAbsolutePath();
        chooser.setInitialDirectory(Files.isDirectory(folder) ? folder.toFile() : null);
        return chooser;
    }

    private void complain(String heading, String text) {
        ask(Alert.AlertType.ERROR, heading, text, ButtonType.OK);
    }

    private ButtonType ask(Alert.AlertType type, String heading, String text, ButtonType... answers) {
        Alert alert = new Alert(type, text, answers);
        alert.initOwner(stage);
        alert.setTitle("Graphostat");
        alert.setHeaderText(heading);
        asking = true;
        ButtonType answer = alert.showAndWait().orElse(ButtonType.CANCEL);
        asking = false;
        return answer;
    }
}
