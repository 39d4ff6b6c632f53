package org.graphostat.internal.app.web;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.Source;

/** An answer to a page, as a JSON object. The page's script {@code client.js} has the types. */
final class Reply {
    /** Writes the members of an object. */
    @FunctionalInterface
    interface Members {
        void write(JsonWriter json) throws IOException;
    }

    /** What a message calls a text that has no file. */
    private static final String NAME = "problem.yaml";

    private Reply() {}

    /** Bad input is an answer too: the message that {@code draw} prints, and each fault with its line. */
    static String of(Members members) {
        try {
            return object(members);
        } catch (BadInput e) {
            return refusal(e);
        } catch (RuntimeException e) {
            return refusal(BadInput.breakdown(e));
        }
    }

    private static String refusal(BadInput bad) {
        return object(json -> {
            json.name("error").value(bad.describe(NAME));
            faults(json, bad.faults());
        });
    }

    static void faults(JsonWriter json, List<BadInput.Fault> faults) throws IOException {
        json.name("faults").beginArray();
        for (BadInput.Fault fault : faults.stream().distinct().toList()) {
            json.beginObject();
            json.name("line").value(fault.position().line());
            json.name("message").value(fault.message());
            json.endObject();
        }
        json.endArray();
    }

    /** Without the noise of rounding. */
    static void number(JsonWriter json, String name, double value) throws IOException {
        json.name(name).jsonValue(Source.spelt(value));
    }

    private static String object(Members members) {
        StringWriter out = new StringWriter();
        try {
            JsonWriter json = new JsonWriter(out).beginObject();
            members.write(json);
            json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
