package org.graphostat.internal.app.guide;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.graphostat.internal.input.Key;
import org.graphostat.internal.input.Normaliser;
import org.graphostat.internal.input.Range;
import org.graphostat.internal.input.Type;
import org.graphostat.internal.kinds.Kinds;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.kind.Kind;
import org.graphostat.text.Units;

/** The JSON Schema of problem files, from the keys that read them. It is draft 7, which editors know best. */
public final class Schema {
    /** A number with a unit or a decimal comma is a text to YAML. */
    private static final String WRITTEN_NUMBER = "^\\s*[-+−–]?[.,]?[0-9]";

    private Schema() {}

    public static String write() {
        JsonObject schema = typed("object");
        schema.addProperty("$schema", "http://json-schema.org/draft-07/schema#");
        schema.addProperty("title", "Graphostat problem");
        schema.add("required", words(List.of("kind")));
        schema.add("properties", object("kind", object("enum", words(Kinds.names()))));
        JsonArray kinds = new JsonArray();
        for (Kind kind : Kinds.all()) {
            List<Key<?>> keys = new ArrayList<>(ProblemFile.keys(kind));
            keys.add(Key.of(Normaliser.SCHEMA_KEY, new Type.Words(), "where an editor finds this schema"));
            kinds.add(when("kind", kind.name(), keys));
        }
        schema.add("allOf", kinds);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    /** The keys that a block has if one of them holds a certain word. */
    private static JsonObject when(String key, String word, List<Key<?>> keys) {
        JsonObject condition = object("properties", object(key, object("const", new JsonPrimitive(word))));
        condition.add("required", words(List.of(key)));
        JsonObject rule = object("if", condition);
        rule.add("then", block(keys));
        return rule;
    }

    private static JsonObject block(List<Key<?>> keys) {
        JsonObject properties = new JsonObject();
        for (Key<?> key : keys) {
            JsonObject property = of(key.type());
            String unit = key.type()
                    .measures()
                    .map(quantity -> quantity.unit(Units.SI))
                    .orElse("");
            property.addProperty("description", key.meaning() + (unit.isEmpty() ? "" : " [" + unit + "]"));
            properties.add(key.name(), property);
        }
        JsonObject block = typed("object");
        block.add("properties", properties);
        block.add(
                "required",
                words(keys.stream().filter(Key::isRequired).map(Key::name).toList()));
        block.addProperty("additionalProperties", false);
        return block;
    }

    private static JsonObject of(Type<?> type) {
        if (type instanceof Type.Amount amount) {
            return number(amount.range());
        } else if (type instanceof Type.Count count) {
            return bounded(typed("integer"), Range.from(count.least(), count.most()));
        } else if (type instanceof Type.Words) {
            return object("type", words(List.of("string", "number")));
        } else if (type instanceof Type.Choice<?> choice) {
            return object("enum", words(choice.words()));
        } else if (type instanceof Type.Flag) {
            return typed("boolean");
        } else if (type instanceof Type.Pair) {
            return list(number(Range.ANY), 2, 2);
        } else if (type instanceof Type.Series<?> series) {
            return series(series);
        } else if (type instanceof Type.Outlines) {
            JsonArray forms = new JsonArray();
            forms.add(series(Type.Outlines.RING));
            forms.add(series(Type.Outlines.RINGS));
            return object("anyOf", forms);
        } else if (type instanceof Type.Named<?> named) {
            JsonObject block = typed("object");
            block.add("additionalProperties", of(named.item()));
            return block;
        } else if (type instanceof Type.Keys keys) {
            return block(keys.keys());
        } else if (type instanceof Type.Variants variants) {
            return variants(variants.variants());
        }
        return new JsonObject();
    }

    private static JsonObject series(Type.Series<?> series) {
        JsonObject list = list(of(series.item()), series.least(), series.most());
        if (series.item() instanceof Type.Pair) {
            // Points may also be WKT, a file's name, or {file: name, unit: mm}.
            list.add("type", words(List.of("array", "string", "object")));
            list.add("properties", block(Key.FILE_KEYS).get("properties"));
            list.add("required", words(List.of("file")));
            list.addProperty("additionalProperties", false);
        }
        return list;
    }

    private static JsonObject variants(List<Type.Variant> variants) {
        JsonObject block = typed("object");
        block.add("required", words(List.of("type")));
        block.add(
                "properties",
                object(
                        "type",
                        object(
                                "enum",
                                words(variants.stream().map(Type.Variant::type).toList()))));
        JsonArray rules = new JsonArray();
        for (Type.Variant variant : variants) {
            rules.add(when("type", variant.type(), variant.withType()));
        }
        block.add("allOf", rules);
        return block;
    }

    private static JsonObject number(Range range) {
        JsonObject number = object("type", words(List.of("number", "string")));
        number.addProperty("pattern", WRITTEN_NUMBER);
        return bounded(number, range);
    }

    private static JsonObject bounded(JsonObject number, Range range) {
        if (range.low() > -Range.LARGEST) {
            number.addProperty(range.open() ? "exclusiveMinimum" : "minimum", range.low());
        }
        if (range.high() < Range.LARGEST) {
            number.addProperty(range.open() ? "exclusiveMaximum" : "maximum", range.high());
        }
        return number;
    }

    private static JsonObject list(JsonObject item, int least, int most) {
        JsonObject list = typed("array");
        list.add("items", item);
        list.addProperty("minItems", least);
        list.addProperty("maxItems", most);
        return list;
    }

    private static JsonObject typed(String type) {
        return object("type", new JsonPrimitive(type));
    }

    private static JsonObject object(String name, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(name, value);
        return object;
    }

    private static JsonArray words(List<String> words) {
        JsonArray array = new JsonArray();
        words.forEach(array::add);
        return array;
    }
}
