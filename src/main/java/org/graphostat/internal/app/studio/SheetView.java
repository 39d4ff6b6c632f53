package org.graphostat.internal.app.studio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Ruler;
import org.graphostat.internal.app.editing.Tool;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Font;
import org.graphostat.internal.render.sheet.Group;
import org.graphostat.internal.render.sheet.Ink;
import org.graphostat.internal.render.sheet.Mark;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Pen;
import org.graphostat.internal.render.sheet.Slides;
import org.graphostat.text.Run;

/** Shows the sheet, with what the pointer adds to it: handles, lit links, the ruler. */
final class SheetView extends Pane {
    private static final double GRIP_PIXELS = 4.5;
    private static final int MOST_GRIPS_SHOWN = 300;
    private static final Color DESK = Color.web("#e4e7eb");
    private static final Color GRIP = Color.web("#0969da", 0.22);

    final Viewport viewport = new Viewport();

    /** The link that is pointed at; empty for none. */
    final StringProperty lit = new SimpleStringProperty("");

    final ObjectProperty<Optional<Grip>> hovered = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Segment>> ruled = new SimpleObjectProperty<>(Optional.empty());

    /** The stroke that a tool is making. */
    final ObjectProperty<Optional<Segment>> drawn = new SimpleObjectProperty<>(Optional.empty());

    /** What a drag shows in place of the solved sheet. */
    final ObjectProperty<Optional<Drag.Frame>> moving = new SimpleObjectProperty<>(Optional.empty());

    private final Canvas canvas = new Canvas();
    private final Session session;
    private final Playback playback;
    private Optional<Page> page = Optional.empty();
    private List<Grip> grips = List.of();
    private Set<List<String>> movable = Set.of();

    SheetView(Session session, Playback playback) {
        this.session = session;
        this.playback = playback;
        setId("sheet");
        setMinSize(200, 150);
        canvas.setManaged(false);
        getChildren().add(canvas);
        session.shown.addListener((property, before, now) -> {
            moving.set(Optional.empty());
            refresh();
        });
        // A drag may end on a problem that the formulas refuse.
        session.faults.addListener((property, before, now) -> {
            if (!now.isEmpty()) {
                moving.set(Optional.empty());
            }
        });
        Stream.<ObservableValue<?>>of(moving, session.tool, playback.step, playback.sheet)
                .forEach(value -> value.addListener((property, before, now) -> refresh()));
        Stream.<ObservableValue<?>>of(lit, hovered, ruled, drawn, playback.progress)
                .forEach(value -> value.addListener((property, before, now) -> requestLayout()));
    }

    /** The page as it is shown. */
    Optional<Page> page() {
        return page;
    }

    List<Grip> grips() {
        return grips;
    }

    void zoom(double factor) {
        viewport.zoom(factor, getWidth() / 2, getHeight() / 2);
        requestLayout();
    }

    void fit() {
        viewport.fit();
        requestLayout();
    }

    private void refresh() {
        Optional<Report> report = moving.get()
                .map(Drag.Frame::report)
                .or(() -> session.shown.get().map(Shown::report));
        Optional<Page> whole = moving.get()
                .map(Drag.Frame::page)
                .or(() -> session.shown
                        .get()
                        .map(one -> one.pages()
                                .get(Math.min(playback.sheet.get(), one.pages().size() - 1))));
        page = whole.map(
                one -> playback.isComplete() ? one : Slides.upTo(report.orElseThrow(), one, playback.step.get()));
        grips = whole.filter(one -> session.tool.get() == Tool.MOVE)
                .map(this::gripsOn)
                .orElse(List.of());
        requestLayout();
    }

    /** Finding out which handles can move reads the problem again, so a drag keeps those that it began with. */
    private List<Grip> gripsOn(Page whole) {
        if (moving.get().isPresent()) {
            return Grip.all(whole).stream()
                    .filter(grip -> movable.contains(grip.keys()))
                    .toList();
        }
        List<Grip> found = Grip.on(whole, session.shown.get().orElseThrow().study());
        movable = found.stream().map(Grip::keys).collect(Collectors.toSet());
        return found;
    }

    /** Painting here happens once for each frame, however many changes have asked for it. */
    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.setFill(DESK);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        page.ifPresent(shown -> {
            viewport.settle(shown.paper(), getWidth(), getHeight());
            Point corner = viewport.onScreen(Point.ORIGIN);
            graphics.setTransform(viewport.scale(), 0, 0, viewport.scale(), corner.x(), corner.y());
            graphics.setFill(Color.WHITE);
            graphics.fillRect(0, 0, shown.paper().width(), shown.paper().height());
            Brush brush = new Brush(graphics, viewport.scale());
            paint(shown, brush, graphics);
            paintGrips(brush);
            drawn.get()
                    .ifPresent(line -> brush.stroke(
                            List.of(line.from(), line.to()), new Pen(Ink.BLUE, 2 / viewport.scale(), Pen.Dash.SOLID)));
            ruled.get().ifPresent(stretch -> paintRuler(stretch, brush));
        });
    }

    private void paint(Page shown, Brush brush, GraphicsContext graphics) {
        int step = playback.step.get();
        long fresh = shown.parts().stream()
                .filter(part -> part.plot().isPresent())
                .flatMap(part -> part.groups().stream())
                .filter(group -> group.step() == step)
                .count();
        double due = step == 0 ? fresh : playback.progress.get() * fresh;
        for (Page.Part part : shown.parts()) {
            boolean isLit = false;
            for (Group group : part.groups()) {
                if (!isLit && !group.isTint() && !group.name().equals("heading")) {
                    part.groups().stream().filter(this::isLit).forEach(brush::light);
                    isLit = true;
                }
                double share = part.plot().isPresent() && group.step() == step ? Math.min(1, due--) : 1;
                graphics.setGlobalAlpha(group.step() > step ? 0.3 : 1);
                if (share > 0) {
                    brush.paint(group, share);
                }
            }
        }
        graphics.setGlobalAlpha(1);
    }

    private boolean isLit(Group group) {
        return group.name().equals("step")
                ? !playback.isComplete() && group.step() == playback.step.get()
                : !lit.get().isEmpty() && group.link().equals(lit.get());
    }

    private void paintGrips(Brush brush) {
        double radius = GRIP_PIXELS / viewport.scale();
        Pen pen = new Pen(Ink.BLUE, 1.2 / viewport.scale(), Pen.Dash.SOLID);
        for (Grip grip : grips) {
            boolean held =
                    hovered.get().filter(one -> one.keys().equals(grip.keys())).isPresent();
            if (held || grips.size() <= MOST_GRIPS_SHOWN) {
                brush.ring(grip.at(), held ? 1.5 * radius : radius, GRIP, pen);
            }
        }
    }

    private void paintRuler(Segment stretch, Brush brush) {
        double pixel = 1 / viewport.scale();
        Pen pen = new Pen(Ink.VIOLET, 2 * pixel, Pen.Dash.SOLID);
        Vector across = stretch.vector().normal().unit().times(6 * pixel);
        brush.stroke(List.of(stretch.from(), stretch.to()), pen);
        for (Point end : List.of(stretch.from(), stretch.to())) {
            brush.stroke(List.of(end.plus(across), end.plus(across.reversed())), pen);
        }
        Font font = new Font(14 * pixel, true, Ink.WHITE);
        List<Run> words = List.of(Run.upright(reading(stretch)));
        Point at = stretch.to().plus(22 * pixel, -14 * pixel);
        Point middle = at.plus(0, -5 * pixel);
        brush.stroke(
                List.of(middle, middle.plus(font.width(words), 0)), new Pen(Ink.VIOLET, 24 * pixel, Pen.Dash.SOLID));
        brush.letter(new Mark.Lettering(words, at, 0, font));
    }

    String reading(Segment stretch) {
        return Ruler.reading(page.orElseThrow(), stretch.from(), stretch.to())
                .plain(
                        session.language.get(),
                        session.shown.get().orElseThrow().report().units());
    }
}
