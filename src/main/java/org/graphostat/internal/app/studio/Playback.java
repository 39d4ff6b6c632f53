package org.graphostat.internal.app.studio;

import java.util.List;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.util.Duration;
import org.graphostat.internal.render.sheet.Page;

/** How far the construction is shown: up to which step, how much of that step, and on which sheet. */
final class Playback {
    private static final Duration DRAWING = Duration.millis(1300);
    private static final Duration READING = Duration.millis(2200);

    final IntegerProperty steps = new SimpleIntegerProperty();
    final IntegerProperty step = new SimpleIntegerProperty();

    /** From 0 to 1 while the step's lines are drawn. */
    final DoubleProperty progress = new SimpleDoubleProperty(1);

    final IntegerProperty sheet = new SimpleIntegerProperty();
    final BooleanProperty playing = new SimpleBooleanProperty();

    private final Timeline pen = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(progress, 0)), new KeyFrame(DRAWING, new KeyValue(progress, 1)));
    private final PauseTransition turn = new PauseTransition(DRAWING.add(READING));
    private List<Integer> sheets = List.of(0);

    Playback(Session session) {
        session.shown.addListener((property, before, now) -> {
            boolean atEnd = before.isEmpty() || step.get() == steps.get();
            int count =
                    now.map(one -> one.report().construction().steps().size()).orElse(0);
            sheets = now.map(one -> Page.bySteps(one.pages(), count)).orElse(List.of(0));
            sheet.set(
                    Math.min(sheet.get(), now.map(one -> one.pages().size() - 1).orElse(0)));
            int kept = atEnd ? count : Math.min(step.get(), count);
            step.set(0);
            steps.set(count);
            step.set(kept);
            playing.set(playing.get() && now.isPresent());
        });
        turn.setOnFinished(event -> advance());
        playing.addListener((property, was, is) -> {
            turn.stop();
            if (is && isComplete()) {
                go(0);
                turn.playFrom(DRAWING);
            } else if (is) {
                advance();
            }
        });
    }

    boolean isComplete() {
        return step.get() == steps.get();
    }

    /** The next step is drawn line by line; any other is there at once. */
    void go(int goal) {
        int bounded = Math.max(0, Math.min(steps.get(), goal));
        if (bounded == step.get()) {
            return;
        }
        boolean next = bounded == step.get() + 1;
        pen.stop();
        progress.set(next ? 0 : 1);
        step.set(bounded);
        sheet.set(sheets.get(bounded));
        if (next) {
            pen.playFromStart();
        }
    }

    private void advance() {
        go(step.get() + 1);
        if (isComplete()) {
            playing.set(false);
        } else {
            turn.playFromStart();
        }
    }
}
