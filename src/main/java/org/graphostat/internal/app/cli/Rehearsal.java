package org.graphostat.internal.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.graphostat.internal.app.guide.Example;

/** Draws a problem of each kind, so that Java can list the classes for the {@link ClassArchive}. */
final class Rehearsal {
    private Rehearsal() {}

    /** The argument is a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Main.prepare();
        Path folder = Path.of(arguments[0]);
        Set<String> kinds = new HashSet<>();
        for (Example example : Example.all()) {
            if (kinds.add(example.kind()) || example.name().contains("loaded-embankment")) {
                Files.writeString(
                        folder.resolve(kinds.size() + example.name().replace('/', '-') + ".yaml"), example.text());
            }
        }
        PrintWriter unseen = new PrintWriter(Writer.nullWriter());
        Main.run(unseen, unseen, "draw", folder.toString(), "--tables");
        // Most runs replace older outputs, and first make sure that they are ours.
        Path edited = folder.resolve("edited.yaml");
        for (int height = 5; height <= 6; height++) {
            Files.writeString(
                    edited,
                    "{kind: earth-pressure, wall: {height: " + height + "}, soil: {unit_weight: 18, friction: 30}}");
            Main.run(unseen, unseen, "draw", edited.toString(), "-o", folder.toString(), "--format", "svg,json");
        }
    }
}
