package org.graphostat.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.graphostat.text.Text;

/** The lengths that $INSUNITS can name. */
final class DxfUnits {
    /** A unit is so many metres over a divisor. The US survey foot is 1200/3937 m. */
    private record Length(String symbol, String metres, int divisor) {
        Length(String symbol, String metres) {
            this(symbol, metres, 1);
        }

        Unit unit() {
            return new Unit(new BigDecimal(metres).divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128), 0, 1);
        }
    }

    /** In the order of their codes, from 1. */
    private static final List<Length> LENGTHS = List.of(
            new Length("in", "0.0254"),
            new Length("ft", "0.3048"),
            new Length("mi", "1609.344"),
            new Length("mm", "0.001"),
            new Length("cm", "0.01"),
            new Length("m", "1"),
            new Length("km", "1000"),
            new Length("µin", "2.54e-8"),
            new Length("mil", "2.54e-5"),
            new Length("yd", "0.9144"),
            new Length("Å", "1e-10"),
            new Length("nm", "1e-9"),
            new Length("µm", "1e-6"),
            new Length("dm", "0.1"),
            new Length("dam", "10"),
            new Length("hm", "100"),
            new Length("Gm", "1e9"),
            new Length("au", "149597870700"),
            new Length("ly", "9460730472580800"),
            new Length("pc", "3.0856775814913673e16"),
            new Length("US survey ft", "1200", 3937),
            new Length("US survey in", "100", 3937),
            new Length("US survey yd", "3600", 3937),
            new Length("US survey mi", "6336000", 3937));

    private DxfUnits() {}

    /** The problem's lengths in one of the drawing's. Warns if that was converted, assumed or overridden. */
    static BigDecimal scale(int code, Text file, PointRequest request) {
        boolean stated = !request.statedUnit().isEmpty();
        Text wanted = Text.verbatim(request.problemUnit());
        if (code < 1 || code > LENGTHS.size()) {
            if (!stated) {
                request.warn(Text.key("cad.unit-assumed", file, wanted));
            }
            return request.statedScale();
        }
        Length own = LENGTHS.get(code - 1);
        BigDecimal scale = request.scale(own.unit());
        if (scale.compareTo(request.statedScale()) != 0) {
            request.warn(Text.key(
                    stated ? "cad.unit-overridden" : "cad.unit-converted",
                    file,
                    Text.verbatim(own.symbol()),
                    stated ? Text.verbatim(request.statedUnit()) : wanted));
        }
        return stated ? request.statedScale() : scale;
    }
}
