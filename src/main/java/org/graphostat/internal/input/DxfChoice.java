package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Text;

/**
 * Finds the figure among the lines of a drawing, and asks where there is more than one. A drawing's only polyline is
 * taken to be meant, with whatever plainly belongs to it.
 *
 * @param sole that polyline, if there is one outside blocks
 * @param named whether the problem has said which layers it means
 * @param advice how to choose, for the end of a refusal
 */
record DxfChoice(
        List<Stroke> strokes, Optional<Stroke> sole, boolean named, Supplier<String> advice, Consumer<Text> warnings) {
    /** Lines that would close over gaps of this share of their size were meant to. */
    private static final double NEARLY = 0.05;

    /** A line that leaves the only polyline at a sharper turn, in degrees, belongs to something else. */
    private static final double ONWARD = 60;

    private static final Pattern HOLES = Pattern.compile(
            "(?iu)(?<!\\p{L})(holes?|voids?|openings?|loch|löcher|loecher|öffnung(en)?|aussparung(en)?)(?!\\p{L})");
    private static final Pattern FRAME = Pattern.compile("(?i)frame|border|title|rahmen");

    /** One open line. */
    Chain line() {
        List<Chain> all = Joining.of(strokes, Joining.GAP);
        List<Chain> open = all.stream().filter(chain -> !chain.isRing()).toList();
        if (sole.isPresent() && open.size() != 1) {
            List<Stroke> beside = strokes.stream()
                    .filter(stroke -> stroke.layer().equalsIgnoreCase(sole.get().layer()))
                    .toList();
            all = named ? all : Joining.of(beside, Joining.GAP);
        }
        Optional<Chain> own = holding(all).filter(chain -> chain.form() == Chain.Form.OPEN);
        if (own.isPresent()) {
            if (own.get().fork().isPresent()) {
                throw own.get().forked(advice.get());
            }
            return onward(own.get(), sole.get());
        } else if (sole.isPresent() && !alone(sole.get()).isRing()) {
            return alone(sole.get());
        } else if (open.size() == 1 || all.size() == 1) {
            return open.isEmpty() ? all.get(0) : open.get(0);
        }
        for (Chain chain : open) {
            if (chain.fork().isPresent()) {
                throw chain.forked(advice.get());
            }
        }
        if (all.isEmpty()) {
            throw new BadInput(strokes.get(0).at(), "the lines are mere dots; draw them again" + advice.get());
        }
        throw which(
                open.isEmpty() ? all : open,
                open.isEmpty() ? "closed outlines, where one open line is needed" : "lines that do not meet");
    }

    private Optional<Chain> holding(List<Chain> chains) {
        return sole.flatMap(
                polyline -> chains.stream().filter(chain -> chain.has(polyline)).findFirst());
    }

    private static Chain alone(Stroke stroke) {
        return Joining.of(List.of(stroke), Joining.GAP).get(0);
    }

    /** Without lines at its ends that turn away, as a wall's back does from the ground. */
    private static Chain onward(Chain chain, Stroke polyline) {
        List<Stroke> kept = new ArrayList<>(chain.strokes());
        for (int side = 0; side < 2; side++) {
            while (kept.get(0).id() != polyline.id()
                    && Math.abs(chord(kept.get(0)).dot(chord(polyline)))
                            < Vector.at(ONWARD).x()) {
                kept.remove(0);
            }
            Collections.reverse(kept);
        }
        return kept.size() == chain.strokes().size()
                ? chain
                : Joining.of(kept, chain.gaps().isEmpty() ? 0 : NEARLY).get(0);
    }

    private static Vector chord(Stroke stroke) {
        List<Point> points = stroke.flat();
        return Vector.at(points.get(0).to(points.get(points.size() - 1)).angle());
    }

    /** The rings of an area; only one unless {@code several}. */
    List<Chain> rings(boolean several) {
        List<Chain> all = byLayers();
        if (all.isEmpty()) {
            throw new BadInput(strokes.get(0).at(), "the lines are mere dots; draw them again" + advice.get());
        }
        List<Chain> rings = new ArrayList<>(
                all.stream().filter(chain -> chain.isRing() && chain.hasArea()).toList());
        List<Chain> open = new ArrayList<>(all);
        open.removeIf(Chain::isRing);
        Optional<Chain> unclosed = holding(open).filter(chain -> closes(chain, rings));
        if (unclosed.isPresent()) {
            Chain polyline = alone(sole.orElseThrow());
            open.removeIf(chain -> chain.has(polyline.first()));
            rings.add(new Chain(
                    polyline.corners(),
                    Chain.Form.RING,
                    polyline.strokes(),
                    List.of(polyline.opening()),
                    polyline.fork()));
        }
        rings.sort(Comparator.comparingDouble(ring -> -new Region(ring.points()).area()));
        Optional<Chain> lead = holding(rings).filter(ring -> !isOn(HOLES, ring));
        checkUnbroken(open, rings, lead);
        if (rings.isEmpty()) {
            // The kind says best what is wrong with a ring that encloses nothing.
            return List.of(all.stream().filter(Chain::isRing).findFirst().orElseThrow(() -> notClosed(open)));
        }
        List<Chain> taken = named ? rings : belonging(rings, lead);
        if (taken.size() > 1 && !several) {
            return List.of(onlyOne(taken, lead));
        }
        warnOfFrame(taken);
        return taken;
    }

    /** Each layer is joined by itself first, so that a line on another cannot make a fork. */
    private List<Chain> byLayers() {
        Map<String, List<Stroke>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        strokes.forEach(stroke -> layers.computeIfAbsent(stroke.layer(), layer -> new ArrayList<>())
                .add(stroke));
        List<Chain> all = new ArrayList<>();
        List<Stroke> rest = new ArrayList<>();
        for (List<Stroke> layer : layers.values()) {
            for (Chain chain : Joining.of(layer, Joining.GAP)) {
                if (chain.isRing()) {
                    all.add(chain);
                } else {
                    rest.addAll(chain.strokes());
                }
            }
        }
        all.addAll(Joining.of(rest, Joining.GAP));
        return all;
    }

    /** Whether the only polyline is an outline whose last side was left to the reader. */
    private boolean closes(Chain chain, List<Chain> rings) {
        Chain polyline = alone(sole.orElseThrow());
        return polyline.hasArea()
                && chain.strokes().stream()
                                .filter(stroke -> named
                                        || stroke.layer()
                                                .equalsIgnoreCase(
                                                        polyline.first().layer()))
                                .count()
                        == 1
                && (2 * polyline.opening().width() < new Polyline(polyline.points()).length()
                        || rings.stream().allMatch(polyline::encloses));
    }

    /** Refuses lines that were meant as a ring; a hole would else be lost, or be taken for the outline. */
    private void checkUnbroken(List<Chain> open, List<Chain> rings, Optional<Chain> lead) {
        List<Chain> suspects = open.stream()
                .filter(chain -> lead.isEmpty() || named || sharesLayer(chain, lead.get()) || isOn(HOLES, chain))
                .toList();
        for (Chain chain : suspects) {
            if (chain.form() == Chain.Form.MESHED
                    && (lead.isEmpty() || chain.box().overlaps(lead.get().box()))) {
                throw chain.forked(advice.get());
            }
        }
        List<Stroke> rest =
                suspects.stream().flatMap(chain -> chain.strokes().stream()).toList();
        for (Chain near : Joining.of(rest, NEARLY)) {
            boolean matters =
                    lead.isEmpty() || near.encloses(lead.get()) || lead.get().encloses(near);
            if (near.isRing() && near.hasArea() && matters && !near.gaps().isEmpty()) {
                throw Chain.unclosed(
                        Collections.max(near.gaps(), Comparator.comparingDouble(Chain.Gap::width)), advice.get());
            } else if (!rings.isEmpty() && near.encloses(rings.get(0))) {
                throw Chain.unclosed(near.opening(), advice.get());
            }
        }
    }

    private BadInput notClosed(List<Chain> open) {
        Chain longest =
                Collections.max(open, Comparator.comparingDouble(chain -> new Polyline(chain.points()).length()));
        Located end = longest.opening().end();
        double width = open.stream()
                .flatMap(
                        chain -> List.of(chain.corners().get(0), chain.opening().end()).stream())
                .mapToDouble(other -> other.point().distance(end.point()))
                .filter(distance -> distance > 0)
                .min()
                .orElse(0);
        return Chain.unclosed(new Chain.Gap(width, end), advice.get());
    }

    /** The rings that are drawn like the main one. Others may be a frame, a symbol or reinforcement. */
    private List<Chain> belonging(List<Chain> rings, Optional<Chain> lead) {
        Chain main = lead.orElse(rings.get(0));
        List<Chain> taken = new ArrayList<>();
        List<Chain> circles = new ArrayList<>();
        for (Chain ring : rings) {
            boolean alike =
                    ring.first().block().isEmpty() == main.first().block().isEmpty();
            boolean round = ring.first().type().equals("CIRCLE");
            if (ring.has(main.first()) || (alike && sharesLayer(ring, main))) {
                taken.add(ring);
                continue;
            }
            boolean inside = taken.stream().anyMatch(outer -> outer.encloses(ring));
            if (inside && (isOn(HOLES, ring) || (round && sharesLayer(ring, main)))) {
                taken.add(ring);
            } else if (lead.isEmpty()
                    || (inside && (!round || isOn(FRAME, main)))
                    || (ring.encloses(main) && !isRectangle(ring))) {
                throw which(
                        List.of(main, ring),
                        "closed outlines on different layers or in blocks, and one may be a frame, a hole or a part");
            } else if (inside) {
                circles.add(ring);
            }
        }
        if (!circles.isEmpty()) {
            Stroke circle = circles.get(0).first();
            warnings.accept(Text.key(
                    "cad.circles",
                    circle.at().cited(),
                    Text.verbatim(circle.layer()),
                    Text.verbatim("#" + main.first().layer() + "," + circle.layer())));
        }
        return taken;
    }

    private Chain onlyOne(List<Chain> rings, Optional<Chain> lead) {
        Chain main = lead.orElse(rings.get(0));
        for (Chain ring : rings) {
            if (!ring.has(main.first()) && (lead.isEmpty() || main.box().overlaps(ring.box()))) {
                throw new BadInput(
                        ring.first().at(),
                        "this " + ring.first().type() + " makes "
                                + (main.encloses(ring) ? "a hole in the outline" : "a second outline") + ", and "
                                + PointSource.ONE_RING + advice.get());
            }
        }
        return main;
    }

    /** A rectangle around something of another make is more often a frame than a tube. */
    private void warnOfFrame(List<Chain> rings) {
        Chain outer = rings.get(0);
        if (isRectangle(outer)
                && rings.size() > 1
                && !rings.get(1).first().type().equals("CIRCLE")
                && outer.encloses(rings.get(1))
                && (!isRectangle(rings.get(1))
                        || !rings.get(1).first().type().equals(outer.first().type()))) {
            warnings.accept(Text.key("cad.frame", outer.first().at().cited()));
        }
    }

    private static boolean isRectangle(Chain ring) {
        double box = ring.box().width() * ring.box().height();
        return Tolerance.negligible(box - new Region(ring.points()).area(), 1e3 * box);
    }

    private static boolean isOn(Pattern layers, Chain chain) {
        return layers.matcher(chain.first().layer()).find();
    }

    private static boolean sharesLayer(Chain one, Chain other) {
        Set<String> layers = new HashSet<>();
        one.strokes().forEach(stroke -> layers.add(Tidy.spelt(stroke.layer())));
        return other.strokes().stream().anyMatch(stroke -> layers.contains(Tidy.spelt(stroke.layer())));
    }

    private BadInput which(List<Chain> chains, String what) {
        List<String> places = chains.stream()
                .limit(4)
                .map(chain -> "from " + Refusal.shown(chain.corners().get(0).point()) + " on line "
                        + chain.first().at().line())
                .toList();
        return new BadInput(
                chains.get(0).first().at(),
                "the drawing has several " + what + " (" + String.join("; ", places)
                        + (chains.size() > 4 ? "; ..." : "") + "); which is meant"
                        + advice.get().replaceFirst("^, or put", "? Put"));
    }
}
