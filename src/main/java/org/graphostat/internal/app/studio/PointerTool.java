package org.graphostat.internal.app.studio;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Gesture;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Links;
import org.graphostat.internal.app.editing.Ruler;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.render.sheet.Page;

/** What the pointer does on the sheet: it builds, drags a handle, lays the ruler, or else moves the paper. */
final class PointerTool {
    private static final double REACH_PIXELS = 9;
    private static final double FINGER_PIXELS = 16;

    /** From how far neighbours and round values pull a handle. */
    private static final double PULL_PIXELS = 4;

    /** Of grips equally near but for so much, the last is taken, whatever the rounding. */
    private static final double TIE = 1e-6;

    final BooleanProperty ruling = new SimpleBooleanProperty();

    private final Session session;
    private final Playback playback;
    private final SheetView view;

    /** What the button that is down does with each move, and when it is let go. */
    private Consumer<MouseEvent> stroke = event -> {};

    private Consumer<MouseEvent> finish = event -> {};
    private boolean touched;

    private boolean dragging;

    PointerTool(Session session, Playback playback, SheetView view) {
        this.session = session;
        this.playback = playback;
        this.view = view;
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> view.lit.set(""));
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(event -> stroke.accept(event));
        view.setOnMouseReleased(this::release);
        view.setOnScroll(event -> zoom(StrictMath.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        ruling.addListener((property, was, is) -> view.ruled.set(Optional.empty()));
        session.shown.addListener((property, before, now) -> view.ruled.set(Optional.empty()));
        session.tool.addListener((property, before, now) -> ruling.set(false));
        playback.sheet.addListener((property, before, now) -> view.ruled.set(Optional.empty()));
    }

    /** Gives up a drag or a stroke, or else puts the ruler or the tool away. */
    void cancel() {
        if (dragging || view.drawn.get().isPresent()) {
            dragging = false;
            letGo();
            view.moving.set(Optional.empty());
            session.text.set(session.manuscript().text());
            session.status.set("");
        } else if (ruling.get()) {
            ruling.set(false);
        } else {
            session.tool.set(Tool.MOVE);
        }
    }

    private void zoom(double factor, double x, double y) {
        view.viewport.zoom(factor, x, y);
        view.requestLayout();
    }

    private void hover(MouseEvent event) {
        Point at = view.viewport.onPaper(event.getX(), event.getY());
        Optional<Grip> grip = ruling.get() ? Optional.empty() : gripAt(at);
        boolean left = view.hovered.get().isPresent();
        view.hovered.set(grip);
        view.lit.set(view.page()
                .map(page -> Links.at(page, at, Math.max(1.5, reach() / 2)))
                .orElse(""));
        view.setCursor(
                ruling.get() || isBuilding() ? Cursor.CROSSHAIR : grip.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (grip.isPresent()) {
            session.say("drag-to-change", String.join(", ", grip.get().keys()));
        } else if (left) {
            session.status.set("");
        }
    }

    private boolean isBuilding() {
        return session.tool.get() != Tool.MOVE;
    }

    private Point onPaper(MouseEvent event) {
        return view.viewport.onPaper(event.getX(), event.getY());
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        touched = event.isSynthesized();
        Point at = onPaper(event);
        Optional<Grip> grip = gripAt(at);
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        letGo();
        if (primary && ruling.get()) {
            view.page().ifPresent(page -> rule(page, at));
        } else if (primary && isBuilding()) {
            build(at);
        } else if (primary && grip.isPresent()) {
            take(grip.get(), at);
        } else {
            stroke = move -> {
                view.viewport.pan(view.viewport.onScreen(at).to(new Point(move.getX(), move.getY())));
                view.requestLayout();
            };
        }
    }

    private void rule(Page page, Point at) {
        Point from = Ruler.snapped(page, at, reach());
        stroke = move -> {
            Segment stretch = new Segment(from, Ruler.snapped(page, onPaper(move), reach()));
            view.ruled.set(Optional.of(stretch));
            session.status.set(view.reading(stretch));
        };
    }

    private void build(Point at) {
        Function<MouseEvent, Gesture> gesture = move -> new Gesture(at, onPaper(move), reach(), move.isShiftDown());
        stroke = move ->
                view.drawn.set(Optional.of(new Segment(at, gesture.apply(move).end())));
        finish = last -> {
            try {
                session.settled()
                        .ifPresentOrElse(
                                now -> session.change(session.tool
                                        .get()
                                        .apply(now.study(), now.pages().get(sheetOf(now)), gesture.apply(last))),
                                () -> session.say("mend"));
            } catch (BadInput e) {
                session.status.set(String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                session.status.set(String.valueOf(BadInput.breakdown(e).getMessage()));
            }
        };
    }

    private int sheetOf(Shown shown) {
        return Math.min(playback.sheet.get(), shown.pages().size() - 1);
    }

    private void take(Grip grip, Point at) {
        Optional<Shown> current = session.current();
        if (current.isEmpty()) {
            session.say("mend");
            return;
        }
        tell(() -> {
            Drag drag = new Drag(current.get().study(), current.get().pages().get(sheetOf(current.get())), grip);
            Vector offset = at.to(grip.at());
            stroke = move -> tell(() -> {
                Drag.Frame frame =
                        drag.to(onPaper(move).plus(offset), move.isShiftDown(), PULL_PIXELS / view.viewport.scale());
                dragging = true;
                view.moving.set(Optional.of(frame));
                session.text.set(frame.text());
                session.status.set(grip.keys().stream()
                        .map(key -> key + " = " + frame.source().written(key))
                        .collect(Collectors.joining(",  ")));
            });
        });
    }

    /** Where the problem has no solution the figure stops, and the status line says why. */
    private void tell(Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            session.say("not-there", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            session.say("not-there", String.valueOf(BadInput.breakdown(e).getMessage()));
        }
    }

    private void letGo() {
        stroke = event -> {};
        finish = event -> {};
        view.drawn.set(Optional.empty());
    }

    private void release(MouseEvent event) {
        finish.accept(event);
        letGo();
        if (dragging) {
            dragging = false;
            session.change(view.moving
                    .get()
                    .map(Drag.Frame::text)
                    .orElse(session.manuscript().text()));
        }
    }

    /** Of handles at one place, the last drawn lies on top. */
    private Optional<Grip> gripAt(Point at) {
        Grip nearest = null;
        double least = reach();
        for (Grip grip : view.grips()) {
            if (grip.at().distance(at) <= least + TIE) {
                least = grip.at().distance(at);
                nearest = grip;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private double reach() {
        return (touched ? FINGER_PIXELS : REACH_PIXELS) / view.viewport.scale();
    }
}
