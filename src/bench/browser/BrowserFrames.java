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
    /** Each frame goes to the engine and back, into the page, and through the browser's layout. */
    private static final String DRAG = """
            (async () => {
              const grips = stage.view.sheets[0].grips;
              const { x, y } = grips.at(-1);
              await engine.ask("grab", 0, grips.length - 1);
              const [whole, held] = [[], []];
              for (let i = 0, end = performance.now() + 1500; i < 60 && performance.now() < end; i++) {
                const start = performance.now();
                const frame = await engine.ask("move", x - i / 10, y + i / 10, false, 0).catch(() => {});
                const answered = performance.now();
                if (frame) stage.follow(frame);
                document.body.getBoundingClientRect();
                whole.push(performance.now() - start);
                held.push(performance.now() - answered);
                await new Promise(requestAnimationFrame);
              }
              return [whole, held].map((times) => times.sort((a, b) => a - b)[times.length >> 1]).join();
            })()""";

    private record Timing(Path lesson, double frame, double held) {}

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
                    timings.add(new Timing(lesson, Double.parseDouble(times[0]), Double.parseDouble(times[1])));
                }
            }
        }
        tell("a frame", timings, Timing::frame);
        tell("of which the page is held up", timings, Timing::held);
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
