package org.graphostat.internal.mechanics.soil.figure;

import java.util.ArrayList;
import java.util.List;
import org.graphostat.geometry.Point;
import org.graphostat.internal.mechanics.soil.State;
import org.graphostat.internal.mechanics.soil.wedge.Stretch;
import org.graphostat.internal.mechanics.soil.wedge.Wedge;
import org.graphostat.internal.mechanics.soil.wedge.Wedges;
import org.jspecify.annotations.Nullable;

/** How far Culmann's figure reaches, and which wedges it shows. None of this changes a result. */
public final class CulmannFrame {
    private static final int TRIALS = 6;

    /** The curve gets a point at least this often, in degrees of the plane. */
    private static final double FINE = 0.5;

    /** A passive trial with more than this many times the least thrust would dwarf the figure. */
    private static final double GREATEST = 1.6;

    private final Wedges wedges;
    private final Wedge governing;
    private final double reach;
    private final List<Wedge> trials;

    CulmannFrame(Wedges wedges, Wedge governing, double reach) {
        this.wedges = wedges;
        this.governing = governing;
        this.reach = reach;
        trials = spread();
    }

    /** How far out the figure should go: far enough to see the line turn. */
    public static double reach(Wedges wedges, Wedge governing) {
        double size = wedges.face().height();
        if (SoilSection.isOffSheet(governing, wedges.face())) {
            return 3 * size;
        }
        double width = governing.end().x() - wedges.face().top().x();
        return governing.end().x() + Math.max(0.45 * width, Math.min(1.1 * width, 0.9 * size));
    }

    /** The room for the forces, beside a slope line of some length. */
    double room(double slopeLine) {
        return (wedges.state() == State.ACTIVE ? 1.15 : 0.85) * Math.min(slopeLine, 1.15 * reach);
    }

    List<Wedge> trials() {
        return trials;
    }

    /** The weight of the outermost trial. */
    double lastWeight() {
        return trials.isEmpty() ? 0 : trials.get(trials.size() - 1).weight();
    }

    /** Whether the governing wedge ends off the sheet. */
    boolean isFar() {
        return SoilSection.isOffSheet(governing, wedges.face());
    }

    private boolean isShown(Wedge wedge) {
        return wedges.state() == State.ACTIVE
                ? wedge.thrust() >= 0 && Double.isFinite(wedge.thrust())
                : wedge.thrust() <= GREATEST * governing.thrust();
    }

    /** A few planes, evenly spread, that end at a corner of the ground where one is near. */
    private List<Wedge> spread() {
        List<Stretch> stretches = wedges.stretches();
        Stretch last = stretches.get(stretches.size() - 1);
        double from = stretches.get(0).line().origin().x();
        double to = Double.isFinite(last.length())
                ? Math.min(reach, last.line().point(last.length()).x())
                : reach;
        double pitch = (to - from) / (TRIALS + 0.6);
        List<Wedge> chosen = new ArrayList<>();
        for (int i = 1; i <= TRIALS; i++) {
            Wedge trial = near(from + i * pitch, stretches.size() <= 2 * TRIALS ? 0.4 * pitch : 0);
            if (trial != null
                    && isShown(trial)
                    && (isFar() || Math.abs(trial.end().x() - governing.end().x()) > 0.35 * pitch)) {
                chosen.add(trial);
            }
        }
        return chosen;
    }

    private @Nullable Wedge near(double x, double snap) {
        Wedge exact = null;
        for (Stretch stretch : wedges.stretches()) {
            double gap = x - stretch.line().origin().x();
            if (Math.abs(gap) <= snap) {
                return wedges.trial(stretch, 0);
            }
            double station = gap / stretch.line().direction().x();
            exact = station > 0 && station <= stretch.length() ? wedges.trial(stretch, station) : exact;
        }
        return exact;
    }

    /** Whether a line load within the figure makes the line leap. */
    boolean hasJump() {
        List<Stretch> stretches = wedges.stretches();
        for (int i = 1; i < stretches.size() && stretches.get(i).line().origin().x() < reach; i++) {
            Stretch before = stretches.get(i - 1);
            if (stretches.get(i).weight() > 1.001 * before.weightAt(before.length())) {
                return true;
            }
        }
        return false;
    }

    /** The wedges that give the line its points. Each stretch gives both its ends, so kinks and jumps come out sharp. */
    List<Wedge> curve() {
        double heaviest = 1.15 * Math.max(lastWeight(), isFar() ? 0 : governing.weight());
        Point a = wedges.face().foot();
        List<Wedge> shown = new ArrayList<>();
        for (Stretch stretch : wedges.stretches()) {
            double toEdge = (1.1 * reach - stretch.line().origin().x())
                    / stretch.line().direction().x();
            if (wedges.burden().isPresent() ? !(toEdge > 0) : stretch.weight() > heaviest) {
                break;
            }
            double growth = stretch.unitWeight() * stretch.distance() / 2;
            double end = Math.min(
                    stretch.length(),
                    wedges.burden().isPresent()
                            ? toEdge
                            : growth > 0 ? (heaviest - stretch.weight()) / growth : 2 * reach);
            double sweep =
                    a.to(stretch.line().point(end)).angleTo(a.to(stretch.line().origin()));
            int pieces = (int) Math.max(1, Math.ceil(sweep / FINE));
            for (int i = 0; i <= pieces; i++) {
                Wedge wedge = wedges.trial(stretch, end * i / pieces);
                if (wedges.state() == State.ACTIVE
                        ? isShown(wedge)
                        : wedge.thrust() <= 1.3 * GREATEST * governing.thrust()) {
                    shown.add(wedge);
                }
            }
        }
        return shown;
    }
}
