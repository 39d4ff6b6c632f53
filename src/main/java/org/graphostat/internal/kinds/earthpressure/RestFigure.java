package org.graphostat.internal.kinds.earthpressure;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.soil.Backfill;
import org.graphostat.internal.mechanics.soil.SoilLayer;
import org.graphostat.internal.mechanics.soil.figure.SoilSection;
import org.graphostat.internal.mechanics.soil.wedge.LimitCircle;
import org.graphostat.internal.mechanics.soil.wedge.Pressure;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The state at rest on the section: the vertical stress, and the share of it that presses sideways. */
final class RestFigure {
    private RestFigure() {}

    static void draw(SoilSection section, Pressure pressure) {
        Backfill backfill = pressure.backfill();
        double height = pressure.back().top().y();
        List<Text> ratios = new ArrayList<>();
        List<Point> vertical = new ArrayList<>();
        List<Point> sideways = new ArrayList<>(List.of(Point.ORIGIN));
        for (SoilLayer layer : backfill.layers()) {
            if (layer.top() <= 0) {
                break;
            }
            double ratio = LimitCircle.atRest(layer.soil());
            ratios.add(Text.number(ratio, Quantity.RATIO));
            double top = Math.min(height, layer.top());
            double bottom = Math.max(0, layer.bottom());
            double table = Math.max(bottom, Math.min(top, backfill.water().behind()));
            for (double level : new double[] {top, table, bottom}) {
                double stress = pressure.knownStress(new Point(0, level)).x();
                vertical.add(new Point(height - level, stress));
                sideways.add(new Point(height - level, ratio * stress));
            }
        }
        sideways.add(new Point(height, 0));
        section.board().step(section.withBuoyancy(Text.key("earth.at-rest-stress", Text.join("; ", ratios))));

        double axis = Box.around(pressure.back().points()).maxX() + 0.25 * section.size();
        Board board = section.board()
                .diagram(
                        Quantity.PRESSURE,
                        new Line(new Point(axis, height), Vector.DOWN),
                        0.9 * (section.reach() - axis));
        board.area(Role.DIAGRAM, new Region(sideways));
        board.curve(Role.PRINCIPAL, vertical).caption(Text.key("earth.vertical-stress"));
        Point deepest = vertical.get(vertical.size() - 1);
        board.line(Role.AID, new Point(height, 0), deepest);
        board.note(Role.PRINCIPAL, deepest, Text.amount(deepest.y(), Quantity.PRESSURE))
                .toward(Vector.RIGHT);
    }
}
