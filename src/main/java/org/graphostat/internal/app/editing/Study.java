package org.graphostat.internal.app.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.input.Source;
import org.graphostat.internal.kinds.ProblemFile;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.text.Text;

/** A text with the report to show for it: its solution, or a sketch of what it gives. Immutable. */
public final class Study {
    /** What reading and solving a text came to. */
    private record Reading(
            ProblemFile.Outline outline,
            PointFiles files,
            Optional<ProblemFile> problem,
            Optional<Report> solution,
            List<BadInput.Fault> faults) {}

    private final Reading reading;
    private final boolean building;
    private final boolean tracing;

    /** The sketch's frame; none while the solution itself is shown. */
    private final Optional<Room> room;

    private final List<Text> lacks;
    private final Report report;

    private Study(Reading reading, boolean building, Optional<Room> before, boolean traced) {
        this.reading = reading;
        this.building = building;
        if (!building && reading.solution().isPresent()) {
            tracing = false;
            room = Optional.empty();
            lacks = List.of();
            report = reading.solution().get();
            return;
        }
        Structure given = writtenOut(reading);
        List<Point> places = given.places();
        List<Text> counted = reading.faults().isEmpty() ? List.of() : Lacks.of(given);
        if (reading.solution().isEmpty() && places.isEmpty() && counted.isEmpty()) {
            throw new BadInput(reading.faults());
        }
        lacks = counted.isEmpty()
                ? reading.faults().stream()
                        .limit(1)
                        .map(fault -> Text.verbatim(sentence(fault.message())))
                        .toList()
                : counted;
        tracing = traced || Lacks.isUntraced(given);
        Room frame = before.filter(kept -> kept.suits(places)).orElseGet(() -> {
            List<Point> all = new ArrayList<>(places);
            Sketch.backdrop(given, reading.solution()).ifPresent(solved -> all.addAll(Sketch.extent(solved)));
            return Room.around(all);
        });
        room = Optional.of(frame);
        report = Sketch.of(given, frame, reading.solution(), lacks);
    }

    /**
     * Reads and solves a text.
     *
     * @throws BadInput if not even a sketch can be made of it
     */
    public static Study of(String text, PointFiles files) {
        return new Study(read(text, files), false, Optional.empty(), false);
    }

    /** The study of a changed text. A sketch keeps its frame for as long as the structure fits into that. */
    public Study edited(String text) {
        return edited(text, reading.files());
    }

    /** The same, where the files that it names are to be found anew. */
    public Study edited(String text, PointFiles files) {
        Reading next = read(text, files);
        boolean alike = next.outline().keys().equals(reading.outline().keys());
        return new Study(next, building, room.filter(kept -> alike), tracing && building && alike);
    }

    /** The same text, not solved again. While {@code building}, it is shown as a sketch even if it has a solution. */
    public Study building(boolean wanted) {
        return wanted == building ? this : new Study(reading, wanted, room, false);
    }

    public String text() {
        return source().text();
    }

    public Source source() {
        return reading.outline().source();
    }

    /** What to show. A sketch has one view and no steps; it has the solution's results, or its lacks as warnings. */
    public Report report() {
        return report;
    }

    public boolean isSketch() {
        return room.isPresent();
    }

    /** The whole construction, if the text has no faults. */
    public Optional<Report> solution() {
        return reading.solution();
    }

    /** The problem that was solved, if one was. */
    public Optional<ProblemFile> problem() {
        return reading.problem();
    }

    /** Why there is no solution, line by line. */
    public List<BadInput.Fault> faults() {
        return reading.faults();
    }

    /** The same for someone who builds, in sentences. */
    public List<Text> lacks() {
        return lacks;
    }

    /** {@link Tool#MOVE}, and the tools that suit this problem. */
    public List<Tool> tools() {
        return Tool.offered(new Structure(reading.outline()));
    }

    /** Whether its outline is being drawn from nothing, corner after corner. */
    boolean isTracing() {
        return tracing;
    }

    Rewrite rewrite() {
        return new Rewrite(reading.outline(), reading.files());
    }

    /** The study at one moment of a drag: constructed but not computed, and in the same frame whatever leaves that. */
    Drag.Moment moving(String text) {
        if (reading.problem().isEmpty()) {
            Structure given = new Structure(ProblemFile.outline(text, reading.files()));
            return new Drag.Moment(given.source(), Sketch.of(given, room.orElseThrow(), Optional.empty(), lacks));
        }
        ProblemFile moved = reading.problem().get().rewritten(text);
        Report drawn = moved.redrawn(reading.solution().orElseThrow());
        return new Drag.Moment(
                moved.source(),
                room.map(frame -> Sketch.of(new Structure(outline(moved)), frame, Optional.of(drawn), lacks))
                        .orElse(drawn));
    }

    private static Reading read(String text, PointFiles files) {
        try {
            ProblemFile problem = ProblemFile.read(text, files);
            return new Reading(outline(problem), files, Optional.of(problem), Optional.of(problem.solve()), List.of());
        } catch (BadInput e) {
            return new Reading(ProblemFile.outline(text, files), files, Optional.empty(), Optional.empty(), e.faults());
        }
    }

    private static ProblemFile.Outline outline(ProblemFile problem) {
        return new ProblemFile.Outline(problem.source(), ProblemFile.keys(problem.kind()), problem.units());
    }

    private static Structure writtenOut(Reading reading) {
        Rewrite text = new Rewrite(reading.outline(), reading.files());
        try {
            Shorthand.truss(text);
            return text.structure();
        } catch (BadInput e) {
            // The faults say what is wrong with it.
            return new Structure(reading.outline());
        }
    }

    private static String sentence(String message) {
        return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".";
    }
}
