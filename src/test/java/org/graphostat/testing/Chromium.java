package org.graphostat.testing;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.graphostat.geometry.Point;

/** A headless Chromium of our own with one tab, worked through its DevTools protocol with real pointers and keys. */
public final class Chromium implements AutoCloseable {
    private static final Gson JSON = new Gson();
    private static final int SHIFT = 8;
    private static final int PATIENCE_SECONDS = 60;

    /** What the pages' scripts have thrown. */
    public final List<String> errors = new ArrayList<>();

    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final Process process;
    private final WebSocket socket;
    private String session;
    private int calls;

    /** {@code command} starts the browser, as {@link Programs#chromiumCommand} gives it. */
    public Chromium(List<String> command) throws IOException {
        List<String> whole = new ArrayList<>(command);
        whole.addAll(List.of("--remote-debugging-port=0", "about:blank"));
        process = new ProcessBuilder(whole).redirectErrorStream(true).start();
        BufferedReader log = process.inputReader();
        String line = log.lines()
                .filter(one -> one.startsWith("DevTools listening on "))
                .findFirst()
                .orElseThrow();
        // A full pipe would stop the browser.
        Thread drain = new Thread(() -> discard(log));
        drain.setDaemon(true);
        drain.start();
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(line.substring(line.indexOf("ws://"))), new Listener())
                .join();
        JsonElement tab =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .getAsString();
        call("Runtime.enable", Map.of());
        size(1440, 850, false);
    }

    private static void discard(BufferedReader log) {
        try {
            log.lines().forEach(line -> {});
        } catch (UncheckedIOException ended) {
            // The browser has gone.
        }
    }

    public void size(int width, int height, boolean phone) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", phone));
        call("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
    }

    /** Loads a page afresh, and waits until its engine has drawn. */
    public void open(Path page) {
        open(page.toUri().toString());
    }

    public void open(String address) {
        load(address);
        await("document.body?.classList.contains('live')");
    }

    public void load(String address) {
        call("Page.navigate", Map.of("url", "about:blank"));
        await("location.href === 'about:blank'");
        call("Page.navigate", Map.of("url", address));
        await("location.href !== 'about:blank' && document.readyState === 'complete'");
    }

    /** The value of an expression, or of the promise that it gives. Each {@code %s} stands for a value as JSON. */
    public JsonElement value(String expression, Object... values) {
        Object[] spelt = List.of(values).stream().map(JSON::toJson).toArray();
        JsonObject answer = call(
                "Runtime.evaluate",
                Map.of("expression", expression.formatted(spelt), "awaitPromise", true, "returnByValue", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(expression + ": " + answer.get("result"));
        }
        return answer.getAsJsonObject("result").get("value");
    }

    public String text(String expression, Object... values) {
        return value(expression, values).getAsString();
    }

    public double number(String expression, Object... values) {
        return value(expression, values).getAsDouble();
    }

    public boolean holds(String condition, Object... values) {
        return value("Boolean(" + condition + ")", values).getAsBoolean();
    }

    public void await(String condition, Object... values) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!holds(condition, values)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("never: " + condition + "; errors: " + errors);
            }
            next(20);
        }
    }

    /** The middle of the first element that a selector finds, in pixels of the window. */
    public Point middle(String selector) {
        String box = "document.querySelector(%1$s).getBoundingClientRect()";
        value("document.querySelector(%s).scrollIntoView({block: 'nearest', inline: 'nearest'})", selector);
        return new Point(
                number(box + ".x + " + box + ".width / 2", selector),
                number(box + ".y + " + box + ".height / 2", selector));
    }

    public void click(String selector) {
        Point at = middle(selector);
        drag(at, at, false);
    }

    public void drag(Point from, Point to, boolean shift) {
        mouse("mousePressed", from, shift);
        mouse("mouseMoved", to, shift);
        mouse("mouseReleased", to, shift);
    }

    public void mouse(String type, Point at, boolean shift) {
        call(
                "Input.dispatchMouseEvent",
                Map.of(
                        "type",
                        type,
                        "x",
                        at.x(),
                        "y",
                        at.y(),
                        "button",
                        "left",
                        "buttons",
                        type.equals("mouseReleased") ? 0 : 1,
                        "clickCount",
                        1,
                        "modifiers",
                        shift ? SHIFT : 0));
    }

    public void swipe(Point from, Point to) {
        call("Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(finger(from))));
        for (Point at : List.of(from.plus(from.to(to).times(0.5)), to)) {
            call("Input.dispatchTouchEvent", Map.of("type", "touchMove", "touchPoints", List.of(finger(at))));
        }
        call("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    private static Map<String, Double> finger(Point at) {
        return Map.of("x", at.x(), "y", at.y());
    }

    public void press(String key) {
        for (String type : List.of("keyDown", "keyUp")) {
            call("Input.dispatchKeyEvent", Map.of("type", type, "key", key));
        }
    }

    /** Types over all that a field holds. */
    public void type(String selector, String text) {
        value("document.querySelector(%1$s).focus(); document.querySelector(%1$s).select()", selector);
        call("Input.insertText", Map.of("text", text));
    }

    public JsonObject call(String method, Map<String, ?> parameters) {
        JsonObject request = new JsonObject();
        request.addProperty("id", ++calls);
        request.addProperty("method", method);
        request.addProperty("sessionId", session);
        request.add("params", JSON.toJsonTree(parameters));
        socket.sendText(JSON.toJson(request), true).join();
        while (true) {
            JsonObject message = next(1000L * PATIENCE_SECONDS);
            if (message == null || message.has("error")) {
                throw new AssertionError(method + ": " + message);
            } else if (message.has("id")) {
                return message.getAsJsonObject("result");
            }
        }
    }

    private JsonObject next(long milliseconds) {
        try {
            String message = messages.poll(milliseconds, TimeUnit.MILLISECONDS);
            if (message != null && message.startsWith("{\"method\":\"Runtime.exceptionThrown\"")) {
                errors.add(message);
            }
            return message == null ? null : JsonParser.parseString(message).getAsJsonObject();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = new ArrayList<>(process.descendants().toList());
        all.add(process.toHandle());
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                messages.add(parts.toString());
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
