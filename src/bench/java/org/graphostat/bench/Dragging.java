package org.graphostat.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.app.editing.Drag;
import org.graphostat.internal.app.editing.Grip;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.BadInput;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.internal.render.sheet.Page;
import org.graphostat.internal.render.sheet.Sheet;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/**
 * One frame of a drag, for every example: the text is rewritten and read, the figure constructed, and the sheet drawn
 * up. All run in one process, as in the studio; a JMH fork for each would warm the code to one example alone.
 */
public final class Dragging {
    private static final int ROUNDS = 4;
    private static final int FRAMES = 40;

    private Dragging() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, Double> medians = new HashMap<>();
        // The last round counts.
        for (int round = 0; round < ROUNDS; round++) {
            for (Example example : Example.all()) {
                medians.put(example.name(), median(Study.of(example.text(), PointFiles.NONE)));
            }
        }
        List<Map.Entry<String, Double>> sorted = medians.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%d examples, median %.1f ms a frame; the slowest:%n",
                sorted.size(),
                sorted.get(sorted.size() / 2).getValue());
        sorted.stream()
                .limit(8)
                .forEach(one -> System.out.printf(Locale.ROOT, "%6.1f ms  %s%n", one.getValue(), one.getKey()));
    }

    /** Of the first handle that can be moved. */
    private static double median(Study start) {
        Page page = Sheet.of(start.report(), Paper.A4, Language.EN).get(0);
        for (Grip grip : Grip.on(page, start)) {
            Drag drag = new Drag(start, page, grip);
            List<Double> times = new ArrayList<>();
            int refused = 0;
            for (int i = 0; i < FRAMES; i++) {
                long before = System.nanoTime();
                try {
                    drag.to(grip.at().along(Vector.at(360.0 * i / FRAMES), 2), false);
                    times.add((System.nanoTime() - before) / 1e6);
                } catch (BadInput e) {
                    refused++;
                }
            }
            if (refused <= 0.6 * FRAMES) {
                Collections.sort(times);
                return times.get(times.size() / 2);
            }
        }
        throw new IllegalStateException("no handle of '" + start.report().title() + "' moves");
    }
}
