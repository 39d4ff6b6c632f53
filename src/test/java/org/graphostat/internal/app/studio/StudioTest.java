package org.graphostat.internal.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.graphostat.geometry.Point;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.output.Format;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.testing.Programs;
import org.graphostat.testing.Svg;
import org.graphostat.text.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the real window with pointer and keys, on JavaFX's headless screen. */
class StudioTest extends FxRobot {
    private static final String WALL = """
            # my own comment
            kind: earth-pressure
            soil: {unit_weight: 18, friction: 30}   # sand
            wall: {height: 6}
            """;

    @TempDir
    Path folder;

    private Studio studio;
    private Path file;

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        boolean linux = System.getProperty("os.name").equals("Linux");
        Programs.require(
                !linux
                        || Programs.run(Path.of("."), "/sbin/ldconfig", "-p")
                                .output()
                                .contains("libpangoft2"),
                "Pango, which JavaFX sets text with,");
        Map.of(
                        "testfx.robot",
                        "glass",
                        "testfx.headless",
                        "true",
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1600x1000-32",
                        "prism.order",
                        "sw")
                .forEach(System::setProperty);
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    @AfterEach
    void closeWindow() throws Throwable {
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(studio::close);
        WaitForAsyncUtils.checkException();
    }

    private void show(Optional<Path> opened) {
        interact(() -> {
            studio = new Studio(new Stage(), Language.EN);
            studio.show(opened);
        });
    }

    private void openWall() throws IOException, TimeoutException {
        file = Files.writeString(folder.resolve("wall.yaml"), WALL);
        show(Optional.of(file));
        awaitThrust(108);
    }

    private <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, value);
    }

    private void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> read(condition));
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** On this smooth wall the thrust is 3 H². */
    private void awaitThrust(double thrust) throws TimeoutException {
        await(() -> studio.session
                .current()
                .filter(solved -> Math.abs(thrust(solved.report()) - thrust) < 1e-6)
                .isPresent());
    }

    private static double thrust(Report report) {
        return report.result("thrust").orElseThrow().value();
    }

    private Point2D onScreen(Point onPaper) {
        return read(() -> {
            studio.sheet.layout();
            Point pixel = studio.sheet.viewport.onScreen(onPaper);
            return studio.sheet.localToScreen(pixel.x(), pixel.y());
        });
    }

    private Point2D onSite(double x, double y) {
        return onScreen(read(() ->
                studio.sheet.page().orElseThrow().plots().get(0).projection(0).apply(new Point(x, y))));
    }

    private String text() {
        return read(() -> lookup("#text").queryAs(CodeArea.class).getText());
    }

    private TextField height() {
        return lookup("#field-wall-height").queryAs(TextField.class);
    }

    private void enterHeight(String value) {
        clickOn(height()).push(KeyCode.SHORTCUT, KeyCode.A).write(value).push(KeyCode.ENTER);
    }

    @Test
    void dragUndoRedoAndSave() throws IOException, TimeoutException {
        openWall();
        Point2D foot = onSite(0, 0);
        drag(onSite(0, 6), MouseButton.PRIMARY).moveTo(onSite(0, 5));
        assertThat(read(studio.session.status::get)).startsWith("wall.height = ");
        double height = Double.parseDouble(read(() -> height().getText()));
        assertThat(height).isCloseTo(5, within(0.05));
        assertThat(read(() -> thrust(studio.sheet.moving.get().orElseThrow().report())))
                .isCloseTo(3 * height * height, within(1e-6));
        assertThat(onSite(0, 0).distance(foot)).isLessThan(1e-6);
        drop();
        awaitThrust(3 * height * height);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitThrust(108);
        assertThat(text()).isEqualTo(WALL);
        push(KeyCode.SHORTCUT, KeyCode.Y);
        push(KeyCode.SHORTCUT, KeyCode.S);
        await(() -> !studio.session.manuscript().isChanged());
        assertThat(Files.readString(file)).isEqualTo(WALL.replace("height: 6", "height: " + Source.spelt(height)));
        assertThat(folder.toFile().list()).containsExactly("wall.yaml");
    }

    @Test
    void formAndTextKeepInStepAndAFaultLeavesTheFigure() throws IOException, TimeoutException {
        openWall();
        enterHeight("400 cm");
        awaitThrust(48);
        assertThat(text()).isEqualTo(WALL.replace("height: 6", "height: 400 cm"));
        CodeArea area = lookup("#text").queryAs(CodeArea.class);
        clickOn(area).interact(() -> area.moveTo(area.getText().indexOf("400")));
        write("-");
        await(() -> !studio.session.faults.get().isEmpty());
        assertThat(read(() -> area.getParagraph(3).getParagraphStyle())).containsExactly("faulty");
        assertThat(lookup("#faults .label").queryLabeled().getText()).startsWith("Line 4: 'height' is -4");
        assertThat(read(() -> height().getText())).isEqualTo("-400 cm");
        assertThat(read(() -> thrust(studio.session.shown.get().orElseThrow().report())))
                .isCloseTo(48, within(1e-6));
    }

    @Test
    void linksRulerStepsAndZoom() throws IOException, TimeoutException {
        openWall();
        Mark.ResultLine line = read(() -> studio.sheet.page().orElseThrow().parts().stream()
                .flatMap(part -> part.groups().stream())
                .flatMap(group -> group.marks().stream())
                .filter(mark -> mark instanceof Mark.ResultLine own && own.key().equals("thrust"))
                .map(Mark.ResultLine.class::cast)
                .findFirst()
                .orElseThrow());
        moveTo(onScreen(line.from().toward(line.to(), 0.4)));
        assertThat(read(studio.sheet.lit::get)).isEqualTo("thrust");
        clickOn("#ruler").drag(onScreen(line.from()), MouseButton.PRIMARY).dropTo(onScreen(line.to()));
        assertThat(read(studio.session.status::get)).contains("108.0 kN/m");
        push(KeyCode.HOME).clickOn("#next").clickOn("#next").clickOn("#back");
        assertThat(read(() -> studio.sheet.page().orElseThrow().parts().get(0).groups().stream()
                        .mapToInt(Group::step)
                        .max()
                        .orElseThrow()))
                .isEqualTo(1);
        assertThat(read(() -> lookup("#sentence")
                        .queryAs(TextFlow.class)
                        .getChildren()
                        .toString()))
                .contains("slope line");
        double before = onSite(0, 0).distance(onSite(0, 6));
        Point2D pointer = onSite(1, 3);
        moveTo(pointer).scroll(20, VerticalDirection.UP);
        assertThat(onSite(0, 0).distance(onSite(0, 6))).isNotCloseTo(before, withinPercentage(5));
        assertThat(onSite(1, 3).distance(pointer)).isLessThan(1);
    }

    /** Answers the question that {@code action} raises with its first button, or its last. */
    private void answer(Runnable action, String heading, boolean agree) throws TimeoutException {
        CompletableFuture<Void> done = CompletableFuture.runAsync(action, Platform::runLater);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        DialogPane question = lookup(".dialog-pane").queryAs(DialogPane.class);
        assertThat(question.getHeaderText()).isEqualTo(heading);
        clickOn(question.lookupButton(question.getButtonTypes().get(agree ? 0 : 1)));
        await(done::isDone);
    }

    @Test
    void asksBeforeReplacingAFileThatTheDialogDidNotName() throws IOException, TimeoutException {
        String depths =
                "depths: " + IntStream.rangeClosed(1, 30).mapToObj(i -> i / 5.0).toList();
        show(Optional.of(Files.writeString(folder.resolve("wall.yaml"), WALL + depths)));
        awaitThrust(108);
        Path sheet = Files.writeString(folder.resolve("plan.sheet2.svg"), "mine");
        Path other = Files.writeString(folder.resolve("other.yaml"), "mine");
        for (boolean agree : new boolean[] {false, true}) {
            answer(
                    () -> studio.filing.exportTo(folder.resolve("plan.svg"), Format.SVG, false),
                    "Replace plan.sheet2.svg?",
                    agree);
            answer(() -> studio.filing.saveAs(folder.resolve("other")), "Replace other.yaml?", agree);
            assertThat(Files.exists(folder.resolve("plan.svg"))).isEqualTo(agree);
            assertThat(Files.readString(sheet)).startsWith(agree ? "<?xml" : "mine");
            assertThat(Files.readString(other)).isEqualTo(agree ? WALL + depths : "mine");
        }
    }

    @Test
    void followsTheFileExportsAndAsksBeforeLosingWork() throws IOException, TimeoutException {
        openWall();
        Files.writeString(file, WALL.replace("height: 6", "height: 10"));
        awaitThrust(300);
        interact(() -> studio.filing.exportTo(folder.resolve("wall"), Format.SVG, false));
        assertThat(Svg.parse(Files.readString(folder.resolve("wall.svg"))).measure("thrust"))
                .isCloseTo(300, within(1e-5));
        enterHeight("2");
        awaitThrust(12);
        Platform.runLater(studio::quit);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        DialogPane question = lookup(".dialog-pane").queryAs(DialogPane.class);
        assertThat(question.getHeaderText()).isEqualTo("Save the changes to wall.yaml?");
        clickOn(question.lookupButton(question.getButtonTypes().get(0)));
        await(() -> !studio.session.manuscript().isChanged());
        assertThat(Files.readString(file)).contains("height: 2}");
    }

    /** A hand is never exact. */
    private Point2D near(double x, double y) {
        return onSite(x, y).add(2, -3);
    }

    private void stroke(Point2D from, Point2D to) {
        drag(from, MouseButton.PRIMARY).dropTo(to);
    }

    private String sentence() {
        return read(
                () -> lookup("#sentence").queryAs(TextFlow.class).getChildren().toString());
    }

    @Test
    void aTrussIsBuiltFromNothing() throws TimeoutException {
        show(Optional.empty());
        clickOn("#blank").clickOn("#blank-truss");
        await(() -> studio.session.current().isPresent());
        Point2D origin = onSite(0, 0);

        stroke(near(0, 0), near(4, 0));
        stroke(near(4, 0), near(8, 0));
        stroke(near(0, 0), near(4, 3));
        stroke(near(4, 3), near(8, 0));
        clickOn("#pin").clickOn(near(0, 0)).clickOn("#roller").clickOn(near(8, 0));
        clickOn("#load").clickOn(near(4, 0));
        await(() -> studio.session.current().isPresent());
        assertThat(sentence()).contains("one bar is missing");
        clickOn("#bar");
        stroke(near(4, 0), near(4, 3));
        await(() -> studio.session
                .current()
                .flatMap(shown -> shown.study().solution())
                .isPresent());
        assertThat(onSite(0, 0).distance(origin)).isLessThan(1e-6);

        // The hanger takes the 10 kN to the ridge; each support gets 5, and the rafters are 3 : 4 : 5.
        Report report = read(
                () -> studio.session.current().orElseThrow().study().solution().orElseThrow());
        Map.of("A-B", 20.0 / 3, "B-C", 20.0 / 3, "A-D", -25.0 / 3, "D-C", -25.0 / 3, "B-D", 10.0)
                .forEach((bar, force) -> assertThat(
                                report.result("force." + bar).orElseThrow().value())
                        .isCloseTo(force, within(1e-9)));

        String built = text();
        clickOn("#erase").clickOn(near(4, 3));
        assertThat(text()).doesNotContain("D");
        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.ESCAPE);
        await(() -> studio.session
                .current()
                .filter(shown -> !shown.study().isSketch())
                .isPresent());
        assertThat(text()).isEqualTo(built);
    }

    @Test
    void theFormAddsItemsTheTextIndentsAndAllFollowsTheLanguage() throws IOException, TimeoutException {
        openWall();
        clickOn("#add-loads").clickOn("uniform");
        // 10 kPa add a third of 10 kPa over 6 m.
        awaitThrust(128);
        clickOn("#remove-loads-0");
        awaitThrust(108);
        assertThat(text()).isEqualTo(WALL);

        interact(() -> studio.session.say("saved", "it"));
        CodeArea area = lookup("#text").queryAs(CodeArea.class);
        clickOn(area).interact(() -> area.moveTo(area.getLength()));
        write("ground:").push(KeyCode.ENTER);
        assertThat(text()).isEqualTo(WALL + "ground:\n  ");
        assertThat(read(studio.session.status::get)).isEmpty();

        interact(() -> studio.session.language.set(Language.DE));
        assertThat(Stream.of("#save", "#layer", "#status")
                        .map(id -> lookup(id).queryLabeled().getText().split(" ", -1)[0]))
                .containsExactly("Speichern", "Schicht", "Einen");
    }

    @Test
    void opensOnTheGallery() throws IOException, TimeoutException {
        show(Optional.empty());
        List<Example> examples = Example.all();
        assertThat(lookup(".card").queryAll()).hasSameSizeAs(examples);
        clickOn("#example-" + examples.get(0).name().replace('/', '-'));
        await(() -> studio.session.current().isPresent());
        assertThat(text()).isEqualTo(examples.get(0).text());
    }
}
