package org.graphostat.internal.kinds.beam;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Block;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.internal.mechanics.kind.Problem;
import org.graphostat.internal.mechanics.span.LoadKeys;
import org.graphostat.internal.mechanics.span.SpanLoad;
import org.graphostat.internal.mechanics.span.SpanPlaces;
import org.graphostat.text.Quantity;

/** Reads {@code kind: beam}. */
public final class BeamKind implements Kind {
    private static final int MOST = 100;

    /** Places within this share of the span are one, given to different digits. */
    private static final double SAME_PLACE = 1e-7;

    private static final Key<Double> LENGTH = Key.number(
                    "length", Quantity.LENGTH, Range.POSITIVE, "the beam runs from x = 0 to here")
            .required();
    private static final Key<List<Double>> SUPPORTS =
            Key.numbers("supports", Quantity.LENGTH, MOST, "x of each support");
    private static final Key<List<Double>> FIXED =
            Key.numbers("fixed", Quantity.LENGTH, MOST, "x of each clamped support; [0] alone gives a cantilever");
    private static final Key<List<Double>> HINGES = Key.numbers("hinges", Quantity.LENGTH, MOST, "x of each hinge");
    private static final Key<Point> POLE = Key.of(
            "pole",
            new Type.Pair(Quantity.FORCE),
            "the pole, from the top of the load line; default: chosen for a clear figure");

    @Override
    public String name() {
        return "beam";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(LENGTH, SUPPORTS, FIXED, HINGES, LoadKeys.ON_BEAM, POLE);
    }

    @Override
    public Problem read(Block file) {
        double length = file.get(LENGTH);
        SpanPlaces span = new SpanPlaces(0, length);
        List<Double> simple = places(file, SUPPORTS, span);
        List<Double> fixed = places(file, FIXED, span);
        List<Double> hinges = places(file, HINGES, span);
        List<Beam.Support> supports = new ArrayList<>();
        for (int i = 0; i < simple.size(); i++) {
            supports.add(new Beam.Support(simple.get(i), fixed.contains(simple.get(i)), "supports." + i));
        }
        for (int i = 0; i < fixed.size(); i++) {
            if (!simple.contains(fixed.get(i))) {
                supports.add(new Beam.Support(fixed.get(i), true, "fixed." + i));
            }
        }
        if (supports.isEmpty()) {
            throw new Refusal(
                    "supports", "a beam without supports is a mechanism; give 'supports', or 'fixed' for a cantilever");
        }
        List<SpanLoad> loads = LoadKeys.read(file.get(LoadKeys.ON_BEAM), span);
        for (int i = 0; i < hinges.size(); i++) {
            double x = hinges.get(i);
            if (x == 0 || x == length || fixed.contains(x)) {
                throw new Refusal(
                        "hinges." + i,
                        "a hinge at x = %s, at the beam's end or at a clamp, joins nothing; move or remove it",
                        x);
            }
            if (loads.stream().anyMatch(load -> load instanceof SpanLoad.Couple couple && couple.at() == x)) {
                throw new Refusal(
                        "hinges." + i,
                        "a moment stands on the hinge at x = %s, which cannot take it; move it to one side",
                        x);
            }
        }
        if (file.has(POLE) && file.get(POLE).x() == 0) {
            throw new Refusal("pole", "the pole lies on the load line; give it an x other than 0");
        }
        return new Beam(length, supports, hinges, loads, file.find(POLE));
    }

    private static List<Double> places(Block file, Key<List<Double>> key, SpanPlaces span) {
        List<Double> places = new ArrayList<>();
        for (double given : file.get(key, List.of())) {
            String path = key.name() + "." + places.size();
            double x = span.of(given, path);
            if (places.stream().anyMatch(earlier -> Math.abs(earlier - x) < SAME_PLACE * span.right())) {
                throw new Refusal(path, "x = %s is given twice; keep one", x);
            }
            places.add(x);
        }
        return places;
    }
}
