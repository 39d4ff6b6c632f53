package org.graphostat.internal.render.export;

import java.util.ArrayDeque;
import java.util.Deque;

/** XML as text, with an element to a line. */
final class Markup implements Tags {
    static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private final StringBuilder out = new StringBuilder(1 << 15);
    private final Deque<String> opened = new ArrayDeque<>();

    /** Whether the last start tag may still get attributes. */
    private boolean inTag;

    @Override
    public Tags open(String name) {
        enter();
        // A line break inside a text would be a space.
        out.append(name.equals("tspan") || opened.isEmpty() ? "<" : "\n<").append(name);
        opened.push(name);
        inTag = true;
        return this;
    }

    @Override
    public Tags set(String name, String value) {
        out.append(' ').append(name).append("=\"");
        // Most of a file is paths, which hold only numbers.
        (name.equals("d") ? out.append(value) : escaped(value, out)).append('"');
        return this;
    }

    @Override
    public Tags text(String letters) {
        enter();
        escaped(letters, out);
        return this;
    }

    @Override
    public Tags close() {
        String name = opened.pop();
        if (inTag) {
            out.append("/>");
        } else {
            out.append("</").append(name).append('>');
        }
        inTag = false;
        return this;
    }

    private void enter() {
        if (inTag) {
            out.append('>');
        }
        inTag = false;
    }

    private static StringBuilder escaped(String text, StringBuilder out) {
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            String entity = switch (text.charAt(i)) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> "&quot;";
                case '\'' -> "&apos;";
                default -> null;
            };
            if (entity != null) {
                out.append(text, done, i).append(entity);
                done = i + 1;
            }
        }
        return out.append(text.substring(done));
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
