package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphostat.internal.input.DxfModel.Item;
import org.graphostat.internal.input.DxfModel.Sight;
import org.graphostat.text.Language;
import org.graphostat.text.Text;

/** Reads a line or the rings of an area from a DXF. Every entity is used, or named in a warning or a refusal. */
final class DxfDrawing {
    /** Of all the lines that are looked at. */
    static final int MOST_POINTS = 1_000_000;

    /** A circle in pieces of half a degree lacks 1.3e-5 of its area, and 2.5e-5 of its second moment. */
    private static final double FINE = 0.5;

    /** For a drawing with so many curves that they would else have too many points. */
    private static final double COARSE = 3;

    /** A flat segment of a circle in so many pieces lacks 6e-5 of its area. */
    private static final int SECTION_ARC = 128;

    private final Position top;
    private final Text name;
    private final List<Item> items;
    private final List<String> names;
    private final PointRequest request;

    /** The items that are looked at. */
    private final BitSet chosen = new BitSet();

    private DxfDrawing(Path file, List<Item> items, String selector, PointRequest request) {
        top = new Position(file.toString(), 1, 1);
        name = Text.verbatim(String.valueOf(file.getFileName()));
        this.items = items;
        this.request = request;
        // A layer's name should hold no comma, but some programs allow it.
        names = selector.isEmpty()
                ? List.of()
                : items.stream().anyMatch(item -> item.layer().equalsIgnoreCase(selector))
                        ? List.of(selector)
                        : List.of(selector.split("\\s*,\\s*", -1));
    }

    /** {@code selector} names layers or blocks, with commas between them; it is empty or * for all that is seen. */
    static List<List<Located>> read(Path file, Position blame, String selector, boolean several, PointRequest request) {
        DxfFile dxf = DxfFile.parse(DxfText.read(file, blame, selector, request::warn), file.toString());
        DxfDrawing drawing = new DxfDrawing(file, DxfModel.of(dxf), DxfText.name(selector), request);
        BigDecimal scale = DxfUnits.scale(dxf.unit(), drawing.name, request);
        drawing.choose();
        return drawing.figure(several, scale).stream()
                .map(chain -> PointSource.scaled(chain.corners(), scale))
                .toList();
    }

    private void choose() {
        List<Integer> lines = IntStream.range(0, items.size())
                .filter(i -> items.get(i).sight() != Sight.PAPER
                        && DxfCurves.reads(items.get(i).entity()))
                .boxed()
                .toList();
        for (String sought : names.isEmpty() ? List.of("*") : names) {
            List<Integer> found = lines.stream()
                    .filter(i -> sought.equals("*") || items.get(i).layer().equalsIgnoreCase(sought))
                    .toList();
            if (found.isEmpty()) {
                found = lines.stream()
                        .filter(i -> items.get(i).isWithin(sought))
                        .toList();
            }
            if (found.isEmpty()) {
                throw nothing(sought);
            }
            found = preferring(found, item -> item.sight() == Sight.MODEL);
            List<Integer> drawn =
                    preferring(found, item -> !item.entity().type().equals("HATCH"));
            boolean frame = names.isEmpty()
                    && drawn.stream()
                            .allMatch(i ->
                                    DxfRings.FRAME.matcher(items.get(i).layer()).find());
            (frame ? found : drawn).forEach(chosen::set);
        }
    }

    /** What is hidden counts only if there is nothing else, and so does a hatch, whose boundary is mostly drawn too. */
    private List<Integer> preferring(List<Integer> found, Predicate<Item> better) {
        List<Integer> preferred =
                found.stream().filter(i -> better.test(items.get(i))).toList();
        return preferred.isEmpty() ? found : preferred;
    }

    private BadInput nothing(String sought) {
        boolean exists = items.stream().anyMatch(item -> item.layer().equalsIgnoreCase(sought));
        List<String> layers = items.stream().map(Item::layer).distinct().toList();
        return new BadInput(
                top,
                (sought.equals("*") || exists || layers.isEmpty()
                                ? "the model space has no line that can be read"
                                        + (sought.equals("*") ? "" : " on layer '" + sought + "'")
                                        + "; draw it there with lines, arcs or polylines"
                                : "nothing is drawn on a layer or in a block '" + sought + "'; "
                                        + Spelling.advice(sought, layers))
                        .concat(contents())
                        .replace("?. ", "? "));
    }

    private String contents() {
        List<Item> model =
                items.stream().filter(item -> item.sight() != Sight.PAPER).toList();
        List<Item> paper =
                items.stream().filter(item -> item.sight() == Sight.PAPER).toList();
        boolean unread = model.stream()
                .anyMatch(item ->
                        !DxfCurves.reads(item.entity()) && item.entity().type().matches("REGION|.*SOLID|3DFACE|MLINE"));
        return (model.isEmpty() ? "" : ". The drawing has " + plain(model))
                + (paper.isEmpty() ? "" : ". Its paper space has " + plain(paper))
                + (unread ? ". Explode regions, faces and solids into lines to have them read" : "");
    }

    private String plain(List<Item> some) {
        return DxfInventory.of(some).plain(Language.EN, request.units());
    }

    private List<Chain> figure(boolean several, BigDecimal scale) {
        // An arch has a joint at each point, and no voussoir is as thin as the fine pieces.
        double step = request.wanted() == PointRequest.Wanted.LINE ? COARSE : FINE;
        for (DxfCurves curves : List.of(new DxfCurves(step, several ? SECTION_ARC : 1), new DxfCurves(COARSE, 1))) {
            Optional<List<Stroke>> strokes = strokes(curves).map(given -> Plane.laidOut(given, scale, name, request));
            if (strokes.isEmpty()) {
                continue;
            }
            List<Stroke> polylines = polylines(strokes.get());
            Plane plane = Plane.of(polylines.size() == 1 ? polylines : List.of(), strokes.get());
            List<Text> remarks = new ArrayList<>();
            List<Chain> chains = pick(strokes.get().stream().map(plane::seen).toList(), several, remarks);
            if (chains.stream().mapToInt(chain -> chain.corners().size()).sum() <= PointSource.MOST_POINTS) {
                List<Stroke> used = chains.stream()
                        .flatMap(chain -> chain.strokes().stream())
                        .toList();
                plane.account(used, name, request);
                remarks.forEach(request::warn);
                Chain.tellGaps(chains, request);
                if (curves.step() > step && used.stream().anyMatch(this::isCurved)) {
                    request.warn(Text.key("cad.coarse", name));
                }
                account(used);
                return chains;
            }
        }
        throw new BadInput(
                top, "the lines have more than " + PointSource.MOST_POINTS + " points; thin them out" + advice());
    }

    private boolean isCurved(Stroke stroke) {
        DxfEntity entity = items.get(stroke.id()).entity();
        return !new DxfCurves(FINE, 1).lines(entity).equals(new DxfCurves(COARSE, 1).lines(entity));
    }

    /** Empty if they have too many points. */
    private Optional<List<Stroke>> strokes(DxfCurves curves) {
        List<Stroke> strokes = new ArrayList<>();
        int count = 0;
        for (int id : chosen.stream().toArray()) {
            Item item = items.get(id);
            DxfEntity entity = item.entity();
            for (List<Xyz> line : curves.lines(entity)) {
                List<Xyz> points = line.stream().map(item.axes()::place).toList();
                count += points.size();
                if (count > MOST_POINTS) {
                    return Optional.empty();
                } else if (points.stream().anyMatch(point -> !Range.ANY.holds(point.length()))) {
                    throw new BadInput(entity.at(), "this " + entity.type() + " lies nowhere; check its numbers");
                } else if (points.stream().anyMatch(point -> !point.equals(points.get(0)))) {
                    strokes.add(new Stroke(id, entity.type(), item.layer(), item.block(), entity.at(), points));
                }
            }
        }
        return Optional.of(strokes);
    }

    private static List<Stroke> polylines(List<Stroke> strokes) {
        return strokes.stream()
                .filter(stroke ->
                        stroke.type().endsWith("POLYLINE") && stroke.block().isEmpty())
                .toList();
    }

    private List<Chain> pick(List<Stroke> seen, boolean several, List<Text> remarks) {
        List<Stroke> strokes =
                seen.stream().filter(stroke -> Stroke.size(List.of(stroke)) > 0).toList();
        if (strokes.isEmpty()) {
            throw new BadInput(top, "the lines have no length; draw them again" + contents());
        }
        List<Stroke> polylines = polylines(strokes);
        DxfChoice choice = new DxfChoice(
                strokes,
                polylines.size() == 1 ? Optional.of(polylines.get(0)) : Optional.empty(),
                !names.isEmpty(),
                names.size() > 1 || names.contains("*"),
                this::advice);
        return request.wanted() == PointRequest.Wanted.OUTLINE
                ? new DxfRings(choice, remarks::add).rings(several)
                : List.of(new DxfLine(choice, request.wanted()).line());
    }

    private String advice() {
        String file = name.plain(Language.EN, request.units());
        Item first = items.get(chosen.nextSetBit(0));
        return ", or put what you mean on a layer of its own, and name that, or a block, like \"" + file + "#"
                + (first.block().isEmpty() ? first.layer() : first.block()) + "\"; \"" + file
                + "#A,B\" takes two layers, and \"" + file + "#*\" all" + contents();
    }

    /** Names all that is not used, by the reason. */
    private void account(List<Stroke> used) {
        BitSet taken = new BitSet();
        used.forEach(stroke -> taken.set(stroke.id()));
        Map<String, List<Item>> left = new TreeMap<>();
        for (int i = 0; i < items.size(); i++) {
            String reason = taken.get(i) ? remark(items.get(i)) : reason(items.get(i), chosen.get(i));
            if (!reason.isEmpty()) {
                left.computeIfAbsent(reason, key -> new ArrayList<>()).add(items.get(i));
            }
        }
        left.forEach((reason, some) -> request.warn(Text.key(reason, name, DxfInventory.of(some))));
    }

    private String remark(Item used) {
        if (DxfCurves.hasWidth(used.entity())) {
            return "cad.width";
        } else if (DxfSpline.isFitted(used.entity())) {
            return "cad.fitted";
        }
        return used.sight() == Sight.HIDDEN ? "cad.hidden-used" : "";
    }

    private String reason(Item unused, boolean wasChosen) {
        if (wasChosen) {
            return "cad.apart";
        } else if (unused.sight() != Sight.MODEL) {
            return unused.sight() == Sight.PAPER ? "cad.paper" : "cad.hidden";
        }
        boolean asked = names.isEmpty()
                || names.stream()
                        .anyMatch(one -> one.equals("*") || unused.layer().equalsIgnoreCase(one));
        return asked ? "cad.unread" : "cad.other-layers";
    }
}
