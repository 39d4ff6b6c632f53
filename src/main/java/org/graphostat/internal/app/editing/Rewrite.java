package org.graphostat.internal.app.editing;

import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.ListEdits;
import org.graphostat.internal.input.Node;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Position;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;

/** A text that is changed in several steps, and read again after each. */
final class Rewrite {
    private final PointFiles files;
    private ProblemFile.Outline outline;

    Rewrite(ProblemFile.Outline outline, PointFiles files) {
        this.outline = outline;
        this.files = files;
    }

    Source source() {
        return outline.source();
    }

    String text() {
        return source().text();
    }

    Structure structure() {
        return new Structure(outline);
    }

    ProblemFile problem() {
        return ProblemFile.read(text(), files);
    }

    static String pair(double x, double y) {
        return "[" + Source.spelt(x) + ", " + Source.spelt(y) + "]";
    }

    static String pair(Point point) {
        return pair(point.x(), point.y());
    }

    /** A single value, with the blocks above it if they are absent. */
    void set(String path, double number) {
        take(source().setting(path, Source.spelt(number)));
    }

    void append(String list, String item) {
        insert(list, Integer.MAX_VALUE, item);
    }

    void insert(String list, int index, String item) {
        if (isAbsent(list)) {
            create(list, List.of(item), false, "");
        } else {
            take(edits().inserting(list, index, item));
        }
    }

    /** A value under a name of the user's, in place of what that had. */
    void put(String block, String name, String value) {
        String entry = Source.quoted(name) + ": " + value;
        if (isAbsent(block)) {
            create(block, List.of(entry), true, "");
        } else if (structure().names(block).contains(name)) {
            take(edits().replacing(block, name, value));
        } else {
            take(edits().inserting(block, Integer.MAX_VALUE, entry));
        }
    }

    /** A new list, or a block of {@code named} items, ahead of the key {@code before} if that is there. */
    void create(String path, List<String> items, boolean named, String before) {
        String block = parent(path);
        String flow = (named ? "{" : "[") + String.join(", ", items) + (named ? "}" : "]");
        if (!(source().at(block).orElse(null) instanceof Node.Mapping)) {
            take(source().setting(path, flow));
            return;
        }
        // Numbers and points are short enough to share a line.
        boolean brief = edits().isFlow(block) || (!named && items.get(0).matches("[-\\[\\]\\d., ]+"));
        String line = named ? "\n  " : "\n  - ";
        int index = structure().names(block).contains(before) ? edits().indexOf(block, before) : Integer.MAX_VALUE;
        take(edits().inserting(
                        block, index, last(path) + ":" + (brief ? " " + flow : line + String.join(line, items))));
    }

    /** Takes out an item or a key, if it is there; and its list or block too, if nothing else is in that. */
    void remove(String path, String name) {
        List<String> names = structure().names(path);
        if (names.equals(List.of(name)) && !path.isEmpty()) {
            remove(parent(path), last(path));
        } else if (names.contains(name)) {
            take(edits().removing(path, name));
        }
    }

    /** Makes a block of the file the one item of a list. */
    void enlist(String block, String list) {
        take(edits().listing(block, list));
    }

    /** A key with nothing after it is taken out, to be written anew. */
    private boolean isAbsent(String path) {
        if (source().at(path).orElse(null) instanceof Node.Scalar word
                && word.text().matches("|null|~")) {
            remove(parent(path), last(path));
        }
        return source().at(path).isEmpty();
    }

    private ListEdits edits() {
        return new ListEdits(source());
    }

    private void take(String text) {
        try {
            outline = ProblemFile.outline(text, files);
        } catch (BadInput e) {
            throw new BadInput(
                    Position.START,
                    "another part shares a number with this one, by an anchor & and an alias *; change it in the text");
        }
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    static String last(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
