package org.graphostat.internal.app.exercise;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphostat.internal.input.Amounts;
import org.graphostat.internal.input.Spreadsheet;

/** An arrow or a word that stands for the sign of a force or a turn: 33,8 ↑ or 214 kNm clockwise. */
enum Sense {
    UPRIGHT(
            "reaction\\..+\\.y|reaction_\\d+|resultant_y",
            "[↑⬆⇧]|up(?:wards?)?|nach oben|aufwärts",
            "[↓⬇⇩]|down(?:wards?)?|nach unten|abwärts"),
    LEVEL("reaction\\..+\\.x|resultant_x", "[→➡⇨]|(?:to the )?right|nach rechts", "[←⬅⇦]|(?:to the )?left|nach links"),
    TURNING(
            "moment|fixing_moment_\\d+|resultant_angle|principal_angle",
            "[↺⟲↶]|[ac]cw|(?:anti|counter)[- ]?clockwise|linksdrehend|gegen den uhrzeigersinn",
            "[↻⟳↷]|cw|clockwise|rechtsdrehend|im uhrzeigersinn");

    /** The keys of the results whose sign is known to mean this. */
    private final String keys;

    private final Pattern words;

    Sense(String keys, String positive, String negative) {
        this.keys = keys;
        words = Pattern.compile("(?iu)[(\\[]?(?:(?<plus>" + word(positive) + ")|" + word(negative) + ")\ufe0f?[)\\]]?");
    }

    /** An arrow may touch a unit; a word may not. */
    private static String word(String choices) {
        return "(?:(?<!\\p{L})|(?!\\p{L}))(?:" + choices + ")(?:(?!\\p{L})|(?<!\\p{L}))";
    }

    /** A cell's value, with the sign that its arrow or word stands for, if it has one. */
    static double read(Spreadsheet.Row row, Columns.Place place, Question question) throws Amounts.Unreadable {
        String cell = row.cell(place.column());
        for (Sense sense : values()) {
            Matcher found = sense.words.matcher(cell);
            if (found.find() && (found.start() == 0 || found.end() == cell.length())) {
                if (!question.key().matches(sense.keys)) {
                    throw new Amounts.Unreadable(
                            "that direction does not tell this result's sign; write the number with its sign");
                }
                String rest = cell.substring(0, found.start()).replaceFirst(", *$", "") + cell.substring(found.end());
                double size = Figures.read(row, rest, place.unit(), question.unit());
                if (size < 0) {
                    throw new Amounts.Unreadable("its minus may repeat the direction or reverse it; keep one");
                }
                return found.group("plus") == null ? 0 - size : size;
            }
        }
        return Figures.read(row, cell, place.unit(), question.unit());
    }
}
