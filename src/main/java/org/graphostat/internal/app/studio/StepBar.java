package org.graphostat.internal.app.studio;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** The buttons and the sentence below the sheet. */
final class StepBar extends VBox {
    StepBar(Session session, Playback playback) {
        getStyleClass().add("step-bar");
        Button back = Icon.BACK.button("", () -> playback.go(playback.step.get() - 1));
        back.disableProperty().bind(playback.step.isEqualTo(0));
        Button next = Icon.NEXT.button("", () -> playback.go(playback.step.get() + 1));
        next.disableProperty().bind(playback.step.isEqualTo(playback.steps));
        Button play = Icon.PLAY.button("", () -> playback.playing.set(!playback.playing.get()));
        playback.playing.addListener((property, was, is) -> play.setGraphic((is ? Icon.PAUSE : Icon.PLAY).graphic()));
        play.disableProperty().bind(playback.steps.isEqualTo(0));
        session.letter("back-tip", words -> Icon.explain(back, words));
        session.letter("next-tip", words -> Icon.explain(next, words));
        session.letter("play-tip", words -> Icon.explain(play, words));
        Slider slider = new Slider();
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(playback.steps);
        slider.valueProperty().addListener((property, before, now) -> playback.go((int) Math.round(now.doubleValue())));
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label count = new Label();
        count.textProperty().bind(playback.step.asString().concat(" / ").concat(playback.steps));
        TextFlow sentence = new TextFlow();
        sentence.setId("sentence");
        Runnable follow = () -> {
            int step = playback.step.get();
            if (!slider.isValueChanging()) {
                slider.setValue(step);
            }
            sentence.getChildren().clear();
            session.shown
                    .get()
                    .filter(shown ->
                            step <= shown.report().construction().steps().size())
                    .ifPresent(shown -> sentence(shown.study(), step)
                            .runs(session.language.get(), shown.report().units())
                            .forEach(run -> sentence.getChildren().add(styled(run))));
        };
        playback.step.addListener((property, before, now) -> follow.run());
        session.shown.addListener((property, before, now) -> follow.run());
        getChildren().addAll(new HBox(back, play, next, slider, count, sheets(session, playback)), sentence);
    }

    /** A sketch has no steps, and says what it lacks instead. */
    private static Text sentence(Study study, int step) {
        if (study.isSketch()) {
            return study.lacks().isEmpty() ? Text.key("studio.solved") : Text.join(" ", study.lacks());
        }
        return step == 0
                ? Text.key("sheet.slide-given")
                : study.report().construction().steps().get(step - 1);
    }

    /** A button for each sheet, where there are several. */
    private static HBox sheets(Session session, Playback playback) {
        HBox buttons = new HBox();
        buttons.getStyleClass().add("sheets");
        Runnable follow = () -> {
            int count = session.shown.get().map(one -> one.pages().size()).orElse(0);
            buttons.getChildren().clear();
            int first = Math.max(0, Math.min(playback.sheet.get() - 2, count - 5));
            for (int i = first; count > 1 && i < Math.min(count, first + 5); i++) {
                int index = i;
                Button button = new Button(i == first ? session.words("sheet", i + 1) : "" + (i + 1));
                button.getStyleClass().addAll("small", i == playback.sheet.get() ? "accent" : "flat");
                button.setOnAction(event -> playback.sheet.set(index));
                buttons.getChildren().add(button);
            }
        };
        session.shown.addListener((property, before, now) -> follow.run());
        playback.sheet.addListener((property, before, now) -> follow.run());
        return buttons;
    }

    private static javafx.scene.text.Text styled(Run run) {
        javafx.scene.text.Text piece = new javafx.scene.text.Text(run.letters());
        piece.setStyle(
                (run.italic() ? "-fx-font-style: italic;" : "") + (run.subscript() ? "-fx-font-size: 11px;" : ""));
        piece.setTranslateY(run.subscript() ? 3 : 0);
        return piece;
    }
}
