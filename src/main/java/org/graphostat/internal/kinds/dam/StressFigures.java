package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Gauge;
import org.graphostat.construction.Role;
import org.graphostat.construction.Table;
import org.graphostat.construction.Topic;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Line;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Region;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.mechanics.body.BaseFigure;
import org.graphostat.internal.mechanics.body.JointSheet;
import org.graphostat.internal.mechanics.body.Outline;
import org.graphostat.internal.mechanics.statics.WallLine;
import org.graphostat.statics.Joint;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Normal, shear and principal stresses in a dam's foundation joint, and in the joints above it. */
final class StressFigures {
    private static final int PIECES = 24;

    /** Values stand under the ends of a figure, which leaves it the panel's whole width. */
    private static final Vector BELOW = new Vector(-0.3, -0.95);

    private final Draft draft;
    private final DamLoads loads;
    private final Outline profile;
    private final int base;
    private final double width;

    StressFigures(Draft draft, DamLoads loads, Outline profile) {
        this.draft = draft;
        this.loads = loads;
        this.profile = profile;
        base = loads.base();
        width = profile.base().length();
    }

    /** The view of the foundation joint: empty, and the shear and principal stress when full. */
    void foundation(boolean stands) {
        Joint empty = loads.empty.base().joint();
        if (!empty.stands() && !stands) {
            return;
        }
        Board board = draft.board(Text.key("dam.foundation"), Quantity.LENGTH);
        if (empty.stands()) {
            Board row = row(board, 0, Text.key("dam.row-empty"));
            List<Gauge> gauges = BaseFigure.stresses(row, empty, false, BELOW);
            row.laidOff(DamTopics.EMPTY_TOE, gauges.get(0));
            row.laidOff(DamTopics.EMPTY_HEEL, gauges.get(1));
        }
        if (!stands) {
            return;
        }
        draft.step(Text.key("dam.shear-step"));
        Prism toe = loads.toe(base);
        Prism heel = loads.heel(base);
        Board shear = row(board, 1, Text.key("dam.row-shear"));
        ends(shear, shears(base), DamTopics.SHEAR_TOE, DamTopics.SHEAR_HEEL);
        double place = loads.shear(base).peakPlace();
        Point foot = new Point(place * width, 0);
        Point peak = foot.plus(0, -loads.shear(base).at(place));
        shear.laidOff(DamTopics.SHEAR_PEAK, foot, peak);
        if (place > 0.25 && place < 0.75) {
            shear.note(Role.DIAGRAM, peak, Text.number(-peak.y(), Quantity.PRESSURE))
                    .toward(Vector.DOWN);
        }
        List<Point> principal = new ArrayList<>();
        for (Point point : shears(base)) {
            double normal = toe.normal() + (heel.normal() - toe.normal()) * point.x() / width;
            principal.add(new Point(point.x(), -new Vector(point.y(), normal).length()));
        }
        ends(
                row(board, 2, Text.key("dam.row-principal")),
                principal,
                DamTopics.PRINCIPAL_TOE,
                DamTopics.PRINCIPAL_HEEL);
        draft.measure(DamTopics.BODY_TOE, toe.along());
    }

    /** The view of the base without uplift, of the uplift itself, and of the joint that full uplift has opened. */
    void uplift(Loading loading) {
        Board board = draft.board(Text.key("dam.uplift"), Quantity.LENGTH);
        int number = 0;
        if (loading.uplift().acts()) {
            Board row = row(board, number++, Text.key("dam.row-dry"));
            row.laidOff(
                    DamTopics.DRY_TOE,
                    BaseFigure.stresses(row, loads.dry.base().joint(), false, BELOW)
                            .get(0));
            double tail = loading.water() * loading.tail();
            double head = loading.water() * loading.level() - tail;
            double sealed = loading.uplift().inCrack() ? loads.sealed(base) : width;
            Point end = new Point(
                    (1 - loading.uplift().reach()) * sealed,
                    -tail - loading.uplift().atEnd() * head);
            List<Point> curve =
                    new ArrayList<>(end.x() > 0 ? List.of(new Point(0, -tail), new Point(end.x(), -tail)) : List.of());
            curve.addAll(List.of(end, new Point(sealed, -tail - loading.uplift().share() * head)));
            if (sealed < width) {
                curve.addAll(List.of(new Point(sealed, -tail - head), new Point(width, -tail - head)));
            }
            figure(row(board, number++, Text.key("dam.row-uplift")), Role.DIAGRAM, curve, BELOW);
        }
        Joint open = loads.open(base);
        if (number == 0) {
            // Alone in its view, the open joint has room for the dam above it.
            Vector shift = new Vector(width, 0.2 * width);
            board.area(
                    Role.MASONRY,
                    new Region(profile.ring().stream()
                            .map(corner -> corner.plus(shift))
                            .toList()));
            open.centre()
                    .filter(centre -> open.stands())
                    .ifPresent(centre -> board.pointer(
                                    Role.RESULT,
                                    centre.plus(shift),
                                    open.resultant().vector())
                            .label("R′"));
        }
        if (!open.stands()) {
            board.note(Role.TENSION, new Point(width / 2, -0.5 * width * number), Text.key("dam.open-falls"))
                    .toward(Vector.DOWN);
            board.frame(Point.ORIGIN);
            board.frame(new Point(width, 0));
            return;
        }
        draft.step(Text.key("dam.open-step"));
        double head = loading.water() * loading.level();
        Point toe = new Point(0, -loads.openStress(base));
        Point heel = new Point(
                width, -head - (open.opens() ? open.eccentricity() > 0 ? 0 : open.peakStress() : open.heelStress()));
        Point gap = new Point(open.eccentricity() > 0 ? open.contact() : width - open.contact(), -head);
        Board row = row(board, number, Text.key("dam.row-open"));
        figure(row, Role.COMPRESSION, open.opens() ? List.of(toe, gap, heel) : List.of(toe, heel), BELOW);
        row.line(Role.IMAGINED, new Point(0, -head), new Point(width, -head));
        row.laidOff(DamTopics.OPEN, Point.ORIGIN, toe);
    }

    private Board row(Board board, int number, Text name) {
        Point start = new Point(0, -0.5 * width * number);
        board.note(Role.PRINCIPAL, start.plus(width / 2, 0), name).toward(Vector.UP);
        return board.diagram(Quantity.PRESSURE, Line.horizontal(start), 0.28 * width);
    }

    private List<Point> shears(int index) {
        double length = loads.slices.get(index).joint().length();
        ShearFigure figure = loads.shear(index);
        return IntStream.rangeClosed(0, PIECES)
                .mapToObj(i -> new Point(length * i / PIECES, -figure.at((double) i / PIECES)))
                .toList();
    }

    private static void ends(Board board, List<Point> curve, Topic atToe, Topic atHeel) {
        figure(board, Role.DIAGRAM, curve, BELOW);
        for (Point end : List.of(curve.get(0), curve.get(PIECES))) {
            board.laidOff(
                    end.x() == 0 ? atToe : atHeel, new Gauge.Length(new Point(end.x(), 0), end, end.y() > 0 ? -1 : 1));
        }
    }

    /** A figure under a joint, with the toe's value on one side and the heel's mirrored. */
    private static void figure(Board board, Role role, List<Point> curve, Vector side) {
        Point last = curve.get(curve.size() - 1);
        List<Point> outline = new ArrayList<>(curve);
        outline.addAll(List.of(new Point(last.x(), 0), Point.ORIGIN));
        board.area(role, new Region(outline));
        board.line(Role.PRINCIPAL, Point.ORIGIN, new Point(last.x(), 0));
        double height = Box.around(outline).height();
        board.note(role, curve.get(0), value(-curve.get(0).y(), height)).toward(side);
        board.note(role, last, value(-last.y(), height)).toward(new Vector(-side.x(), side.y()));
    }

    private static Text value(double stress, double greatest) {
        return Text.number(Tolerance.negligible(stress, greatest) ? 0 : stress, Quantity.PRESSURE);
    }

    /** Four copies of the section in one view, so that all their figures have one scale. */
    void joints() {
        Board board = draft.board(Text.key("base.joints"), Quantity.LENGTH);
        Box box = Box.around(profile.ring());
        Vector right = new Vector(Math.max(1.25 * box.width() + 0.3 * box.height(), 1.1 * box.height()), 0);
        Vector down = new Vector(0, -1.42 * box.height() - 0.05 * box.width());
        board.note(Role.PRINCIPAL, profile.crown(), Text.key("dam.row-full")).toward(Vector.UP);
        JointSheet.figures(board, profile, loads.full, Vector.ZERO);
        board.note(Role.PRINCIPAL, profile.crown().plus(right), Text.key("dam.row-empty"))
                .toward(Vector.UP);
        JointSheet.figures(board, profile, loads.empty, right);
        board.note(Role.PRINCIPAL, profile.crown().plus(down), Text.key("dam.row-shear"))
                .toward(Vector.UP);
        JointSheet.ghost(board, profile, down);
        Vector last = down.plus(right);
        board.note(Role.PRINCIPAL, profile.crown().plus(last), Text.key("dam.row-faces"))
                .toward(Vector.UP);
        JointSheet.ghost(board, profile, last);
        for (WallLine.Stage stage : JointSheet.shown(loads.dry)) {
            int i = loads.dry.stages().indexOf(stage);
            Segment face = stage.joint().face();
            if (stage.joint().stands()) {
                figure(
                        JointSheet.under(board, profile, loads.dry, stage.joint(), down),
                        Role.DIAGRAM,
                        shears(i),
                        Vector.LEFT);
                board.line(Role.AID, face.from().plus(last), face.to().plus(last));
                along(board, face.from().plus(last), loads.toe(i), -1);
                along(board, face.to().plus(last), loads.heel(i), 1);
            }
        }
        table();
    }

    /** The principal stress in the body as an arrow along its face, on the left for a side of −1. */
    private void along(Board board, Point at, Prism prism, int side) {
        double stress = prism.along();
        Board overlay = board.overlay(Quantity.PRESSURE, at, 0.3 * profile.top());
        Point tail = Point.ORIGIN.along(prism.down(), -Math.abs(stress));
        Role role = stress < 0 ? Role.TENSION : Role.COMPRESSION;
        overlay.arrow(role, stress < 0 ? Point.ORIGIN : tail, stress < 0 ? tail : Point.ORIGIN);
        overlay.note(role, Point.ORIGIN, value(stress, loads.toe(base).along())).toward(new Vector(side, 0));
    }

    private void table() {
        List<List<Double>> rows = new ArrayList<>();
        for (int i = 0; i <= base; i++) {
            Joint joint = loads.dry.stages().get(i).joint();
            if (joint.stands()) {
                rows.add(List.of(
                        joint.face().to().y() + profile.origin().y(),
                        loads.toe(i).shear(),
                        loads.heel(i).shear(),
                        loads.toe(i).along(),
                        loads.heel(i).along()));
            }
        }
        Table table = Table.of(
                "faces",
                List.of(
                        Designs.column("level", "y", Quantity.LENGTH),
                        Designs.column("shear_toe", "τ_1", Quantity.PRESSURE),
                        Designs.column("shear_heel", "τ_2", Quantity.PRESSURE),
                        Designs.column("principal_toe_body", "σ_{I,1}", Quantity.PRESSURE),
                        Designs.column("principal_heel_body", "σ_{I,2}", Quantity.PRESSURE)),
                rows);
        draft.table(rows.size() <= 24 ? table.printed(Text.key("dam.table-faces")) : table);
    }
}
