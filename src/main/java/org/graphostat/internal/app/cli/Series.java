package org.graphostat.internal.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graphostat.internal.input.Numbers;
import org.graphostat.internal.input.Range;
import picocli.CommandLine;

/** Numbers on the command line: a list such as {@code 0,10,20}, or a range {@code from:to:step}. */
record Series(List<Double> values) {
    private static final int MOST = 10_000;

    static Series of(double... values) {
        return new Series(DoubleStream.of(values).boxed().toList());
    }

    /** Reads a series for picocli. */
    static final class Reader implements CommandLine.ITypeConverter<Series> {
        @Override
        public Series convert(String text) {
            List<Double> values = new ArrayList<>();
            for (String item : text.split(",", -1)) {
                List<BigDecimal> parts =
                        Stream.of(item.split(":", -1)).map(Reader::number).toList();
                if (parts.size() == 1) {
                    values.add(parts.get(0).doubleValue());
                } else if (parts.size() != 3
                        || parts.get(2).signum() <= 0
                        || parts.get(1).compareTo(parts.get(0)) < 0) {
                    throw new CommandLine.TypeConversionException(
                            "'" + item + "' is not a range; write from:to:step, rising, like 20:40:5");
                }
                for (BigDecimal value = parts.get(0);
                        parts.size() == 3 && value.compareTo(parts.get(1)) <= 0;
                        value = value.add(parts.get(2))) {
                    if (values.size() == MOST) {
                        throw new CommandLine.TypeConversionException(
                                "that is more than " + MOST + " values; take a longer step");
                    }
                    values.add(value.doubleValue());
                }
            }
            return new Series(values.stream().distinct().toList());
        }

        private static BigDecimal number(String text) {
            OptionalDouble number = Numbers.parse(text);
            if (number.isEmpty() || Math.abs(number.getAsDouble()) >= Range.LARGEST) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a number; write it with a decimal point, like 32.5");
            }
            return BigDecimal.valueOf(number.getAsDouble());
        }
    }
}
