package org.graphostat.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.graphostat.Drawing;
import org.graphostat.ProblemException;

/** Writes drawings for tests, from group codes and values with spaces between them, and solves problems with them. */
record Cad(Path folder) {
    static final String SECTION = "kind: section\noutline: ";
    static final String GROUND =
            "kind: earth-pressure\nwall: {height: 6, friction: 20}\nsoil: {unit_weight: 18, friction: 32}\nground: ";
    static final String METRES = "9 $INSUNITS 70 6";

    /** An L of area 6, with its centroid at (1, 1.5). */
    static final double[] L = {0, 0, 3, 0, 3, 1, 1, 1, 1, 4, 0, 4};

    private static final Pattern SPACES = Pattern.compile("\\s+");

    static String polyline(String layer, boolean closed, double... xy) {
        StringBuilder groups = new StringBuilder(" 0 LWPOLYLINE 8 " + layer + " 70 " + (closed ? 1 : 0));
        for (int i = 0; i < xy.length; i += 2) {
            groups.append(" 10 " + xy[i] + " 20 " + xy[i + 1]);
        }
        return groups + " ";
    }

    static String box(String layer, double left, double bottom, double right, double top) {
        return polyline(layer, true, left, bottom, right, bottom, right, top, left, top);
    }

    /** A LINE from each point to the next. */
    static String lines(String layer, double... xy) {
        StringBuilder groups = new StringBuilder();
        for (int i = 2; i < xy.length; i += 2) {
            groups.append(" 0 LINE 8 " + layer + " 10 " + xy[i - 2] + " 20 " + xy[i - 1] + " 11 " + xy[i] + " 21 "
                    + xy[i + 1]);
        }
        return groups + " ";
    }

    static String circle(String layer, double x, double y, double radius) {
        return " 0 CIRCLE 8 " + layer + " 10 " + x + " 20 " + y + " 40 " + radius + " ";
    }

    /** With the tables or blocks that go ahead of the entities. */
    static String text(String header, String ahead, String entities) {
        String groups = "0 SECTION 2 HEADER " + header + " 0 ENDSEC " + ahead + " 0 SECTION 2 ENTITIES " + entities
                + " 0 ENDSEC 0 EOF ";
        return SPACES.matcher(groups).replaceAll("\n");
    }

    Cad with(String entities) {
        return with("", entities);
    }

    Cad with(String ahead, String entities) {
        return file("a.dxf", text(METRES, ahead, entities), StandardCharsets.UTF_8);
    }

    Cad file(String name, String text, Charset charset) {
        try {
            Files.writeString(folder.resolve(name), text, charset);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Drawing section(String selector) {
        return solve(SECTION + "{file: \"a.dxf" + selector + "\"}");
    }

    Drawing solve(String yaml) {
        try {
            return draw(yaml);
        } catch (ProblemException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    String refusal(String yaml) {
        try {
            draw(yaml);
        } catch (ProblemException e) {
            return e.getMessage();
        }
        throw new AssertionError("not refused:\n" + yaml);
    }

    Drawing draw(String yaml) throws ProblemException {
        file("a.yaml", yaml, StandardCharsets.UTF_8);
        return Drawing.of(folder.resolve("a.yaml"));
    }
}
