package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.text.Text;

/** Finds the rings of an area among the lines of a drawing, and asks where they can be read in more than one way. */
record DxfRings(DxfChoice choice, Consumer<Text> warnings) {
    /** Lines that would close over gaps of this share of their size were meant to. */
    private static final double NEARLY = 0.05;

    /** A shape of less than this share of the figure's size is taken for a symbol. */
    private static final double SYMBOL = 0.15;

    private static final Pattern HOLES = Pattern.compile(
            "(?iu)(?<!\\p{L})(holes?|voids?|openings?|loch|löcher|loecher|öffnung(en)?|aussparung(en)?)(?!\\p{L})");
    private static final Pattern OUTLINE = Pattern.compile("(?i)(?:^|[-_ ])(outlines?|contour|kontur|umriss)$");
    static final Pattern FRAME = Pattern.compile("(?i)frame|border|title|rahmen");

    /** The rings of an area; only one unless {@code several}. */
    List<Chain> rings(boolean several) {
        List<Chain> all = choice.some(byLayers());
        List<Chain> rings = distinct(all);
        List<Chain> open = new ArrayList<>(all);
        open.removeIf(Chain::isRing);
        Optional<Chain> unclosed = choice.holding(open).filter(chain -> closes(chain, rings));
        if (unclosed.isPresent()) {
            Chain polyline = choice.alone();
            open.removeIf(chain -> chain.has(polyline.first()));
            rings.add(polyline.closed());
        }
        rings.sort(Comparator.comparingDouble(ring -> -new Region(ring.points()).area()));
        Optional<Chain> lead = choice.holding(rings).filter(ring -> !isOn(HOLES, ring));
        checkUnbroken(open, rings, lead);
        if (rings.isEmpty()) {
            // The kind says best what is wrong with a ring that encloses nothing.
            return List.of(all.stream().filter(Chain::isRing).findFirst().orElseThrow(() -> notClosed(open)));
        }
        List<Chain> taken =
                choice.whole() || (choice.named() && lead.isEmpty()) ? rings : belonging(rings, lead, several);
        if (taken.size() > 1 && !several) {
            return List.of(onlyOne(taken, lead));
        }
        warnOfFrame(taken);
        return taken;
    }

    /** Of a ring that is drawn twice, the only polyline is kept. */
    private List<Chain> distinct(List<Chain> all) {
        List<Chain> rings = new ArrayList<>();
        // By their left edges, so that only neighbours need be compared.
        NavigableMap<Double, List<Chain>> kept = new TreeMap<>();
        for (Chain ring :
                Stream.concat(choice.holding(all).stream(), all.stream()).toList()) {
            Box box = ring.box();
            double slack = Joining.GAP * box.size();
            if (ring.isRing()
                    && ring.hasArea()
                    && kept.subMap(box.minX() - slack, true, box.minX() + slack, true).values().stream()
                            .flatMap(List::stream)
                            .noneMatch(ring::repeats)) {
                kept.computeIfAbsent(box.minX(), left -> new ArrayList<>()).add(ring);
                rings.add(ring);
            }
        }
        return rings;
    }

    /** Each layer is joined by itself first, so that a line on another cannot make a fork. */
    private List<Chain> byLayers() {
        Map<String, List<Stroke>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        choice.strokes()
                .forEach(stroke -> layers.computeIfAbsent(stroke.layer(), layer -> new ArrayList<>())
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
        Chain polyline = choice.alone();
        String layer = polyline.first().layer();
        // Lines that narrow the opening belong to the outline, which then has a gap.
        boolean carriedOn = chain.opening().width() < polyline.opening().width()
                && chain.strokes().stream()
                        .anyMatch(stroke -> !polyline.has(stroke)
                                && (choice.named() || stroke.layer().equalsIgnoreCase(layer)));
        return polyline.hasArea()
                && !carriedOn
                && (polyline.curls() || rings.stream().allMatch(polyline::encloses));
    }

    /** Refuses lines that were meant as a ring; a hole would else be lost, or be taken for the outline. */
    private void checkUnbroken(List<Chain> open, List<Chain> rings, Optional<Chain> lead) {
        boolean profile = lead.isPresent() && !isConvex(lead.get());
        List<Chain> suspects = open.stream()
                .filter(chain ->
                        lead.isEmpty() || choice.named() || sharesLayer(chain, lead.get()) || isOn(HOLES, chain))
                .filter(chain -> lead.isEmpty() || chain.first().block().isEmpty() || !isTiny(chain, lead.get()))
                // A net around a profile is a frame with its title block.
                .filter(chain -> chain.form() != Chain.Form.MESHED
                        || !profile
                        || lead.orElseThrow().encloses(chain))
                .toList();
        for (Chain chain : suspects) {
            if (chain.form() == Chain.Form.MESHED
                    && (lead.isEmpty() || chain.box().overlaps(lead.get().box()))) {
                throw chain.forked(choice.advice().get());
            }
        }
        List<Stroke> rest =
                suspects.stream().flatMap(chain -> chain.strokes().stream()).toList();
        for (Chain near : Joining.of(rest, NEARLY)) {
            boolean matters =
                    lead.isEmpty() || near.encloses(lead.get()) || lead.get().encloses(near);
            if (near.isRing() && near.hasArea() && matters && !near.gaps().isEmpty()) {
                throw Chain.unclosed(
                        Collections.max(near.gaps(), Comparator.comparingDouble(Chain.Gap::width)),
                        choice.advice().get());
            } else if (!rings.isEmpty()
                    && !near.isRing()
                    && (near.encloses(rings.get(0))
                            || (near.curls() && rings.get(0).encloses(near)))) {
                throw Chain.unclosed(near.opening(), choice.advice().get());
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
        return Chain.unclosed(new Chain.Gap(width, end), choice.advice().get());
    }

    /** The rings that are drawn like the main one. Others may be a frame, a symbol or reinforcement. */
    private List<Chain> belonging(List<Chain> rings, Optional<Chain> lead, boolean several) {
        Chain main = lead.orElse(rings.get(0));
        List<Chain> taken = new ArrayList<>();
        boolean hole = rings.stream()
                .anyMatch(ring -> !ring.has(main.first()) && ring.encloses(main) && sharesLayer(ring, main));
        List<Chain> marks = new ArrayList<>();
        for (Chain ring : rings) {
            if (lead.isPresent() && !hole && outranks(ring, main)) {
                throw choice.which(List.of(ring, main), "two outlines, as the polyline may be a mere symbol");
            }
            boolean alike = (isRound(ring) && !ring.first().block().isEmpty())
                    ? ring.first().block().equals(main.first().block())
                    : ring.first().block().isEmpty() == main.first().block().isEmpty();
            boolean inside = taken.stream().anyMatch(outer -> outer.encloses(ring));
            boolean stray = lead.isPresent() && isRound(ring) && !inside && isBeside(ring, main);
            if (lead.isPresent()
                    && frames(ring, main)
                    && !(several && alike && isConvex(main) && sharesLayer(ring, main))) {
                warnings.accept(Text.key("cad.frame-left", ring.first().at().cited()));
            } else if (ring.has(main.first()) || (alike && !stray && sharesLayer(ring, main))) {
                taken.add(ring);
            } else if (inside
                    && (isOn(HOLES, ring)
                            || (isRound(ring) && ring.first().block().isEmpty() && sharesLayer(ring, main)))) {
                taken.add(ring);
            } else if (lead.isEmpty()
                    || (inside && (isOn(FRAME, main) || !(isRound(ring) || isTiny(ring, main))))
                    || ring.encloses(main)) {
                throw choice.which(
                        List.of(main, ring),
                        "two outlines on different layers or in blocks, as one may be a frame, a hole or a part");
            } else if (inside) {
                marks.add(ring);
            }
        }
        if (!marks.isEmpty()) {
            Stroke mark = marks.get(0).first();
            String holes = sharesLayer(marks.get(0), main) ? mark.block() : mark.layer();
            warnings.accept(Text.key(
                    several ? "cad.circles" : "cad.solid",
                    mark.at().cited(),
                    Text.verbatim(mark.layer()),
                    Text.verbatim("#" + main.first().layer() + "," + holes)));
        }
        return taken;
    }

    /** Whether a ring is more likely the figure than the only polyline is, by its layer's name or by its size. */
    private static boolean outranks(Chain ring, Chain polyline) {
        return !isOn(OUTLINE, polyline)
                && (isOn(OUTLINE, ring) || (isTiny(polyline, ring) && !isOn(FRAME, ring) && !ring.encloses(polyline)));
    }

    private static boolean isTiny(Chain chain, Chain beside) {
        return chain.box().size() < SYMBOL * beside.box().size();
    }

    private static boolean isRound(Chain ring) {
        return ring.first().type().equals("CIRCLE");
    }

    private static boolean isBeside(Chain ring, Chain figure) {
        return !ring.encloses(figure) && ring.points().stream().noneMatch(new Region(figure.points())::contains);
    }

    private Chain onlyOne(List<Chain> rings, Optional<Chain> lead) {
        Chain main = lead.orElse(rings.get(0));
        List<Stroke> drains = new ArrayList<>();
        for (Chain ring : rings) {
            if (lead.isPresent() && isRound(ring) && main.encloses(ring)) {
                drains.add(ring.first());
            } else if (!ring.has(main.first()) && (lead.isEmpty() || main.box().overlaps(ring.box()))) {
                throw new BadInput(
                        ring.first().at(),
                        "this " + ring.first().type() + " makes "
                                + (main.encloses(ring) ? "a hole in the outline" : "a second outline") + ", and "
                                + PointSource.ONE_RING + choice.advice().get());
            }
        }
        drains.stream()
                .findFirst()
                .ifPresent(drain ->
                        warnings.accept(Text.key("cad.solid", drain.at().cited(), Text.verbatim(drain.layer()))));
        return main;
    }

    /** A rectangle around something of another make is more often a frame than a tube. */
    private void warnOfFrame(List<Chain> rings) {
        Chain outer = rings.get(0);
        if (isRectangle(outer)
                && rings.size() > 1
                && !isRound(rings.get(1))
                && outer.encloses(rings.get(1))
                && (!isRectangle(rings.get(1))
                        || !rings.get(1).first().type().equals(outer.first().type()))) {
            warnings.accept(Text.key("cad.frame", outer.first().at().cited()));
        }
    }

    private static boolean frames(Chain ring, Chain figure) {
        return !ring.has(figure.first()) && isRectangle(ring) && ring.encloses(figure);
    }

    private static boolean isConvex(Chain ring) {
        Region region = new Region(ring.points());
        return Tolerance.negligible(region.convexHull().area() - region.area(), 1e3 * region.area());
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
        one.strokes().forEach(stroke -> layers.add(Normaliser.spelt(stroke.layer())));
        return other.strokes().stream().anyMatch(stroke -> layers.contains(Normaliser.spelt(stroke.layer())));
    }
}
