package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.statics.Words;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Cuts a long truss into stretches whose every joint and field can be lettered, several to a sheet. */
final class Details {
    /** The length of a stretch, in bars of the usual length. */
    private static final double BARS = 11;

    /** Room between stretches, for their arrows, as a share of their length. */
    private static final double GAP = 0.2;

    private static final int MOST_SHEETS = 4;

    /** A joint within this share of a stretch of its end lies on that end. */
    private static final double AT_THE_END = 1e-6;

    private Details() {}

    /** None if stretches would be no clearer than the whole, or would fill too many sheets. */
    static List<FormFigure> of(Draft draft, Cremona cremona) {
        Framework truss = cremona.truss;
        Box box = Box.around(truss.joints());
        boolean wide = box.width() >= box.height();
        int count = (int) Math.ceil(box.size() / (BARS * truss.usualBar()));
        double length = box.size() / count;
        double pitch = Math.min(box.width(), box.height()) + GAP * length;
        int rows = (int) (1.15 * length / pitch);
        if (count < 2 || count > rows * MOST_SHEETS) {
            return List.of();
        }
        Line along = new Line(new Point(box.minX(), box.minY()), wide ? Vector.RIGHT : Vector.UP);
        int sheets = (count + rows - 1) / rows;
        List<FormFigure> figures = new ArrayList<>();
        for (int sheet = 0; sheet < sheets; sheet++) {
            draft.nextSheet();
            Board board = draft.board(
                    Text.key("truss.details", Words.count(sheet + 1), Words.count(sheets)), Quantity.LENGTH);
            for (int row = 0; row < rows && figures.size() < count; row++) {
                double from = figures.size() * length;
                Vector shift =
                        along.direction().times(-from).plus((wide ? Vector.DOWN : Vector.RIGHT).times(row * pitch));
                figures.add(new FormFigure(board, cremona, between(truss, along, from, from + length), shift));
            }
        }
        return figures;
    }

    /** The bars that reach into a stretch, and those that join their ends, so that every field there is whole. */
    private static BitSet between(Framework truss, Line along, double from, double to) {
        double slack = AT_THE_END * (to - from);
        BitSet joints = new BitSet();
        for (Framework.Member member : truss.members()) {
            double one = along.station(truss.joints().get(member.from()));
            double other = along.station(truss.joints().get(member.to()));
            if (Math.max(one, other) > from + slack && Math.min(one, other) < to - slack) {
                joints.set(member.from());
                joints.set(member.to());
            }
        }
        return truss.among(joints);
    }
}
