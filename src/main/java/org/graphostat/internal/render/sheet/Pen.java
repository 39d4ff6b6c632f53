package org.graphostat.internal.render.sheet;

import java.util.Arrays;

/** How a line is drawn. */
public record Pen(Ink ink, double width, Dash dash) {
    /** Line patterns, as lengths of stroke and gap. */
    public enum Dash {
        SOLID(""),
        DASHED("1.8 1.1"),
        CHAIN("4 1.1 0.5 1.1");

        private final String pattern;

        Dash(String pattern) {
            this.pattern = pattern;
        }

        public double[] lengths() {
            return pattern.isEmpty()
                    ? new double[0]
                    : Arrays.stream(pattern.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
        }

        public String pattern() {
            return pattern;
        }
    }

    static Pen solid(Ink ink, double width) {
        return new Pen(ink, width, Dash.SOLID);
    }

    public boolean drawsLike(Pen other) {
        return ink == other.ink && width == other.width && dash == other.dash;
    }

    /** Labels keep off heavy lines; light ones are broken where a label has to stand. */
    boolean isHeavy() {
        return width >= 0.3;
    }
}
