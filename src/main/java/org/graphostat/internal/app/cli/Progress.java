package org.graphostat.internal.app.cli;

import java.io.Console;
import java.io.PrintWriter;

/** A bar on the terminal's last line. Where output goes to a file or a pipe, it stays silent. */
final class Progress {
    private static final int WIDTH = 30;
    private static final int FEW = 4;

    private final PrintWriter terminal;
    private final int total;
    private final boolean shown;
    private int done;
    private int length;

    Progress(PrintWriter terminal, int total) {
        this(terminal, total, total > FEW && isTerminal());
    }

    Progress(PrintWriter terminal, int total, boolean shown) {
        this.terminal = terminal;
        this.total = total;
        this.shown = shown;
    }

    /** Java 22 to 24 have a console even in a pipe, and tell by a method that Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    void advance() {
        done++;
        if (shown) {
            int filled = WIDTH * done / total;
            String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
            length = bar.length();
            terminal.print("\r" + bar);
            terminal.flush();
        }
    }

    /** Makes way for other output. */
    void clear() {
        if (length > 0) {
            terminal.print("\r" + " ".repeat(length) + "\r");
            terminal.flush();
            length = 0;
        }
    }
}
