package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Run;
import org.graphostat.text.Text;

/** The given data of a truss in words, from which its file can be written again. */
final class TrussData {
    /** Of more joints or loads than this, and of twice as many bars, only the number is given. */
    private static final int MOST_LISTED = 40;

    private TrussData() {}

    static List<Text> lines(Truss problem) {
        Framework truss = problem.truss();
        List<Text> lines = new ArrayList<>(problem.generator()
                .map(generator -> List.of(generator.description()))
                .orElseGet(() -> List.of(joints(truss, problem.origin()), bars(truss))));
        List<Text> supports =
                truss.supports().stream().map(joint -> support(truss, joint)).toList();
        lines.add(Text.key("truss.supports", Text.join("; ", supports)));
        if (problem.written().size() > MOST_LISTED) {
            lines.add(Text.key("truss.many-loads", Words.count(problem.written().size())));
        } else if (!problem.written().isEmpty()) {
            List<Text> loads = new ArrayList<>();
            problem.written().forEach((name, parts) -> loads.add(at(Text.verbatim(name), parts, Point.ORIGIN)));
            String phrase = problem.generator().isPresent() ? "truss.further-loads" : "truss.loads";
            lines.add(Text.key(phrase, unit(Quantity.FORCE), Text.join(", ", loads)));
        }
        if (truss.loads().stream().anyMatch(load -> load.x() != 0 && load.y() != 0)) {
            lines.add(Text.key("truss.given-angles"));
        }
        truss.cut()
                .ifPresent(cut -> lines.add(Text.key(
                        "truss.given-section",
                        Text.verbatim(cut.ritter() ? "Ritter" : "Culmann"),
                        truss.bars(cut.members()))));
        return lines;
    }

    private static Text joints(Framework truss, Point origin) {
        int count = truss.joints().size();
        if (count > MOST_LISTED) {
            Box box = Box.around(truss.joints());
            return Text.key(
                    "truss.many-joints",
                    Words.count(count),
                    Words.coordinates(new Point(box.minX(), box.minY()), origin),
                    Words.coordinates(new Point(box.maxX(), box.maxY()), origin),
                    unit(Quantity.LENGTH));
        }
        List<Text> joints = IntStream.range(0, count)
                .mapToObj(joint -> at(truss.joint(joint), truss.joints().get(joint), origin))
                .toList();
        return Text.key("truss.joints", unit(Quantity.LENGTH), Text.join(", ", joints));
    }

    private static Text bars(Framework truss) {
        int count = truss.members().size();
        return count > 2 * MOST_LISTED
                ? Text.key("truss.many-bars", Words.count(count))
                : Text.key(
                        "truss.given-bars",
                        truss.bars(IntStream.range(0, count).boxed().toList()));
    }

    private static Text support(Framework truss, int joint) {
        List<Framework.Hold> holds = truss.holds(joint);
        double degrees = holds.get(0).degrees();
        return holds.size() == 2
                ? Text.key("truss.pin", truss.joint(joint))
                : Text.key("truss.roller", truss.joint(joint), Text.given(degrees, Quantity.ANGLE));
    }

    private static Text at(Text name, Point point, Point origin) {
        return Text.of("{0}\u00a0{1}", name, Words.coordinates(point, origin));
    }

    private static Text unit(Quantity quantity) {
        return (language, units) -> List.of(Run.upright(quantity.unit(units)));
    }
}
