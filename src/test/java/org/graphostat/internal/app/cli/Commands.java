package org.graphostat.internal.app.cli;

import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine;

/** Lets tests in other packages see every command and option. */
public final class Commands {
    private Commands() {}

    public static CommandLine all() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.whole(nowhere, nowhere);
    }
}
