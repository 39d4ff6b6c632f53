package org.graphostat.internal.kinds.truss;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphostat.construction.Topic;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The two results that govern a truss. Each is the force of a bar, or zero if no bar has that sign. */
enum Greatest {
    TENSION("max_tension", "truss.max-tension", 1),
    COMPRESSION("max_compression", "truss.max-compression", -1);

    /** A symmetric truss has two bars that carry the most. Further ones are not named. */
    private static final int MOST_NAMED = 2;

    final String key;
    private final String phrase;
    private final int sign;

    Greatest(String key, String phrase, int sign) {
        this.key = key;
        this.phrase = phrase;
        this.sign = sign;
    }

    double of(double[] forces) {
        return sign * DoubleStream.of(forces).map(force -> sign * force).reduce(0, Math::max) + 0.0;
    }

    /** The bars that share it, by the forces of all. Forces that differ by {@code noise} are equal. */
    List<Integer> bars(double[] forces, double noise) {
        double most = of(forces);
        return IntStream.range(0, forces.length)
                .filter(bar -> most != 0 && Math.abs(most - forces[bar]) <= noise)
                .boxed()
                .toList();
    }

    Topic topic() {
        return new Topic(key, Text.key(phrase), Quantity.FORCE);
    }

    /** The same with its bars named, which a worksheet must not give away. */
    Topic topic(Framework truss, List<Integer> bars) {
        Text named = truss.bars(bars.subList(0, Math.min(MOST_NAMED, bars.size())));
        Text name = Text.of(bars.size() > MOST_NAMED ? "{0}, {1}, …" : "{0}, {1}", Text.key(phrase), named);
        return new Topic(key, name, Quantity.FORCE);
    }
}
