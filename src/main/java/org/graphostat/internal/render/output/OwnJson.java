package org.graphostat.internal.render.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A JSON file of results, known by its layout and by having no key but ours. Scripts read these files, so they carry no
 * seal.
 *
 * @param columns the column keys of each table
 */
record OwnJson(String title, Findings findings, Map<String, List<String>> columns) {
    /** The keys that every release writes, and those that came later. */
    private static final Set<String> KEYS =
            Set.of("format", "kind", "title", "units", "results", "claims", "tables", "steps", "warnings");

    private static final Set<String> LATER_KEYS = Set.of("notes");
    private static final Set<String> RESULT_KEYS = Set.of("drawn", "computed", "unit", "how", "unchecked");

    /** Empty if the file is not ours. */
    static Optional<OwnJson> read(byte[] file) {
        String text = new String(file, UTF_8).replace("\r\n", "\n");
        if (!text.startsWith("{\n  \"format\": 1,\n  \"kind\": \"") || !text.endsWith("\n}\n")) {
            return Optional.empty();
        }
        try {
            return read(JsonParser.parseString(text).getAsJsonObject());
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            // Gson's ways of saying that a value is not of the type asked for.
            return Optional.empty();
        }
    }

    private static Optional<OwnJson> read(JsonObject json) {
        Set<String> keys = new HashSet<>(json.keySet());
        keys.removeAll(LATER_KEYS);
        if (!keys.equals(KEYS)) {
            return Optional.empty();
        }
        Map<String, Double> values = new HashMap<>();
        for (Map.Entry<String, JsonElement> entry :
                json.get("results").getAsJsonObject().entrySet()) {
            JsonObject result = entry.getValue().getAsJsonObject();
            if (!RESULT_KEYS.containsAll(result.keySet()) || !result.has("drawn") || !result.has("computed")) {
                return Optional.empty();
            }
            JsonElement value = result.get(result.get("drawn").isJsonNull() ? "computed" : "drawn");
            values.put(entry.getKey(), value.isJsonNull() ? Double.POSITIVE_INFINITY : value.getAsDouble());
        }
        Map<String, List<String>> columns = new HashMap<>();
        for (Map.Entry<String, JsonElement> table :
                json.get("tables").getAsJsonObject().entrySet()) {
            JsonElement names = table.getValue().getAsJsonObject().get("columns");
            if (names == null) {
                return Optional.empty();
            }
            columns.put(
                    table.getKey(),
                    names.getAsJsonArray().asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
        }
        return Optional.of(new OwnJson(json.get("title").getAsString(), new Findings(values), columns));
    }
}
