package org.graphostat.internal.app.web.teavm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Properties;
import java.util.stream.IntStream;
import org.teavm.jso.JSBody;

/**
 * Stands in for the methods of Java's library that TeaVM lacks or gets wrong. Each has its original's name, and takes an
 * instance as its first argument.
 */
final class Corrections {
    private Corrections() {}

    /** TeaVM's masks out a bit of the exponent. */
    static double ulp(double value) {
        double size = Math.abs(value);
        return Double.isFinite(size) ? Math.max(Double.MIN_VALUE, Math.pow(2, Math.getExponent(size) - 52)) : size;
    }

    /** TeaVM's rounds a half away from zero, and overflows. */
    static double rint(double value) {
        double up = halfUp(value);
        return up - value == 0.5 && up % 2 != 0 ? up - 1 : up;
    }

    /** TeaVM's rounds a negative half down, and fails on what is not finite. */
    static long round(double value) {
        return Math.abs(value) < Long.MAX_VALUE
                ? (long) halfUp(value)
                : value > 0 ? Long.MAX_VALUE : value < 0 ? Long.MIN_VALUE : 0;
    }

    @JSBody(params = "value", script = "return Math.round(value);")
    private static native double halfUp(double value);

    /** TeaVM's versions of these three lose the digits of small numbers. */
    @JSBody(params = "value", script = "return Math.expm1(value);")
    static native double expm1(double value);

    @JSBody(params = "value", script = "return Math.log1p(value);")
    static native double log1p(double value);

    @JSBody(params = "value", script = "return Math.cbrt(value);")
    static native double cbrt(double value);

    /** TeaVM's ignores the two flags. */
    static <E> NavigableSet<E> subSet(NavigableSet<E> set, E from, boolean withFrom, E to, boolean withTo) {
        return set.tailSet(from, withFrom).headSet(to, withTo);
    }

    /** TeaVM's keeps only the lower byte of each letter, but reads escapes. */
    static void load(Properties properties, Reader reader) throws IOException {
        StringBuilder escaped = new StringBuilder();
        for (int letter = reader.read(); letter >= 0; letter = reader.read()) {
            if (letter < 0x80) {
                escaped.append((char) letter);
            } else {
                escaped.append("\\u").append(Integer.toHexString(0x10000 + letter), 1, 5);
            }
        }
        properties.load(new ByteArrayInputStream(escaped.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** TeaVM's repeats a bit for ever when it is read one at a time. */
    static IntStream stream(BitSet bits) {
        return IntStream.range(0, bits.length()).filter(bits::get);
    }
}
