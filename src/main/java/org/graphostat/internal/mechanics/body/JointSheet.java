package org.graphostat.internal.mechanics.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Joint;
import org.graphostat.statics.SupportLine;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The joints above a base: their table, their stress figures, and a warning for the first that fails. */
public final class JointSheet {
    private static final int MOST_FIGURES = 6;
    private static final int MOST_PRINTED = 24;

    private JointSheet() {}

    public static void table(Draft draft, String key, Text heading, SupportLine line, Point origin) {
        Table table = table(key, line, origin);
        int rows = table.rows().size();
        draft.table(rows > 1 && rows <= MOST_PRINTED ? table.printed(heading) : table);
    }

    /** The same for programs alone. */
    public static Table table(String key, SupportLine line, Point origin) {
        List<List<Double>> rows = new ArrayList<>();
        for (Joint joint : line.joints()) {
            boolean stands = joint.stands() && line.base().stands();
            rows.add(List.of(
                    joint.face().to().y() + origin.y(),
                    joint.width(),
                    joint.normal(),
                    joint.shear(),
                    joint.eccentricity(),
                    stands ? joint.toeStress() : Double.NaN,
                    stands ? joint.heelStress() : Double.NaN));
        }
        return Table.of(
                key,
                List.of(
                        new Topic("level", Text.symbol("y"), Quantity.LENGTH),
                        new Topic("width", Text.symbol("b"), Quantity.LENGTH),
                        new Topic("normal", Text.symbol("N"), Quantity.LINE_FORCE),
                        new Topic("shear", Text.symbol("T"), Quantity.LINE_FORCE),
                        new Topic("eccentricity", Text.symbol("e"), Quantity.LENGTH),
                        new Topic("stress_toe", Text.symbol("σ_1"), Quantity.PRESSURE),
                        new Topic("stress_heel", Text.symbol("σ_2"), Quantity.PRESSURE)),
                rows);
    }

    /** The stresses of a few joints, each under its own place in the body, which is moved by {@code shift}. */
    public static void figures(Board board, Outline outline, WallLine line, Vector shift) {
        ghost(board, outline, shift);
        for (WallLine.Stage stage : shown(line)) {
            if (stage.joint().stands()) {
                BaseFigure.stresses(under(board, outline, line, stage.joint(), shift), stage.joint(), false);
            }
        }
    }

    /** The joints that get a figure. */
    public static List<WallLine.Stage> shown(WallLine line) {
        return line.shown(MOST_FIGURES);
    }

    /** The body's outline, to hold stress figures. */
    public static void ghost(Board board, Outline outline, Vector shift) {
        board.curve(
                Role.AID,
                outline.region().outline().points().stream()
                        .map(point -> point.plus(shift))
                        .toList());
    }

    /** A board for a stress figure that hangs from a joint, and ends above the next. */
    public static Board under(Board board, Outline outline, WallLine line, Joint joint, Vector shift) {
        List<WallLine.Stage> shown = shown(line);
        double room = 0.3 * outline.top();
        for (int i = 1; i < shown.size(); i++) {
            room = Math.min(
                    room,
                    shown.get(i - 1).joint().face().to().y()
                            - shown.get(i).joint().face().to().y());
        }
        return board.diagram(
                Quantity.PRESSURE,
                joint.face().line().parallel(joint.face().from().plus(shift)),
                Math.max(room, 0.1 * outline.top()));
    }

    public static void warn(Draft draft, SupportLine line, Point origin) {
        List<Joint> upper = line.joints().subList(0, line.joints().size() - 1);
        Optional<Joint> falling =
                upper.stream().filter(joint -> !joint.stands()).findFirst();

        Optional<Joint> first =
                falling.or(() -> upper.stream().filter(Joint::opens).findFirst());

        first.ifPresent(joint -> draft.warn(Text.key(
                falling.isPresent() ? "base.joint-falls" : "base.joint-opens",
                Text.equation("y", joint.face().to().y() + origin.y(), Quantity.LENGTH))));
    }
}
