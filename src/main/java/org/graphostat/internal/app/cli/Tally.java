package org.graphostat.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.text.Language;
import org.graphostat.text.Text;
import org.graphostat.text.Units;

/** Counts how the problems of a run have ended, for its exit status and its last line. */
final class Tally {
    private final boolean several;
    private int drawn;
    private int warned;
    private int unconfirmed;
    private int refused;

    /** Begins with the files and folders that were refused before any was drawn. */
    Tally(boolean several, int refused) {
        this.several = several;
        this.refused = refused;
    }

    /** Whether the run is of a folder or of several files. */
    boolean ofSeveral() {
        return several;
    }

    void add(Status status, boolean withWarnings) {
        refused += status == Status.REFUSED ? 1 : 0;
        drawn += status == Status.REFUSED ? 0 : 1;
        unconfirmed += status == Status.UNCONFIRMED ? 1 : 0;
        warned += withWarnings ? 1 : 0;
    }

    Status status() {
        if (refused > 0) {
            return Status.REFUSED;
        }
        return unconfirmed > 0 ? Status.UNCONFIRMED : Status.DRAWN;
    }

    /** One line; none for a single file, or where the errors are all that there is to tell. */
    String summary(Language language) {
        if (!several || drawn == 0) {
            return "";
        }
        List<Text> parts = new ArrayList<>();
        count(parts, "run.drawn", drawn);
        count(parts, "run.warned", warned);
        count(parts, "run.unconfirmed", unconfirmed);
        count(parts, "run.refused", refused);
        return Text.join(", ", parts).plain(language, Units.SI) + "\n";
    }

    private static void count(List<Text> parts, String phrase, int count) {
        if (count > 0) {
            parts.add(Text.key(phrase, Text.verbatim(Integer.toString(count))));
        }
    }
}
