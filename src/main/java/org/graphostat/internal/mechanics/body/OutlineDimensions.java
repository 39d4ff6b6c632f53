package org.graphostat.internal.mechanics.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Tolerance;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Language;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/**
 * Dimensions an outline as a draughtsman would: chains beside and above it, and the overall sizes outside them. A corner
 * too near its neighbour to be lettered is passed over, since the list of corners among the given data has them all.
 *
 * @param corners on the board, in order round the outline
 * @param origin where the board's origin lies in the problem's own coordinates
 * @param exact whether the corners were given, and keep their digits; those that were found are rounded
 */
public record OutlineDimensions(List<Point> corners, Point origin, boolean exact) {
    /** A link shorter than this share of the outline's size has no room for its number. */
    private static final double SHORTEST = 0.035;

    private static final int MOST_LINKS = 8;
    private static final int MOST_LISTED = 40;

    /** The room that a chain takes, as a share of the outline's size. */
    private static final double CHAIN = 0.08;

    public OutlineDimensions(List<Point> corners, Point origin) {
        this(corners, origin, true);
    }

    /** Lists the corners from the toe, as most files do. */
    public static OutlineDimensions of(Outline outline) {
        List<Point> corners = new ArrayList<>(outline.ring());
        Collections.rotate(corners, 1);
        return new OutlineDimensions(corners, outline.origin());
    }

    /** The corners in the problem's own coordinates, for a line of the given data. Many are named by count and range. */
    public Text listed() {
        if (corners.size() <= MOST_LISTED) {
            return Text.join(
                    ", ",
                    corners.stream()
                            .map(corner -> Words.coordinates(corner, origin))
                            .toList());
        }
        return Text.key(
                "base.many-corners",
                Words.count(corners.size()),
                Words.coordinates(box().corners().get(0), origin),
                Words.coordinates(box().corners().get(2), origin));
    }

    /** The line "Outline: (0, 0), …" of the given data. */
    public Text given() {
        return Text.key("base.given-outline", listed());
    }

    /** The line of the given data that locates the joints, from their levels on the board. */
    public static Text joints(Outline outline, List<Double> levels) {
        Text count =
                Words.count(1 + (int) levels.stream().filter(level -> level > 0).count());
        List<Text> heights = levels.stream()
                .map(level -> Text.given(level + outline.origin().y(), Quantity.RATIO))
                .toList();
        if (levels.isEmpty()) {
            return Text.key("base.given-no-joints");
        }
        List<Double> spaced = outline.levels(levels.size() + 1);
        boolean even = IntStream.range(0, levels.size()).allMatch(i -> same(levels.get(i), spaced.get(i)));
        boolean round = levels.stream().allMatch(level -> same(100 * level, Math.rint(100 * level)));
        if (even && (!round || levels.size() > MOST_LINKS)) {
            return Text.key("base.given-even-joints", count);
        }
        if (levels.size() > MOST_LISTED) {
            return Text.key("base.given-many-joints", count, heights.get(0), heights.get(heights.size() - 1));
        }
        Text all = (language, units) ->
                Text.join(language == Language.DE ? "; " : ", ", heights).runs(language, units);
        return Text.key("base.given-joints", count, all);
    }

    /** Marks the point that moments refer to, with its letter and its place in the problem's own coordinates. */
    public Entry pivot(Board board, String letter, Point at) {
        Text name = Text.symbol(letter);
        return board.dot(Role.PRINCIPAL, at)
                .label(exact ? Text.of("{0}\u00a0{1}", name, Words.coordinates(at, origin)) : name);
    }

    /** The chain of heights on the left, and outside it the whole height, which is named by a letter. */
    public void heights(Board board, String letter) {
        heights(board, letter, box().minX());
    }

    /** The same, set off from a vertical further left, to clear what stands before the outline. */
    public void heights(Board board, String letter, double x) {
        Box box = box();
        List<Point> stations = stations(corners, Point::y, y -> new Point(x, y), List.of());
        boolean chained = stations.size() > 2;
        if (chained) {
            chain(board, stations);
        }
        stations.forEach(station -> witness(board, station, corner -> same(corner.y(), station.y())));
        board.dimension(new Point(x, box.minY()), new Point(x, box.maxY()), chained ? 1 : 0)
                .label(Text.givenEquation(letter, box.height(), Quantity.LENGTH));
    }

    /** The height of an upright heel, beside it, if the chain of heights has passed its top over. */
    public void heel(Board board) {
        double x = box().maxX();
        Box heel = Box.around(
                corners.stream().filter(corner -> same(corner.x(), x)).toList());
        if (heel.height() > SHORTEST * box().size()
                && stations(corners, Point::y, y -> new Point(x, y), List.of()).stream()
                        .noneMatch(station -> same(station.y(), heel.maxY()))) {
            chain(board, List.of(new Point(x, heel.maxY()), new Point(x, heel.minY())));
        }
    }

    /** The chain of all widths above the outline, and outside it the whole width if a letter is given for it. */
    public void widths(Board board, String letter) {
        Box box = box();
        List<Point> stations = above(corners);
        boolean chained = letter.isEmpty() || stations.size() > 2;
        if (chained) {
            chain(board, stations);
        }
        stations.forEach(station -> witness(board, station, corner -> same(corner.x(), station.x())));
        if (!letter.isEmpty()) {
            board.dimension(box.corners().get(3), box.corners().get(2), chained ? 1 : 0)
                    .label(Text.givenEquation(letter, box.width(), Quantity.LENGTH));
        }
    }

    /**
     * The widths of a wall with earth and loads over its back: front and crest above it, steps and heel under it.
     *
     * @param drop how much room is taken under the base already
     * @return how much is taken then
     */
    public double widthsClearOfTheBack(Board board, double drop) {
        Box box = box();
        double brow = crest().get(0);
        double crest = crest().get(1);
        List<Point> front = above(corners.stream()
                .filter(corner -> corner.x() <= brow || corner.x() == crest)
                .toList());
        chain(board, front);
        front.forEach(station -> witness(board, station, corner -> same(corner.x(), station.x())));
        List<Point> back = stations(
                corners.stream()
                        .filter(corner -> corner.x() >= crest || corner.x() == box.minX())
                        .toList(),
                corner -> -corner.x(),
                x -> new Point(-x, box.minY() - drop),
                List.of());
        if (back.size() <= 2) {
            return drop;
        }
        chain(board, back);
        // What lies under the base makes the scale smaller, and so the chain wider.
        return drop + CHAIN * (box.size() + 4 * drop);
    }

    private List<Point> above(List<Point> some) {
        return stations(some, Point::x, x -> new Point(x, box().maxY()), crest());
    }

    /** The two ends of the highest edge; they are one if the outline ends in a point. */
    private List<Double> crest() {
        double top = box().maxY();
        Box crest = Box.around(
                corners.stream().filter(corner -> same(corner.y(), top)).toList());
        return List.of(crest.minX(), crest.maxX());
    }

    /** Where a chain is parted: at its ends, at the places that are wanted, and at corners that have room. */
    private List<Point> stations(
            List<Point> some, ToDoubleFunction<Point> along, DoubleFunction<Point> place, List<Double> wanted) {
        List<Double> all = some.stream().map(along::applyAsDouble).sorted().toList();
        List<Double> fixed = new ArrayList<>(List.of(all.get(0)));
        Stream.concat(Stream.of(all.get(all.size() - 1)), wanted.stream())
                .forEach(value -> keep(fixed, value, Outline.ON_IT));
        List<Double> kept = new ArrayList<>(fixed);
        all.forEach(value -> keep(kept, value, SHORTEST));
        // The corners of a curve are no places to measure to.
        return (kept.size() > MOST_LINKS + 1 ? fixed : kept)
                .stream().sorted().map(place::apply).toList();
    }

    private void keep(List<Double> kept, double value, double share) {
        double least = share * box().size();
        if (kept.stream().allMatch(other -> Math.abs(other - value) > least)) {
            kept.add(value);
        }
    }

    private void chain(Board board, List<Point> stations) {
        for (int i = 1; i < stations.size(); i++) {
            double link = stations.get(i - 1).distance(stations.get(i));
            board.dimension(stations.get(i - 1), stations.get(i), 0)
                    .label(exact ? Text.given(link, Quantity.RATIO) : Text.number(link, Quantity.LENGTH));
        }
    }

    /** Carries a station's witness line on to its nearest corner, unless the body is in the way. */
    private void witness(Board board, Point station, Predicate<Point> inLine) {
        Point corner = Collections.min(
                corners.stream().filter(inLine).toList(), Comparator.comparingDouble(station::distance));
        if (!station.equals(corner) && !new Region(corners).contains(corner.toward(station, SHORTEST))) {
            board.line(Role.AID, station, corner);
        }
    }

    private static boolean same(double one, double other) {
        return Tolerance.negligible(one - other, Math.max(Math.abs(one), Math.abs(other)));
    }

    private Box box() {
        return Box.around(corners);
    }
}
