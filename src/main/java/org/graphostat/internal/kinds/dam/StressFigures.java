package org.graphostat.internal.kinds.dam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private static final int MOST_PRINTED = 24;

    /** Values stand under the ends of a figure, which leaves it the panel's whole width. */
    private static final Vector BELOW = new Vector(-0.3, -0.95);

    private final Draft draft;
    private final Dam dam;
    private final DamLoads loads;
    private final Outline profile;
    private final boolean stands;
    private final int base;
    private final double width;
    private int rows;

    /** Only the empty dam has stresses unless the full one {@code stands}. */
    StressFigures(Draft draft, Dam dam, DamLoads loads, Outline profile, boolean stands) {
        this.draft = draft;
        this.dam = dam;
        this.loads = loads;
        this.profile = profile;
        this.stands = stands;
        base = loads.base();
        width = profile.base().length();
    }

    /**
     * Each figure is drawn once: among those of all joints, or on its own where the others would only repeat it.
     *
     * @return the view of all joints, if there is one; the copy of the section at its origin is blank inside
     */
    Optional<Board> draw(WallLine full) {
        boolean everyJoint = stands && base > 0 && !dam.isSelfSimilar();
        if (dam.isSought()) {
            print(JointSheet.table("joints", full.line(), profile.origin()), "dam.table-full");
        } else {
            // Whoever checks a given dam wants each joint's forces too.
            JointSheet.table(draft, "joints", Text.key("dam.table-full"), full.line(), profile.origin());
        }
        print(JointSheet.table("joints_empty", loads.empty.line(), profile.origin()), "dam.table-empty");
        if (!stands && !loads.empty.base().joint().stands()) {
            return Optional.empty();
        }
        if (stands && !everyJoint && !dam.hasFamily()) {
            draft.nextSheet();
        }
        Board foundation = draft.board(Text.key("dam.foundation"), Quantity.LENGTH);
        Optional<Board> joints = everyJoint ? Optional.of(joints(full)) : Optional.empty();
        if (!everyJoint) {
            baseAlone(foundation);
        }
        if (stands) {
            draft.step(Text.key("dam.principal-step"));
            principal(row(foundation, "dam.row-principal"));
            if (dam.loading().uplift().acts()) {
                Board row = row(foundation, "dam.row-dry");
                row.laidOff(
                        DamTopics.DRY_TOE,
                        BaseFigure.stresses(row, loads.dry.base().joint(), false, BELOW)
                                .get(0));
            }
            open(foundation);
            table();
        }
        return joints;
    }

    private void baseAlone(Board foundation) {
        if (loads.empty.base().joint().stands()) {
            draft.step(Text.key(base > 0 && dam.isSelfSimilar() ? "dam.similar-step" : "dam.empty-step"));
            empty(row(foundation, "dam.row-empty"), base, BELOW);
        }
        if (stands) {
            draft.step(Text.key("dam.shear-step"));
            shear(row(foundation, "dam.row-shear"), base, BELOW);
        }
    }

    private void empty(Board board, int index, Vector side) {
        List<Gauge> gauges =
                BaseFigure.stresses(board, loads.empty.stages().get(index).joint(), false, side);
        if (index == base) {
            board.laidOff(DamTopics.EMPTY_TOE, gauges.get(0));
            board.laidOff(DamTopics.EMPTY_HEEL, gauges.get(1));
            board.laidOff(DamTopics.EMPTY_PEAK, gauges.get(2));
        }
    }

    private void shear(Board board, int index, Vector side) {
        List<Point> curve = shears(index);
        figure(board, Role.DIAGRAM, curve, side);
        if (index == base) {
            ends(board, curve, DamTopics.SHEAR_TOE, DamTopics.SHEAR_HEEL);
            double place = loads.shear(base).peakPlace();
            Point foot = new Point(place * width, 0);
            Point peak = foot.plus(0, -loads.shear(base).at(place));
            board.laidOff(DamTopics.SHEAR_PEAK, foot, peak);
            if (place > 0.25 && place < 0.75) {
                board.note(Role.DIAGRAM, peak, Text.number(-peak.y(), Quantity.PRESSURE))
                        .toward(Vector.DOWN);
            }
        }
    }

    /** Link's principal stress of the base: the resultant of normal stress and shear. */
    private void principal(Board board) {
        Prism toe = loads.toe(base);
        Prism heel = loads.heel(base);
        List<Point> curve = new ArrayList<>();
        for (Point point : shears(base)) {
            double normal = toe.normal() + (heel.normal() - toe.normal()) * point.x() / width;
            curve.add(new Point(point.x(), -new Vector(point.y(), normal).length()));
        }
        figure(board, Role.DIAGRAM, curve, BELOW);
        ends(board, curve, DamTopics.PRINCIPAL_TOE, DamTopics.PRINCIPAL_HEEL);
        draft.measure(DamTopics.BODY_TOE, toe.along());
    }

    /** The base once the full head acts under all of it. */
    private void open(Board foundation) {
        Joint open = loads.open(base);
        if (!open.stands()) {
            draft.note(Text.key("dam.open-falls"));
            return;
        }
        draft.step(Text.key("dam.open-step"));
        double head = dam.loading().water() * dam.loading().level();
        boolean onToe = open.eccentricity() > 0;
        Point toe = new Point(0, -loads.openStress(base));
        Point heel = new Point(width, -head - (open.opens() ? onToe ? 0 : open.peakStress() : open.heelStress()));
        Point gap = new Point(onToe ? open.contact() : width - open.contact(), -head);
        Board row = row(foundation, "dam.row-open");
        figure(row, Role.COMPRESSION, open.opens() ? List.of(toe, gap, heel) : List.of(toe, heel), BELOW);
        row.line(Role.IMAGINED, new Point(0, -head), new Point(width, -head));
        row.laidOff(DamTopics.OPEN, Point.ORIGIN, toe);
    }

    private Board row(Board board, String phrase) {
        Point start = new Point(0, -0.5 * width * rows++);
        board.note(Role.PRINCIPAL, start.plus(width / 2, 0), Text.key(phrase)).toward(Vector.UP);
        board.frame(start);
        board.frame(start.plus(width, 0));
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
    private Board joints(WallLine full) {
        draft.nextSheet();
        Board board = draft.board(Text.key("base.joints"), Quantity.LENGTH);
        Box box = Box.around(profile.ring());
        Vector left = new Vector(-Math.max(1.25 * box.width() + 0.3 * box.height(), 1.1 * box.height()), 0);
        Vector up =
                new Vector(0, Math.max(1.38 * box.height() + 0.05 * box.width(), box.height() + 0.35 * box.width()));
        Vector first = up.plus(left);
        draft.step(Text.key("dam.joints-step"));
        for (int i : copy(board, "dam.row-full", full, first)) {
            BaseFigure.stresses(under(board, i, first), full.stages().get(i).joint(), false);
        }
        for (int i : copy(board, "dam.row-empty", loads.empty, up)) {
            empty(under(board, i, up), i, Vector.LEFT);
        }
        draft.step(Text.key("dam.shear-step"));
        for (int i : copy(board, "dam.row-shear", loads.dry, left)) {
            shear(under(board, i, left), i, Vector.LEFT);
        }
        for (int i : copy(board, "dam.row-faces", loads.dry, Vector.ZERO)) {
            Segment face = loads.slices.get(i).joint();
            along(board, face.from(), loads.toe(i), -1);
            along(board, face.to(), loads.heel(i), 1);
        }
        return board;
    }

    /** Draws a named copy of the section, and returns the joints of a line that get a figure in it. */
    private List<Integer> copy(Board board, String phrase, WallLine line, Vector shift) {
        board.note(Role.PRINCIPAL, profile.crown().plus(shift), Text.key(phrase))
                .toward(Vector.UP);
        JointSheet.ghost(board, profile, shift);
        return JointSheet.shown(line).stream()
                .filter(stage -> stage.joint().stands())
                .map(line.stages()::indexOf)
                .toList();
    }

    private Board under(Board board, int index, Vector shift) {
        return JointSheet.under(
                board, profile, loads.dry, loads.dry.stages().get(index).joint(), shift);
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
        print(table, "dam.table-faces");
    }

    /** A table goes on the sheet only if it has joints that the figures lack. */
    private void print(Table table, String heading) {
        boolean isDrawn = base == 0
                || dam.isSelfSimilar()
                || (stands && JointSheet.shown(loads.dry).size() > base);
        draft.table(isDrawn || table.rows().size() > MOST_PRINTED ? table : table.printed(Text.key(heading)));
    }
}
