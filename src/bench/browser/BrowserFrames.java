import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graphostat.testing.Chromium;
import org.graphostat.testing.Programs;

/** Drags a handle in each lesson of a folder in Chromium, and times the frames. */
public final class BrowserFrames {
    /** The pointer has always moved on when the engine is free. Each frame is put into the page, and laid out. */
    private static final String DRAG = """
            (async () => {
              const grips = stage.view.sheets[0].grips;
              const { x, y } = grips.at(-1);
              await engine.ask("grab", 0, grips.length - 1);
              const [asked, shown, held, motion, end] = [[], [], [], new Motion(), performance.now() + 1500];
              const follow = stage.follow.bind(stage);
              stage.follow = (frame) => {
                const start = performance.now();
                follow(frame);
                document.body.getBoundingClientRect();
                shown.push(performance.now());
                held.push(shown.at(-1) - start);
              };
              const move = () => {
                const way = (asked.push(performance.now()) & 15) / 10;
                if (performance.now() < end) queueMicrotask(() => motion.to(move));
                return engine.ask("move", x - way, y + way, false, 0);
              };
              motion.to(move);
              await motion.end(false);
              const gaps = shown.slice(1).map((time, i) => time - shown[i]);
              const delays = shown.map((time, i) => time - asked[i]);
              return [gaps, delays, held].map((times) => times.sort((a, b) => a - b)[times.length >> 1] ?? NaN).join();
            })()""";

    private record Timing(Path lesson, double frame, double delay, double held) {}

    private BrowserFrames() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        List<Timing> timings = new ArrayList<>();
        try (Chromium browser = new Chromium(Programs.chromiumCommand(folder));
                Stream<Path> files = Files.walk(folder.resolve("lessons"))) {
            for (Path lesson : files.filter(file -> file.toString().matches(".*(?<!index)\\.html"))
                    .toList()) {
                browser.open(lesson.toUri() + "#99");
                if (browser.holds("stage.view.sheets[0].grips.length")) {
                    String[] times = browser.text(DRAG).split(",");
                    timings.add(new Timing(
                            lesson,
                            Double.parseDouble(times[0]),
                            Double.parseDouble(times[1]),
                            Double.parseDouble(times[2])));
                }
            }
        }
        timings.removeIf(timing -> Double.isNaN(timing.frame()));
        tell("from frame to frame", timings, Timing::frame);
        tell("from a move to its frame", timings, Timing::delay);
        tell("the page is held up", timings, Timing::held);
    }

    private static void tell(String what, List<Timing> timings, ToDoubleFunction<Timing> time) {
        timings.sort(Comparator.comparingDouble(time));
        Timing slowest = timings.get(timings.size() - 1);
        System.out.printf(
                "%s: %.1f ms in the median of %d examples, %.1f ms in %s%n",
                what,
                time.applyAsDouble(timings.get(timings.size() / 2)),
                timings.size(),
                time.applyAsDouble(slowest),
                slowest.lesson().getFileName());
    }
}
