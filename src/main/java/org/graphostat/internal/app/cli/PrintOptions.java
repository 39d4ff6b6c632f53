package org.graphostat.internal.app.cli;

import org.graphostat.internal.render.output.Style;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How sheets are lettered, and on what paper and in which inks they are printed. */
final class PrintOptions {
    private static final int LEAST_DPI = 30;
    private static final int MOST_DPI = 600;

    enum Inks {
        COLOUR,
        COLOR,
        BW
    }

    @Option(names = "--lang", paramLabel = "LANG", description = "en or de. Default: en.")
    private Language language = Language.EN;

    @Option(names = "--paper", paramLabel = "PAPER", description = "A4, A3 or letter. Default: A4.")
    private Paper paper = Paper.A4;

    @Option(names = "--style", paramLabel = "STYLE", description = "colour, or bw for black ink. Default: colour.")
    private Inks inks = Inks.COLOUR;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            converter = Resolution.class,
            description = "Dots per inch of a PNG. Default: 200.")
    private int dotsPerInch = Style.DOTS_PER_INCH;

    Style style() {
        return new Style(paper, language, inks == Inks.BW, dotsPerInch);
    }

    /** Reads a resolution for picocli. */
    static final class Resolution implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,3}") || Integer.parseInt(text) < LEAST_DPI || Integer.parseInt(text) > MOST_DPI) {
                throw new CommandLine.TypeConversionException(
                        "give a whole number from " + LEAST_DPI + " to " + MOST_DPI);
            }
            return Integer.valueOf(text);
        }
    }
}
