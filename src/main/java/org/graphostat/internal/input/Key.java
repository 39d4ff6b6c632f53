package org.graphostat.internal.input;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.text.Quantity;

/** One key of a problem file; {@code meaning} is its line in the key reference. */
public record Key<T>(String name, Type<T> type, String meaning, boolean isRequired) {
    /** Stands beside the name of a file of points. */
    public static final Key<String> FILE_UNIT = of(
            "unit",
            new Type.Words(),
            "the length that the file's numbers are in, such as mm; overrides the file's own");

    /** What may stand for any list of points. */
    public static final List<Key<?>> FILE_KEYS = List.of(
            of(
                            "file",
                            new Type.Words(),
                            "a table, a WKT file or a DXF drawing beside the problem; `site.dxf#GROUND` names a layer")
                    .required(),
            FILE_UNIT);

    public static <T> Key<T> of(String name, Type<T> type, String meaning) {
        return new Key<>(name, type, meaning, false);
    }

    public static Key<Double> number(String name, Quantity quantity, Range range, String meaning) {
        return of(name, new Type.Amount(quantity, range), meaning);
    }

    public static Key<Point> point(String name, String meaning) {
        return of(name, new Type.Pair(Quantity.LENGTH), meaning);
    }

    public static Key<List<Point>> points(String name, int least, String meaning) {
        return of(name, new Type.Series<>(new Type.Pair(Quantity.LENGTH), least, PointSource.MOST_POINTS), meaning);
    }

    public static <E extends Enum<E>> Key<E> choice(String name, E[] options, String meaning) {
        return of(name, new Type.Choice<>(List.of(options)), meaning);
    }

    public static Key<Block> block(String name, String meaning, Key<?>... keys) {
        return of(name, new Type.Keys(List.of(keys)), meaning);
    }

    public static Key<List<Double>> numbers(String name, Quantity quantity, int most, String meaning) {
        return of(name, new Type.Series<>(new Type.Amount(quantity, Range.ANY), 0, most), meaning);
    }

    public static Key<List<Block>> blocks(String name, int least, int most, String meaning, Key<?>... keys) {
        return of(name, new Type.Series<>(new Type.Keys(List.of(keys)), least, most), meaning);
    }

    public static Key<Boolean> flag(String name, String meaning) {
        return of(name, new Type.Flag(), meaning);
    }

    public static Key<Integer> count(String name, int least, int most, String meaning) {
        return of(name, new Type.Count(least, most), meaning);
    }

    public Key<T> required() {
        return new Key<>(name, type, meaning, true);
    }
}
