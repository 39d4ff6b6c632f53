package org.graphostat.construction;

import java.util.List;
import java.util.Optional;
import org.graphostat.text.Text;

/**
 * A finished construction. It knows nothing of paper or colour.
 *
 * @param subject what was constructed, and by which method
 * @param views the panels, the main one first
 * @param notes what a reader of the results must know, though nothing is amiss
 */
public record Construction(
        Text subject,
        List<View> views,
        List<Text> steps,
        List<Measure> measures,
        List<Text> given,
        List<Table> tables,
        List<Text> warnings,
        List<Text> notes) {
    public Construction {
        views = List.copyOf(views);
        steps = List.copyOf(steps);
        measures = List.copyOf(measures);
        given = List.copyOf(given);
        tables = List.copyOf(tables);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** A construction without notes. */
    public Construction(
            Text subject,
            List<View> views,
            List<Text> steps,
            List<Measure> measures,
            List<Text> given,
            List<Table> tables,
            List<Text> warnings) {
        this(subject, views, steps, measures, given, tables, warnings, List.of());
    }

    /** The measure with this key. */
    public Optional<Measure> measure(String key) {
        for (Measure measure : measures) {
            if (measure.topic().key().equals(key)) {
                return Optional.of(measure);
            }
        }
        return Optional.empty();
    }
}
