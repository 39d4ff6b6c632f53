package org.graphostat.internal.app.exercise;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphostat.internal.input.Unit;

/** Finds the question that some words stand for: its key, or a worksheet's label, with or without a unit. */
final class Headings {
    /** A unit after a label: in brackets, or as on the worksheet, or after "in" or a slash. */
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.{1,200}?)(?: in | / |[:,]? *[\\[(]|[:,]? +)([^\\s\\[(]{1,20}?)[\\])]?[ ?:*]*");

    private static final int MOST_PIECES = 4;

    /** A question by its number, and the unit that was named with it, if any. */
    record Match(int question, String unit) {}

    private final List<Question> questions;

    Headings(List<Question> questions) {
        this.questions = questions;
    }

    Optional<Match> match(String words) {
        String plain = words.replaceFirst("^'", "").replaceFirst("^[Qq]?\\d{1,2}[.):] +", "");
        Optional<Match> whole = named(plain, "");
        Matcher parts = WITH_UNIT.matcher(plain);
        if (whole.isPresent() || !parts.matches()) {
            return whole;
        }
        String unit = parts.group(2);
        return unit.matches("°|%|deg|degrees|rad|gon") || Unit.parse(unit).isPresent()
                ? named(parts.group(1), unit)
                : Optional.empty();
    }

    /** How many cells from {@code first} on are one label that was cut at its commas; 1 if none is. */
    int pieces(List<String> cells, int first) {
        for (int end = first + 1;
                end < Math.min(cells.size(), first + MOST_PIECES)
                        && !cells.get(first).isEmpty()
                        && !cells.get(end).isEmpty()
                        && match(cells.get(end)).isEmpty();
                end++) {
            if (match(String.join(", ", cells.subList(first, end + 1))).isPresent()) {
                return end + 1 - first;
            }
        }
        return 1;
    }

    /** The cells with so many from {@code first} on put together again. */
    static List<String> joined(List<String> cells, int first, int pieces) {
        List<String> joined = new ArrayList<>(cells.subList(0, first));
        joined.add(String.join(", ", cells.subList(first, first + pieces)));
        joined.addAll(cells.subList(first + pieces, cells.size()));
        return joined;
    }

    private Optional<Match> named(String words, String unit) {
        return named(words, unit, Question::names).or(() -> named(words, unit, Question::aliases));
    }

    /** Words that fit two questions alike stand for neither. */
    private Optional<Match> named(String words, String unit, Function<Question, List<String>> names) {
        for (UnaryOperator<String> spelling : List.<UnaryOperator<String>>of(String::strip, Headings::loose)) {
            String wanted = spelling.apply(words);
            int[] found = IntStream.range(0, questions.size())
                    .filter(i ->
                            names.apply(questions.get(i)).stream().map(spelling).anyMatch(wanted::equals))
                    .toArray();
            if (found.length == 1 && !wanted.isEmpty()) {
                return Optional.of(new Match(found[0], unit));
            }
        }
        return Optional.empty();
    }

    /** Without what is lost in typing: case, spaces, punctuation and lowered figures. Bar 1-12 stays apart from 11-2. */
    private static String loose(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)[^\\p{L}\\d%]+(?=\\d)", "#")
                .replaceAll("[^\\p{L}\\d%#]", "");
    }
}
