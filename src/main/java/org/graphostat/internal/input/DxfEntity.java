package org.graphostat.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One record of a DXF, from its group 0 to the next.
 *
 * @param parts the vertices of an old-style polyline, or the entities of a block
 */
record DxfEntity(String type, Position at, List<Group> groups, List<DxfEntity> parts) {
    /** A group code and its value, which stands on {@code line}. */
    record Group(int code, String value, int line) {}

    Optional<Group> find(int code) {
        return groups.stream().filter(group -> group.code() == code).findFirst();
    }

    String name(int code) {
        return find(code).map(group -> DxfText.name(group.value())).orElse("");
    }

    double number(int code, double otherwise) {
        return find(code).map(this::number).orElse(otherwise);
    }

    /** A number that such an entity cannot do without. */
    double number(int code) {
        return number(find(code).orElseThrow(() -> damaged("it lacks group " + code)));
    }

    double number(Group group) {
        double number = Numbers.parse(group.value()).orElse(Double.NaN);
        if (!Range.ANY.holds(number)) {
            throw new BadInput(
                    new Position(at.file(), group.line(), 1),
                    "a number is damaged here; save the drawing again as ASCII DXF");
        }
        return number;
    }

    List<Double> numbers(int code) {
        return groups.stream()
                .filter(group -> group.code() == code)
                .map(this::number)
                .toList();
    }

    /** Whether any of these bits is set in group 70. */
    boolean flagged(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    /** The point whose x has this code. */
    Xyz point(int code) {
        return new Xyz(number(code), number(code + 10), number(code + 20, 0));
    }

    /** All points whose x has this code. */
    List<Xyz> points(int code) {
        List<Double> x = numbers(code);
        List<Double> y = numbers(code + 10);
        List<Double> z = numbers(code + 20);
        if (y.size() != x.size() || (!z.isEmpty() && z.size() != x.size())) {
            throw damaged("a point lacks a coordinate");
        }
        return IntStream.range(0, x.size())
                .mapToObj(i -> new Xyz(x.get(i), y.get(i), z.isEmpty() ? 0 : z.get(i)))
                .toList();
    }

    /** A point, where the origin may be left out. */
    Xyz pointOrOrigin(int code) {
        return new Xyz(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    /** The direction of extrusion, which is across the entity's plane. */
    Xyz normal() {
        Xyz normal = new Xyz(number(210, 0), number(220, 0), number(230, 1));
        return normal.length() > 0 ? normal.unit() : Xyz.Z;
    }

    BadInput damaged(String cause) {
        return new BadInput(at, "this " + type + " is damaged: " + cause + "; draw it again, and save as ASCII DXF");
    }
}
