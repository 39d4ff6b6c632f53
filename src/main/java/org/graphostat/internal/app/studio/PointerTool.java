package org.graphostat.internal.app.studio;

import java.util.Optional;
import java.util.function.Consumer;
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
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Links;
import org.graphostat.internal.app.editing.Ruler;
import org.graphostat.internal.app.editing.Solved;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.render.sheet.Page;

/** What the pointer does on the sheet: it drags a handle, lays the ruler, or else moves the paper. */
final class PointerTool {
    private static final double REACH_PIXELS = 9;

    /** Of grips equally near but for so much, the last is taken, whatever the rounding. */
    private static final double TIE = 1e-6;

    final BooleanProperty ruling = new SimpleBooleanProperty();

    private final Session session;
    private final Playback playback;
    private final SheetView view;

    /** What the button that is down does with each move, in pixels. */
    private Consumer<Point> stroke = point -> {};

    private boolean dragging;

    PointerTool(Session session, Playback playback, SheetView view) {
        this.session = session;
        this.playback = playback;
        this.view = view;
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> view.lit.set(""));
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(event -> stroke.accept(new Point(event.getX(), event.getY())));
        view.setOnMouseReleased(event -> release());
        view.setOnScroll(event -> zoom(StrictMath.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        ruling.addListener((property, was, is) -> view.ruled.set(Optional.empty()));
        session.solved.addListener((property, before, now) -> view.ruled.set(Optional.empty()));
        playback.sheet.addListener((property, before, now) -> view.ruled.set(Optional.empty()));
    }

    /** Gives up a drag, or else puts the ruler away. */
    void cancel() {
        if (dragging) {
            dragging = false;
            stroke = point -> {};
            view.moving.set(Optional.empty());
            session.text.set(session.manuscript().text());
        } else {
            ruling.set(false);
        }
    }

    private void zoom(double factor, double x, double y) {
        view.viewport.zoom(factor, x, y);
        view.requestLayout();
    }

    private void hover(MouseEvent event) {
        Point at = view.viewport.onPaper(event.getX(), event.getY());
        Optional<Grip> grip = ruling.get() ? Optional.empty() : gripAt(at);
        view.hovered.set(grip);
        view.lit.set(view.page()
                .map(page -> Links.at(page, at, Math.max(1.5, reach() / 2)))
                .orElse(""));
        view.setCursor(ruling.get() ? Cursor.CROSSHAIR : grip.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        grip.ifPresent(one -> session.status.set("Drag to change " + String.join(" and ", one.keys())));
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        Point at = view.viewport.onPaper(event.getX(), event.getY());
        Optional<Grip> grip = gripAt(at);
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        stroke = point -> {};
        if (primary && ruling.get()) {
            view.page().ifPresent(page -> rule(page, at));
        } else if (primary && grip.isPresent()) {
            take(grip.get(), at);
        } else {
            stroke = point -> {
                view.viewport.pan(view.viewport.onScreen(at).to(point));
                view.requestLayout();
            };
        }
    }

    private void rule(Page page, Point at) {
        Point from = Ruler.snapped(page, at, reach());
        stroke = point -> {
            Segment stretch =
                    new Segment(from, Ruler.snapped(page, view.viewport.onPaper(point.x(), point.y()), reach()));
            view.ruled.set(Optional.of(stretch));
            session.status.set(view.reading(stretch));
        };
    }

    private void take(Grip grip, Point at) {
        Optional<Solved> current = session.current();
        if (current.isEmpty()) {
            session.status.set("The figure is not that of the text. Mend the text first, or undo.");
            return;
        }
        tell(() -> {
            Drag drag = new Drag(current.get(), playback.sheet.get(), grip);
            Vector offset = at.to(grip.at());
            stroke = point -> tell(() -> {
                Drag.Frame frame =
                        drag.to(view.viewport.onPaper(point.x(), point.y()).plus(offset));
                dragging = true;
                view.moving.set(Optional.of(frame));
                session.text.set(frame.problem().source().text());
                session.status.set(grip.keys().stream()
                        .map(key -> key + " = " + frame.problem().source().written(key))
                        .collect(Collectors.joining(",  ")));
            });
        });
    }

    /** Where the problem has no solution the figure stops, and the status line says why. */
    private void tell(Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            session.status.set("Not there: " + e.getMessage());
        } catch (RuntimeException e) {
            session.status.set("Not there: " + BadInput.breakdown(e).getMessage());
        }
    }

    private void release() {
        stroke = point -> {};
        if (dragging) {
            dragging = false;
            session.change(view.moving
                    .get()
                    .map(frame -> frame.problem().source().text())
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
        return REACH_PIXELS / view.viewport.scale();
    }
}
