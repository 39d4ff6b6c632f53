package org.graphostat.internal.mechanics.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphostat.text.Text;

/**
 * Results that are read together. Files for programs keep the order of the computed values; a reader gets them in groups.
 *
 * @param heading empty for the governing results, which come first
 * @param keys in the order of reading. One that the problem lacks is passed over, and {@code bar.*} means all that begin so
 */
public record ResultGroup(Optional<Text> heading, List<String> keys) {
    public ResultGroup {
        keys = List.copyOf(keys);
    }

    /** The few results that answer the problem's question. */
    public static ResultGroup governing(String... keys) {
        return new ResultGroup(Optional.empty(), List.of(keys));
    }

    /** A group under the phrase with this key. */
    public static ResultGroup of(String phrase, String... keys) {
        return new ResultGroup(Optional.of(Text.key(phrase)), List.of(keys));
    }

    /** A group with the results that it has in one report. */
    public record Filled(Optional<Text> heading, List<Result> results) {}

    /** Each result goes to the first group that names it, and the rest to a last one. No group is left empty. */
    public static List<Filled> fill(List<ResultGroup> groups, List<Result> results) {
        Map<String, Result> left = new LinkedHashMap<>();
        for (Result result : results) {
            left.put(result.topic().key(), result);
        }
        List<Filled> filled = new ArrayList<>();
        for (ResultGroup group : groups) {
            List<Result> own = new ArrayList<>();
            for (String key : group.keys()) {
                for (String name : key.endsWith("*") ? beginning(key, left.keySet()) : List.of(key)) {
                    Result result = left.remove(name);
                    if (result != null) {
                        own.add(result);
                    }
                }
            }
            if (!own.isEmpty()) {
                filled.add(new Filled(group.heading(), own));
            }
        }
        if (!left.isEmpty()) {
            filled.add(new Filled(
                    Optional.of(Text.key(filled.isEmpty() ? "sheet.results" : "sheet.further")),
                    List.copyOf(left.values())));
        }
        return filled;
    }

    private static List<String> beginning(String pattern, Set<String> keys) {
        String start = pattern.substring(0, pattern.length() - 1);
        return keys.stream().filter(key -> key.startsWith(start)).toList();
    }
}
