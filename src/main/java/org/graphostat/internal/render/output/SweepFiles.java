package org.graphostat.internal.render.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Stream;
import org.graphostat.internal.render.export.Seal;

/**
 * Knows a sweep's table from one with remarks of the user's. Its notes are free text, so its chart vouches for them:
 * the first half of that edition sums what is shown, and the second the table as it was written.
 */
public final class SweepFiles {
    private static final int HALF = 4;

    private SweepFiles() {}

    /** The chart's seal. */
    public static Seal seal(Seal shown, String table) {
        return new Seal(
                shown.edition().substring(0, HALF) + Seal.of(table).edition().substring(HALF));
    }

    static boolean showTheSame(Seal one, Seal other) {
        return one.edition().regionMatches(0, other.edition(), 0, HALF);
    }

    /** Whether an old table has no notes but those of the {@code fresh} one, or is as a chart beside it says. */
    public static boolean isOurs(Stem stem, byte[] old, String fresh) {
        return OwnTables.isSweep(old)
                && (OwnTables.notes(fresh.getBytes(UTF_8)).containsAll(OwnTables.notes(old))
                        || Stream.of(Format.SVG, Format.PNG, Format.PDF)
                                .flatMap(format ->
                                        Provenance.read(stem.with(format.ending())).flatMap(Seal::in).stream())
                                .anyMatch(chart -> chart.seal()
                                        .edition()
                                        .endsWith(Seal.sum(old).substring(HALF))));
    }
}
