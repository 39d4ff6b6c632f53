package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.geometry.Box;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/**
 * Where one sheet has its notes.
 *
 * @param from the place in the flow of notes at which this sheet begins
 * @param columns in the order of reading
 * @param corner what is ruled off for the title block and the column above it
 * @param panel where the columns after the first stand among the figures
 */
record Setting(int from, List<Box> columns, Box corner, Optional<Box> panel) {
    /** Room for the line that says where the notes go on. */
    static final double CONTINUED = 4;

    /** The place at which each column ends. */
    List<Integer> ends(Flow flow) {
        List<Integer> ends = new ArrayList<>();
        int place = Math.min(from, flow.end());
        for (int i = 0; i < columns.size(); i++) {
            double room = columns.get(i).height();
            if (i == columns.size() - 1 && flow.fill(place, room) < flow.end()) {
                room -= CONTINUED;
            }
            place = i == 0 ? flow.force(place, room) : flow.fill(place, room);
            ends.add(place);
        }
        return ends;
    }

    /** The place at which the next sheet begins. */
    int end(Flow flow) {
        return columns.isEmpty() ? from : ends(flow).get(columns.size() - 1);
    }

    /** The notes of the sheet with this number, from 1. */
    Page.Part set(Flow flow, int sheet, int sheets, Wording wording) {
        List<Group> groups = new ArrayList<>();
        List<Integer> ends = ends(flow);
        int place = Math.min(from, flow.end());
        for (int i = 0; i < columns.size(); i++) {
            groups.addAll(flow.set(place, ends.get(i), columns.get(i)));
            place = ends.get(i);
        }
        if (!columns.isEmpty() && place < flow.end() && sheet < sheets) {
            Box last = columns.get(columns.size() - 1);
            List<Run> words = wording.phrase("sheet.continued", Text.verbatim(String.valueOf(sheet + 1)));
            groups.add(Group.of(
                    "note", List.of(Font.plain(Font.LEAST, Ink.GREY).right(words, last.maxX(), last.maxY() - 0.8))));
        }
        panel.map(Panel::rule).ifPresent(groups::add);
        return new Page.Part("notes", groups);
    }
}
