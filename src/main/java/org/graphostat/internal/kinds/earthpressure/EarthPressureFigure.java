package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.internal.mechanics.soil.Back;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.BackfillWords;
import org.graphostat.internal.mechanics.soil.Face;
import org.graphostat.internal.mechanics.soil.Soil;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.Water;
import org.graphostat.internal.mechanics.soil.figure.BackfillFigure;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The given figure of an earth-pressure problem, and its given data. */
final class EarthPressureFigure {
    private EarthPressureFigure() {}

    /** Draws it in a new view, out to x = {@code reach} at least. */
    static SoilSection draw(Draft draft, EarthPressure problem, double reach) {
        Board board = draft.board(Text.key("view.section"), Quantity.LENGTH);
        SoilSection section = new SoilSection(board, problem.back(), problem.backfill(), reach);
        wall(board, problem.back(), problem.backfill().water());
        handles(board, problem);
        given(draft, problem);
        return section;
    }

    /** Only the back is given. The body is a sign for a wall, and bears on nothing. */
    private static void wall(Board board, Back back, Water water) {
        Point top = back.top();
        double height = top.y();
        double left = Box.around(back.points()).minX();
        Point crown = new Point((back.pieces() > 1 ? left : top.x()) - 0.12 * height, height);
        boolean overhangs = top.x() > 0.3 * height && back.pieces() == 1;
        Point toe = new Point(overhangs ? -0.24 * height : Math.min(-0.24 * height, crown.x() - 0.05 * height), 0);
        List<Point> body = new ArrayList<>(back.points());
        body.addAll(List.of(toe, crown));
        board.area(Role.MASONRY, new Region(body));
        board.line(Role.STRUCTURE, toe, toe.plus(-0.06 * height, 0));
        board.dimension(toe, new Point(toe.x(), height), 0).label(Text.givenEquation("H", height, Quantity.LENGTH));
        board.line(Role.AID, new Point(toe.x(), height), crown);
        BackfillFigure.waterHandle(board, new Point(toe.x() - 0.2 * height, water.front()), height, true);
        BackfillFigure.frontWater(board, water.front(), List.of(toe, crown), toe.x() - 0.3 * height);
    }

    private static void handles(Board board, EarthPressure problem) {
        Backfill backfill = problem.backfill();
        List<Point> listed = problem.listedBack();
        for (int i = 0; i < listed.size(); i++) {
            board.handle(listed.get(i), "wall.back." + i);
        }
        if (!listed.isEmpty()) {
            BackfillFigure.handles(board, backfill);
        } else if (problem.back().top().x() == 0 || backfill.ground().listed().isEmpty()) {
            BackfillFigure.handles(board, backfill, "wall.height");
        } else {
            // A leaning wall's top moves sideways as it grows, and would leave the ground's first point behind.
            BackfillFigure.handlesBeyondTheWall(board, backfill);
        }
    }

    private static void given(Draft draft, EarthPressure problem) {
        draft.given(Text.key("earth.given-wall", Text.join(", ", wall(problem))));
        BackfillFigure.given(draft, problem.backfill());
        if (!problem.depths().isEmpty()) {
            List<Text> depths = problem.depths().stream()
                    .map(depth -> Text.given(depth, Quantity.LENGTH))
                    .toList();
            draft.given(Text.key("earth.given-depths", Text.join(", ", depths)));
        }
        if (problem.kreyTriangle()) {
            draft.given(Text.key("earth.given-triangle"));
        }
    }

    private static List<Text> wall(EarthPressure problem) {
        List<Text> data = new ArrayList<>();
        Backfill backfill = problem.backfill();
        Point origin = problem.origin();
        if (!problem.listedBack().isEmpty()) {
            List<Point> points = problem.listedBack().stream()
                    .map(point -> point.plus(origin.x(), origin.y()))
                    .toList();
            data.add(Text.key("earth.given-back", BackfillWords.points(points)));
        } else {
            Face face = problem.face();
            data.add(Text.givenEquation("H", face.height(), Quantity.LENGTH));
            if (Math.abs(face.lean()) > Soil.SAME_ANGLE) {
                data.add(Text.key("earth.given-lean", Text.givenEquation("α", face.lean(), Quantity.ANGLE)));
            }
            // Where coordinates are given, so is their origin.
            if (!problem.isPlain() || backfill.water().isPresent()) {
                data.add(Text.of("$A$\u00a0=\u00a0{0}", Words.coordinates(Point.ORIGIN, origin)));
            }
        }
        if (problem.frictionGiven() || (problem.method() != Method.MOHR && problem.state() != State.AT_REST)) {
            data.add(Text.givenEquation("δ", problem.back().friction().orElseThrow(), Quantity.ANGLE));
        }
        return data;
    }
}
