package org.graphostat.internal.app.studio;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.graphostat.internal.app.editing.ProblemDocument;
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
    final BooleanProperty blackAndWhite = new SimpleBooleanProperty();

    private final Stage stage;
    private final Session session;
    private boolean asking;

    FileActions(Stage stage, Session session) {
        this.stage = stage;
        this.session = session;
    }

    /** Puts another problem in place of the open one, unless the user wants to keep that; says whether it did. */
    boolean replace(Supplier<ProblemDocument> other) {
        try {
            if (mayLeave()) {
                session.open(other.get());
                return true;
            }
        } catch (BadInput e) {
            complain(session.words("not-opened"), String.valueOf(e.getMessage()));
        }
        return false;
    }

    void open() {
        Optional.ofNullable(chooser(session.words("open"), problems(), "").showOpenDialog(stage))
                .ifPresent(file -> replace(() -> ProblemDocument.open(file.toPath())));
    }

    /** Whether it was saved. */
    boolean save() {
        return session.manuscript().file().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return Optional.ofNullable(chooser(
                                session.words("save-as"),
                                problems(),
                                session.manuscript().name())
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
            complain(session.words("not-saved", String.valueOf(file.getFileName())), sentence(e));
            return false;
        }
    }

    void export(Format format) {
        if (session.current().flatMap(shown -> shown.study().solution()).isEmpty()) {
            complain(session.words("no-export"), session.words("no-export-why"));
            return;
        }
        String name = Stem.of(Path.of(session.manuscript().name()))
                .with(format.ending())
                .toString();
        File file = chooser(
                        session.words("export"),
                        new FileChooser.ExtensionFilter(format.name(), "*" + format.ending()),
                        name)
                .showSaveDialog(stage);
        if (file != null) {
            exportTo(file.toPath(), format, blackAndWhite.get());
        }
    }

    /** The dialog has asked about the name that was {@code chosen}, but not about another ending or further files. */
    void exportTo(Path chosen, Format format, boolean oneInk) {
        Shown solved = Shown.of(
                session.current().orElseThrow().study().building(false), session.paper.get(), session.language.get());
        Stem stem = Format.of(chosen).isPresent() ? Stem.of(chosen) : new Stem(chosen);
        Outputs outputs =
                new Outputs(new Style(session.paper.get(), session.language.get(), oneInk, Style.DOTS_PER_INCH));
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
                    solved.study().source());
            outputs.supersede(namesake ? Leftovers.ofProblem(stem, solved.report(), seal) : Leftovers.ofSeries(stem));
            if (mayReplace(outputs, chosen)) {
                Destination.Receipt receipt = new Destination(true).write(outputs, session.inputs());
                session.status.set(session.words("exported", stem.with(format.ending())) + " "
                        + (receipt.removed().isEmpty()
                                ? ""
                                : session.words("removed", Occupied.names(receipt.removed())) + " ")
                        + String.join(" ", receipt.warnings()));
            }
        } catch (IOException e) {
            complain(session.words("not-exported"), sentence(e));
        }
    }

    /** Asks if files of the user's would be replaced, other than the one that was {@code chosen}. */
    private boolean mayReplace(Outputs outputs, Path chosen) throws IOException {
        List<Path> users = new ArrayList<>(new Destination(false).usersFiles(outputs, session.inputs()));
        users.remove(chosen);
        ButtonType replace = new ButtonType(session.words("replace"), ButtonBar.ButtonData.OTHER);
        return users.isEmpty()
                || ask(
                                Alert.AlertType.CONFIRMATION,
                                session.words("replace-ask", Occupied.names(users)),
                                session.words("replace-why"),
                                replace,
                                cancel())
                        .equals(replace);
    }

    private String sentence(IOException e) {
        return e instanceof Occupied
                ? "Graphostat " + e.getMessage() + "."
                : session.words("other-place", OutputFiles.reason(e));
    }

    /** Asks about unsaved work; false if the user wants to go on with it. */
    boolean mayLeave() {
        if (!session.manuscript().isChanged()) {
            return true;
        }
        ButtonType save = new ButtonType(session.words("save"), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(session.words("discard"), ButtonBar.ButtonData.NO);
        ButtonType answer = ask(
                Alert.AlertType.CONFIRMATION,
                session.words("save-ask", session.manuscript().name()),
                session.words("save-why"),
                save,
                discard,
                cancel());
        return answer.equals(discard) || (answer.equals(save) && save());
    }

    /** Takes up a change that another program has made, and asks first if there are changes here too. */
    void checkFile() {
        session.checkNamedFiles();
        ProblemDocument manuscript = session.manuscript();
        if (asking || !manuscript.noticeOutsideChange()) {
            return;
        }
        ButtonType reload = new ButtonType(session.words("reload"), ButtonBar.ButtonData.YES);
        if (!manuscript.isChanged()
                || ask(
                                Alert.AlertType.CONFIRMATION,
                                session.words("reload-ask", manuscript.name()),
                                session.words("reload-why"),
                                reload,
                                new ButtonType(session.words("keep"), ButtonBar.ButtonData.CANCEL_CLOSE))
                        .equals(reload)) {
            try {
                manuscript.reload();
                session.changed();
                session.say("reloaded", manuscript.name());
            } catch (BadInput e) {
                session.say("not-reloaded", String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean saveTo(Path file) {
        try {
            session.manuscript().saveAs(file);
            session.changed();
            session.say("saved", file);
            return true;
        } catch (IOException e) {
            complain(
                    session.words("not-saved", String.valueOf(file.getFileName())),
                    session.words("other-name", OutputFiles.reason(e)));
            return false;
        }
    }

    private ButtonType cancel() {
        return new ButtonType(session.words("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private FileChooser.ExtensionFilter problems() {
        return new FileChooser.ExtensionFilter(session.words("problems"), "*.yaml", "*.yml");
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
        ask(Alert.AlertType.ERROR, heading, text, new ButtonType("OK", ButtonBar.ButtonData.OK_DONE));
    }

    private ButtonType ask(Alert.AlertType type, String heading, String text, ButtonType... answers) {
        Alert alert = new Alert(type, text, answers);
        alert.initOwner(stage);
        alert.setTitle("Graphostat");
        alert.setHeaderText(heading);
        asking = true;
        ButtonType answer = alert.showAndWait().orElse(cancel());
        asking = false;
        return answer;
    }
}
