package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands above a column of a table of points.
 *
 * @param exact whether every word of it is known
 * @param unit the symbol of the length that it names; empty if none
 * @param strangeUnit what stands in a unit's place and is no known length; empty if nothing
 */
record ColumnHeading(String written, Meaning meaning, boolean exact, String unit, String strangeUnit) {
    static final ColumnHeading NONE = new ColumnHeading("", Meaning.UNKNOWN, false, "", "");

    private static final int LONGEST = 100;
    private static final Pattern BRACKET = Pattern.compile("([\\[({])([^\\])}]*)[\\])}]");
    private static final Pattern FILLER = Pattern.compile("[ck]oord(inat(e|es|en))?s?|values?|wert|axis|achse|ground"
            + "|surface|gelände|reduced|existing|of|the|in|above|über|ü|sea|utm|gk|grid|" + LengthNames.DATUM);
    private static final Pattern UNIT_LIKE =
            Pattern.compile(".{1,3}|.*[\\d/].*|pixels?|mil(e|es|s)|links?|chains?|furlongs?|degrees?|grad");

    enum Meaning {
        X("x|xcoord|xpos|xkoordinate|abscissa|abszisse"),
        Y("y|ycoord|ypos|ykoordinate|ordinate"),
        HEIGHT("z|zcoord|h|ht|hgt|height|heights|elevation|elevations|elev|ele|el|level|levels|lvl|rl|altitude|alt"
                + "|vertical|vertical distance|vertikal|(gelände)?h(ö|oe|o)hen?|kote|gok|niveau|cota|cote|hauteur"),
        DEPTH("depth|tiefe"),
        DISTANCE("distance|distances|dist|horizontal|horizontal distance|abstand|entfernung|distanz|strecke"),
        OFFSET("offset|offsets|off|offs|achsabstand|querabstand"),
        STATION("station|stations|sta|stn|chainage|ch|stationierung|kilometrierung"),
        EAST("e|east|easting|eastings|rechtswert|rechts|rw|ost|ostwert"),
        NORTH("n|north|northing|northings|hochwert|hoch|hw|nord|nordwert"),
        GLOBE("lat|latitude|lon|long|lng|longitude|breitengrad|längengrad"),
        LABEL("p|pt|pnt|pkt|point|punkt|id|fid|no|nr|num|number|nummer|punktnummer|pnr|index|name|label|code|desc"
                + "|description|note|notes|remark|remarks|comment|bemerkung|beschreibung"),
        UNKNOWN("");

        private final Pattern names;

        Meaning(String names) {
            this.names = Pattern.compile(names);
        }

        static Meaning of(String name) {
            for (Meaning meaning : values()) {
                if (meaning.names.matcher(name).matches()) {
                    return meaning;
                }
            }
            return UNKNOWN;
        }

        boolean runsAcross() {
            return this == X || this == DISTANCE || this == OFFSET || this == STATION || this == EAST;
        }

        boolean runsUp() {
            return this == Y || this == HEIGHT || this == DEPTH || this == NORTH;
        }
    }

    static ColumnHeading of(String written) {
        if (written.length() > LONGEST) {
            return new ColumnHeading(written, Meaning.UNKNOWN, false, "", "");
        }
        String text = LengthNames.plain(
                        written.replaceAll("(\\p{Ll})(\\p{Lu})|\\b([XYZ])(\\p{Lu}\\p{Ll})", "$1$3 $2$4"))
                .replaceFirst("^([xyzh]|dist(?:ance)?|elev(?:ation)?|height|level)([cm]?m|ft)$", "$1 $2");
        String unit = "";
        String strange = "";
        boolean exact = true;
        Matcher bracket = BRACKET.matcher(text);
        while (bracket.find()) {
            String inside = bracket.group(2).strip();
            List<String> words = words(inside.replaceFirst("^in +", ""));
            Optional<String> symbol =
                    words.isEmpty() || inside.contains("/") ? Optional.empty() : LengthNames.symbol(words.get(0));
            if (symbol.isPresent()) {
                unit = symbol.get();
            } else if (!inside.matches("[-–]?|" + LengthNames.DATUM) && Meaning.of(inside) == Meaning.UNKNOWN) {
                exact = false;
                strange = bracket.group(1).equals("[")
                                || UNIT_LIKE.matcher(inside).matches()
                        ? inside
                        : strange;
            }
        }
        List<String> name = new ArrayList<>();
        List<String> words = words(bracket.replaceAll(" "));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // Walls have a foot, and may stand in a yard.
            boolean plainWord = word.equals("in")
                    ? i + 1 < words.size()
                    : word.matches("foot|fu(ß|ss)|yard|um")
                            && i > 0
                            && !words.get(i - 1).equals("in");
            Optional<String> symbol = plainWord || (i == 0 && words.size() > 1 && word.length() > 2)
                    ? Optional.empty()
                    : LengthNames.symbol(word);
            if (symbol.isPresent()) {
                unit = unit.isEmpty() ? symbol.get() : unit;
            } else if (!FILLER.matcher(word).matches()) {
                name.add(word);
            }
        }
        if (name.size() > 1) {
            name.removeAll(List.of("point", "punkt", "pos", "position"));
        }
        Meaning whole = Meaning.of(String.join(" ", name));
        return new ColumnHeading(
                written,
                whole == Meaning.UNKNOWN ? likeliest(name) : whole,
                exact && whole != Meaning.UNKNOWN,
                unit,
                strange);
    }

    private static List<String> words(String text) {
        return Pattern.compile("[\\p{L}\\p{Nd}\\p{No}]+|['\"′″]$")
                .matcher(text)
                .results()
                .map(word -> word.group())
                .toList();
    }

    /** "Station name" is a name, and "offset y" a y. Words beside a number are a title, as in "Station 12". */
    private static Meaning likeliest(List<String> words) {
        Meaning found = Meaning.UNKNOWN;
        for (String word : words) {
            String stem = word.replaceFirst("^([xyz])[\\di]$", "$1");
            Meaning meaning = stem.length() > 1 || "xyz".contains(stem) ? Meaning.of(stem) : Meaning.UNKNOWN;
            if (meaning == Meaning.LABEL || word.matches("\\d+")) {
                return meaning;
            }
            found = found == Meaning.UNKNOWN || (stem.length() == 1 && meaning != Meaning.UNKNOWN) ? meaning : found;
        }
        return found;
    }

    /** Whether it is a unit and nothing else, as in a row of units. */
    boolean isUnitAlone() {
        return meaning == Meaning.UNKNOWN
                && (written.matches("(?i)[\\[(].*[\\])]|px|pixels?|deg|°|%|kn|mil")
                        || LengthNames.symbol(written.replaceFirst("(?<!^in) .*", ""))
                                .isPresent());
    }
}
