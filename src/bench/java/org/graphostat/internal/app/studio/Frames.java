package org.graphostat.internal.app.studio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import org.graphostat.internal.app.editing.Study;
import org.graphostat.internal.app.guide.Example;
import org.graphostat.internal.input.PointFiles;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** What painting adds to a frame of a drag: each example's sheet on the studio's canvas, down to its pixels. */
public final class Frames {
    private static final int ROUNDS = 3;
    private static final int FRAMES = 9;

    private Frames() {}

    public static void main(String[] arguments) throws IOException {
        List<Shown> examples = Example.all().stream()
                .map(example -> Shown.of(Study.of(example.text(), PointFiles.NONE), Paper.A4, Language.EN))
                .toList();
        Platform.startup(() -> {
            Session session = new Session();
            SheetView view = new SheetView(session, new Playback(session));
            Scene scene = new Scene(view, 1000, 720);
            WritableImage pixels = new WritableImage(1000, 720);
            List<Double> orders = new ArrayList<>();
            List<Double> wholes = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                orders.clear();
                wholes.clear();
                for (Shown example : examples) {
                    session.shown.set(Optional.of(example));
                    orders.add(median(view::layoutChildren));
                    wholes.add(median(() -> {
                        view.requestLayout();
                        scene.snapshot(pixels);
                    }));
                }
            }
            report("painting, on the application's thread", orders);
            report("painting and rasterising", wholes);
            System.exit(0);
        });
    }

    private static double median(Runnable frame) {
        double[] times = new double[FRAMES];
        for (int i = 0; i < FRAMES; i++) {
            long before = System.nanoTime();
            frame.run();
            times[i] = (System.nanoTime() - before) / 1e6;
        }
        Arrays.sort(times);
        return times[FRAMES / 2];
    }

    private static void report(String what, List<Double> times) {
        Collections.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, slowest example %.1f ms%n",
                what,
                times.get(times.size() / 2),
                times.get(times.size() - 1));
    }
}
