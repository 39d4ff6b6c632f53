package org.graphostat.internal.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which tables spell a unit of length. */
final class LengthNames {
    /** The levels that heights are counted from, which say nothing about the unit. */
    static final String DATUM = "ü?(?:nn|nhn)|a?od|odn|a?msl|asl|ahd|nap|ngf|ü[ma]|n[ag]vd ?\\d*|dhhn ?\\d*";

    private static final Map<String, String> SYMBOLS = symbols(
            "mm millimeter millimeters millimetre millimetres millimetern",
            "cm centimeter centimeters centimetre centimetres zentimeter zentimetern",
            "dm decimeter decimeters decimetre decimetres dezimeter",
            "m meter meters metre metres metern",
            "km kilometer kilometers kilometre kilometres",
            "um µm μm micron microns",
            "in inch inches zoll \" ″",
            "ft feet foot fuß fuss ift ' ′",
            "usft ftus sft",
            "yd yds yard yards");
    private static final Pattern SURVEY_FOOT = Pattern.compile(
            "(?:u\\.?s\\.?[ _-]?(?:survey[ _-])?|survey[ _-])(?:feet|foot|ft)|(?:feet|foot|ft)[ _-]?(?:us\\b|\\(us\\))");
    private static final Pattern ALONE = Pattern.compile("[\\[(]? *(?:in +)?([^ \\])]{1,12}?)\\.? *[\\])]?");
    private static final Pattern ABOVE_DATUM = Pattern.compile("m(?:" + DATUM + ")");

    /** What is said to be in a unit must be the table's lengths: "accuracy in mm" says nothing about them. */
    private static final Pattern STATEMENT = Pattern.compile("(?:\\b(?:units?|einheit(?:en)?)[ :=]+(?:in |are )?"
            + "|(?:^\\W*|\\b(?:all|alle|alles|[xyz]|dimensions?|lengths?|[ck]oordinate[sn]?|values?|distances?|heights?|levels?"
            + "|elevations?|stations?|offsets?|measurements|points|data|section|profile?|outline|survey|maße|masse|angaben"
            + "|werte|längen|höhen|abstände|querschnitt|querprofil)\\W+(?:(?:are|given|sind) )*)in "
            + "|[\\[(](?=\\p{L}+[\\])]))(\\p{L}+)(?![\\p{L}\\p{Nd}\\p{No}/]| \\d)");

    private static final Pattern MENTION = Pattern.compile(
            "\\b(?:units?|einheit(?:en)?|[cdm]m|ft|usft|feet|inch(?:es)?|(?:milli|[cz]enti)\\p{L}+)\\b");

    private LengthNames() {}

    /** The units that a title or a comment gives for the whole table. */
    static List<String> statedIn(String remark) {
        return Stream.concat(
                        Stream.of(remark.replaceFirst("^[#%/! ]+", "")),
                        STATEMENT.matcher(plain(remark)).results().map(found -> found.group(1)))
                .flatMap(word -> symbol(word).stream())
                .toList();
    }

    /** Whether a remark speaks of units in some other way, which its reader should then look at. */
    static boolean isLeftOpenIn(String remark) {
        return MENTION.matcher(plain(remark)).find() && statedIn(remark).isEmpty();
    }

    private static Map<String, String> symbols(String... lines) {
        Map<String, String> symbols = new HashMap<>();
        for (String line : lines) {
            List<String> names = List.of(line.split(" "));
            names.forEach(name -> symbols.put(name, names.get(0)));
        }
        return symbols;
    }

    /** In small letters, and with the survey foot as one word. */
    static String plain(String text) {
        return SURVEY_FOOT
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .replaceAll("usft");
    }

    /** The symbol that {@link Unit} knows, if the whole text is a length: "metres", "[cm]" or "in ft". */
    static Optional<String> symbol(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
            return Optional.empty();
        }
        Matcher word = ALONE.matcher(plain(text));
        if (!word.matches()) {
            return Optional.empty();
        }
        return ABOVE_DATUM.matcher(word.group(1)).matches()
                ? Optional.of("m")
                : Optional.ofNullable(SYMBOLS.get(word.group(1)));
    }
}
