package org.graphostat.internal.app.editing;

import java.util.ArrayDeque;
import java.util.Deque;

/** A text, and the way back and forth through its changes. */
public final class History {
    private static final int MOST_UNDONE = 500;

    private final Deque<String> past = new ArrayDeque<>();
    private final Deque<String> future = new ArrayDeque<>();
    private String text;

    public History(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** A change that can be undone by itself. */
    public void change(String changed) {
        if (!changed.equals(text)) {
            past.push(text);
            if (past.size() > MOST_UNDONE) {
                past.removeLast();
            }
            amend(changed);
        }
    }

    /** A change that is undone together with the last one, as the letters of a word are. */
    public void amend(String changed) {
        text = changed;
        future.clear();
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            future.push(text);
            text = past.pop();
        }
    }

    public void redo() {
        if (canRedo()) {
            past.push(text);
            text = future.pop();
        }
    }
}
