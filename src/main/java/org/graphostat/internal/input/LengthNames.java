package org.graphostat.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    private LengthNames() {}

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
        return SURVEY_FOOT.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("usft");
    }

    /** The symbol that {@link Unit} knows, if the whole text is a length: "metres", "[cm]" or "in ft". */
    static Optional<String> symbol(String text) {
        Matcher word = ALONE.matcher(plain(text));
        if (!word.matches()) {
            return Optional.empty();
        }
        return ABOVE_DATUM.matcher(word.group(1)).matches()
                ? Optional.of("m")
                : Optional.ofNullable(SYMBOLS.get(word.group(1)));
    }
}
