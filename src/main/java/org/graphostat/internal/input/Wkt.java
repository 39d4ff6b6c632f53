package org.graphostat.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.text.Text;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Finds and parses the one geometry in well-known text, alone or in a cell of a table, as GIS programs save it. */
final class Wkt {
    private static final String TYPES = "(?:MULTI)?(?:LINESTRING|POLYGON|LINEARRING)|GEOMETRYCOLLECTION";
    private static final String UNREAD =
            "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TIN|TRIANGLE";
    private static final String OPENING = "\\s*+(Z?M?)\\s*+(?=EMPTY\\b|\\(";

    /** In a title or a file's name, such a word is not followed by two numbers. */
    private static final String NUMBERS = "[\\s(A-Z]{0,80}[-+.\\d][-+.\\dE]*+\\s++[-+.\\d]";

    private static final Pattern START = Pattern.compile("(?i)\\s*+(?:SRID=\\d+;\\s*+)?(?:(?:" + TYPES + ")" + OPENING
            + ")|(?:(?:MULTI)?POINT|" + UNREAD + ")" + OPENING + NUMBERS + "))");
    private static final Pattern IN_TABLE =
            Pattern.compile("(?i)\\b(?:" + TYPES + "|" + UNREAD + ")" + OPENING + NUMBERS + ")");
    private static final Pattern GEOMETRY = Pattern.compile(
            "(?i)(?:SRID=(\\d+);\\s*+)?\\b(" + TYPES + "|(?:MULTI)?POINT|" + UNREAD + ")" + OPENING + ")");
    private static final int DEEPEST = 5;

    private Wkt() {}

    static boolean begins(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean isIn(String file) {
        return begins(file) || IN_TABLE.matcher(file).find();
    }

    /** {@code source} is the top of the text's file, or its place in the problem. */
    static List<List<Located>> read(String text, Position source, boolean several, PointRequest request) {
        Matcher start = GEOMETRY.matcher(text);
        if (!start.find()) {
            throw invalid(source, "no geometry");
        }
        Position at = place(text, start.start(), source);
        int end = end(text, start.end(), at);
        Matcher next = GEOMETRY.matcher(text).region(end, text.length());
        if (next.find()) {
            throw new BadInput(
                    place(text, next.start(), source),
                    "a second WKT geometry begins here, and only one is read; keep the one you mean, or make them"
                            + " one MULTILINESTRING or MULTIPOLYGON");
        }
        Text name = source.file().isEmpty()
                ? Text.key("cad.wkt", Text.verbatim(Integer.toString(source.line())))
                : at.cited();
        beside(text.substring(0, start.start()) + " " + text.substring(end), at, name, request);
        Geometry shape = parse(text.substring(start.start(2), end), at);
        if (start.group(1) != null) {
            system(start.group(1), shape, at, name, request);
        }
        if (Arrays.stream(shape.getCoordinates()).anyMatch(corner -> !Double.isNaN(corner.getM()))) {
            request.warn(Text.key("cad.measures", name));
        }
        return new WktFigure(at, name, several, request).of(shape);
    }

    private static Position place(String text, int index, Position source) {
        return source.file().isEmpty() ? source : Position.at(text, index).in(source.file());
    }

    /** Where the bracket that opens at {@code from} has closed. */
    private static int end(String text, int from, Position at) {
        if (text.charAt(from) != '(') {
            throw new BadInput(at, "this WKT is empty; give its points");
        }
        int depth = 0;
        int commas = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            commas += c == ',' ? 1 : 0;
            if (depth > DEEPEST || commas > PointSource.MOST_POINTS) {
                throw new BadInput(
                        at,
                        "this WKT is nested too deeply or has more than " + PointSource.MOST_POINTS
                                + " points; give one figure, thinned out");
            } else if (depth == 0) {
                return i + 1;
            }
        }
        throw invalid(at, "a bracket is not closed");
    }

    /** Headings and other cells are named. Further coordinates mean that a bracket has closed too soon. */
    private static void beside(String rest, Position at, Text name, PointRequest request) {
        String words = rest.replaceAll("[\\s\",;]+", " ").strip();
        String shown = new Node.Scalar(words, at).shown();
        if (rest.chars().filter(c -> c == ')').count()
                        > rest.chars().filter(c -> c == '(').count()
                || rest.stripLeading().matches("(?s),\\s*\\(.*")
                || (at.file().isEmpty() && !words.isEmpty())) {
            throw invalid(at, shown + " stands after its end");
        } else if (!words.isEmpty() && !words.equalsIgnoreCase("WKT")) {
            request.warn(Text.key("cad.beside", name, Text.verbatim(shown.substring(1, shown.length() - 1))));
        }
    }

    private static Geometry parse(String text, Position at) {
        Matcher unread = Pattern.compile(UNREAD).matcher(text.toUpperCase(Locale.ROOT));
        if (unread.find()) {
            throw new BadInput(
                    at, "a " + unread.group() + " is not read; save it as a LINESTRING or a POLYGON, or as DXF");
        }
        try {
            return new WKTReader().read(text);
        } catch (ParseException | IllegalArgumentException e) {
            throw invalid(at, String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
    }

    /** EPSG numbers its geographic systems from 4000. Lengths are often tagged with one by default, so size decides. */
    private static void system(String srid, Geometry shape, Position at, Text name, PointRequest request) {
        if (srid.matches("4\\d{3}") && shape.getEnvelopeInternal().getDiameter() < 0.05) {
            throw new BadInput(
                    at, "SRID " + srid + " counts in degrees of longitude and latitude; project the figure to lengths");
        } else if (!srid.equals("0")) {
            String unit = request.statedUnit().isEmpty() ? request.problemUnit() : request.statedUnit();
            request.warn(Text.key("cad.srid", name, Text.verbatim(srid), Text.verbatim(unit)));
        }
    }

    private static BadInput invalid(Position at, String cause) {
        return new BadInput(
                at, "this is not valid WKT (" + cause + "); write it like \"LINESTRING (0 6, 3 7.2)\", in quotes");
    }
}
