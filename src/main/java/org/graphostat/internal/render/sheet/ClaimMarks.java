package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphostat.construction.Element;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Label;
import org.graphostat.construction.Layer;
import org.graphostat.construction.Measure;
import org.graphostat.construction.Role;
import org.graphostat.construction.Shape;
import org.graphostat.construction.View;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.report.Claim;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;
import org.graphostat.text.Text;

/** Sets each claimed value on the gauge where its result was read, so that one sees how far off it is. */
final class ClaimMarks {
    /** A ghost up to this many times its result is kept in the view; a longer one runs off it. */
    private static final double FRAMED = 1.5;

    /** How far a claimed length lies beside the constructed one, in millimetres. */
    private static final double BESIDE = 2;

    /** A line of fewer millimetres has no direction on paper. */
    private static final double NO_LENGTH = 1e-6;

    private final List<Measure> all;
    private final Map<String, Result> claimed = new HashMap<>();

    ClaimMarks(Report report) {
        all = report.construction().measures();
        for (Result result : report.results()) {
            if (result.claim().isPresent()) {
                claimed.put(result.topic().key(), result);
            }
        }
    }

    private ClaimMarks() {
        all = List.of();
    }

    /** For a sheet that must not show any result. */
    static ClaimMarks none() {
        return new ClaimMarks();
    }

    /** The view with room kept for every gauge and for the ghosts that are not wildly off. */
    View framing(View view) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : view.layers()) {
            List<Element> elements = new ArrayList<>(layer.elements());
            for (Measure measure : on(layer)) {
                if (measure.reading().orElseThrow().gauge() instanceof Gauge.Length length) {
                    elements.add(spot(length.from()));
                    elements.add(spot(length.to()));
                    double share = Math.abs(claim(measure).orElse(0) / measure.value());
                    if (share > 1 && share <= FRAMED) {
                        elements.add(spot(length.from().toward(length.to(), share)));
                    }
                }
            }
            layers.add(new Layer(layer.id(), layer.axes(), elements));
        }
        return new View(view.title(), layers, view.sheet());
    }

    /** The measures that were read on a layer. */
    List<Measure> on(Layer layer) {
        List<Measure> measures = new ArrayList<>();
        for (Measure measure : all) {
            if (measure.reading().isPresent() && measure.reading().get().layer() == layer.id()) {
                measures.add(measure);
            }
        }
        return measures;
    }

    /** The ghosts of a layer, in paper coordinates. */
    List<Element> of(Layer layer, Projection projection) {
        List<Element> ghosts = new ArrayList<>();
        for (Measure measure : on(layer)) {
            OptionalDouble claim = claim(measure);
            if (claim.isEmpty()) {
                continue;
            }
            Measure.Reading reading = measure.reading().orElseThrow();
            Text words = Text.key(
                    "sheet.claim",
                    Text.given(claim.getAsDouble(), measure.topic().quantity()));
            boolean holds =
                    Objects.requireNonNull(claimed.get(measure.topic().key())).holds();
            Optional<Label> label =
                    Optional.of(new Label(words, holds ? Label.Rank.OPTIONAL : Label.Rank.ESSENTIAL, Vector.ZERO));
            for (Shape shape : shapes(reading.gauge(), claim.getAsDouble(), projection)) {
                ghosts.add(new Element(
                        shape,
                        Role.CLAIM,
                        reading.step(),
                        label,
                        false,
                        measure.topic().key()));
                label = Optional.empty();
            }
        }
        return ghosts;
    }

    private static List<Shape> shapes(Gauge gauge, double claimed, Projection projection) {
        if (gauge instanceof Gauge.Length length) {
            Vector drawn = projection.apply(length.from().to(length.to()));
            if (drawn.length() < NO_LENGTH) {
                return List.of(new Shape.Dot(projection.apply(length.from())));
            }
            Vector aside = drawn.normal().unit();
            Point from = projection.apply(length.from()).along(aside, BESIDE);
            Point to = from.plus(drawn.times(claimed / length.reading()));
            return List.of(trace(from, to), tick(from, aside, 0.9), tick(to, aside, 0.9));
        }
        if (gauge instanceof Gauge.Station station) {
            Point at = projection.apply(station.scale().point(claimed));
            return List.of(
                    new Shape.Dot(at),
                    tick(at, projection.heading(station.scale().direction()).normal(), 3.5));
        }
        Gauge.Protractor protractor = (Gauge.Protractor) gauge;
        Point end = protractor
                .vertex()
                .along(
                        Vector.at(protractor.zero().angle() + claimed),
                        protractor.vertex().distance(protractor.arm()));
        return List.of(trace(projection.apply(protractor.vertex()), projection.apply(end)));
    }

    private OptionalDouble claim(Measure measure) {
        Optional<Claim> claim =
                Optional.ofNullable(claimed.get(measure.topic().key())).flatMap(Result::claim);
        return claim.isPresent() ? OptionalDouble.of(claim.get().value()) : OptionalDouble.empty();
    }

    private static Shape tick(Point at, Vector direction, double half) {
        return trace(at.along(direction, half), at.along(direction, -half));
    }

    private static Shape trace(Point from, Point to) {
        return new Shape.Trace(List.of(from, to), 0);
    }

    private static Element spot(Point at) {
        return new Element(new Shape.Spot(at), Role.AID, 0, Optional.empty(), true, "");
    }
}
