package org.graphostat.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphostat.geometry.Box;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.PointRequest.Wanted;

/** Finds one open line among the lines of a drawing, and asks where there is more than one. */
record DxfLine(DxfChoice choice, Wanted wanted) {
    /** A line steeper than this, in degrees, ahead of the ground is the wall's back. */
    private static final double STEEP = 60;

    /** A line that begins within this share of the ground's size from its end may be its sequel. */
    private static final double NEAR = 0.25;

    private static final Pattern WATER = Pattern.compile("(?i)water|wasser|phreatic|(?<!\\p{L})gw[lt]?(?!\\p{L})");
    private static final Pattern GROUND = Pattern.compile("(?iu)ground|terrain|gel(ä|ae)nde|(?<!\\p{L})gok(?!\\p{L})");

    Chain line() {
        List<Chain> all = choice.some(Joining.of(choice.strokes(), Joining.GAP));
        List<Chain> open = all.stream().filter(chain -> !chain.isRing()).toList();
        if (choice.sole().isPresent() && !choice.alone().isRing()) {
            return around(choice.sole().get(), open.size() == 1 || choice.named() ? all : onItsLayer());
        } else if (open.size() == 1 || all.size() == 1) {
            return open.isEmpty() ? all.get(0) : open.get(0);
        }
        for (Chain chain : open) {
            if (!chain.forks().isEmpty()) {
                throw chain.forked(choice.advice().get());
            }
        }
        throw open.isEmpty()
                ? choice.which(all, "several closed outlines, where one open line is needed")
                : choice.which(open, "several lines that do not meet");
    }

    private List<Chain> onItsLayer() {
        String layer = choice.sole().orElseThrow().layer();
        return Joining.of(
                choice.strokes().stream()
                        .filter(stroke -> stroke.layer().equalsIgnoreCase(layer))
                        .toList(),
                Joining.GAP);
    }

    /** The only polyline with the lines that carry it on. */
    private Chain around(Stroke polyline, List<Chain> all) {
        Optional<Chain> own = choice.holding(all);
        if (own.isPresent() && own.get().form() == Chain.Form.OPEN && forksOnward(own.get())) {
            throw own.get().forked(choice.advice().get());
        }
        Chain line = own.map(chain -> onward(chain, polyline)).orElseGet(choice::alone);
        for (Chain other : all) {
            if (wanted == Wanted.GROUND && !other.isRing() && !other.has(polyline) && follows(other, line)) {
                throw choice.which(List.of(line, other), "two lines with a gap between them");
            }
        }
        if (wanted == Wanted.GROUND) {
            checkUnrivalled(line);
        }
        return line;
    }

    /** Refuses if a line of some length has a layer whose name speaks more for the ground. */
    private void checkUnrivalled(Chain line) {
        int rank = line.strokes().stream().mapToInt(DxfLine::rank).max().orElse(0);
        List<Stroke> better =
                choice.strokes().stream().filter(stroke -> rank(stroke) > rank).toList();
        for (Chain rival : Joining.of(better, Joining.GAP)) {
            if (!rival.isRing()
                    && rival.box().width() > NEAR * line.box().width()
                    && !rival.box().equals(line.box())) {
                throw choice.which(List.of(rival, line), "two lines, as the polyline's layer is not the ground's");
            }
        }
    }

    private static int rank(Stroke stroke) {
        if (WATER.matcher(stroke.layer()).find()) {
            return -1;
        }
        return GROUND.matcher(stroke.layer()).find() ? 1 : 0;
    }

    /** Where the ground begins, the lines of the wall meet it. */
    private boolean forksOnward(Chain chain) {
        Point start = span(chain.points()).get(0);
        return chain.forks().stream().anyMatch(fork -> wanted != Wanted.GROUND || !fork.equals(start));
    }

    private static boolean follows(Chain other, Chain ground) {
        Box box = ground.box();
        Point end = span(ground.points()).get(1);
        List<Point> next = span(other.points());
        return next.get(0).distance(end) < NEAR * box.size()
                && next.get(1).x() - end.x() > Math.abs(next.get(0).x() - end.x()) + Joining.GAP * box.size()
                && next.get(1).x() - next.get(0).x() > NEAR * box.size();
    }

    /** The left end, then the right one. */
    private static List<Point> span(List<Point> line) {
        Point first = line.get(0);
        Point last = line.get(line.size() - 1);
        return first.x() <= last.x() ? List.of(first, last) : List.of(last, first);
    }

    /** Without the lines that turn back, or that belong to the wall if this is the ground, and the other way round. */
    private Chain onward(Chain chain, Stroke polyline) {
        List<Stroke> strokes = new ArrayList<>(chain.strokes());
        List<Vector> chords = new ArrayList<>(chain.chords());
        if (chain.isRing()) {
            int shift = strokes.size() / 2 - strokes.indexOf(polyline);
            Collections.rotate(strokes, shift);
            Collections.rotate(chords, shift);
        }
        Vector run = wanted == Wanted.BACK ? Vector.UP : Vector.RIGHT;
        if (chords.get(strokes.indexOf(polyline)).dot(run) < 0) {
            Collections.reverse(strokes);
            Collections.reverse(chords);
            chords.replaceAll(Vector::reversed);
        }
        int from = strokes.indexOf(polyline);
        int to = from + 1;
        while (from > 0 && Math.abs(run.angleTo(chords.get(from - 1))) <= 90 + Joining.GAP) {
            from--;
        }
        while (to < strokes.size() && Math.abs(run.angleTo(chords.get(to))) <= 90 + Joining.GAP) {
            to++;
        }
        double most = wanted == Wanted.LINE ? 180 : STEEP;
        while (!strokes.get(from).equals(polyline) && Math.abs(run.angleTo(chords.get(from))) > most) {
            from++;
        }
        // The ground may end in a steep bank, but not in a step.
        most = wanted == Wanted.GROUND ? 90 - Joining.GAP : most;
        while (!strokes.get(to - 1).equals(polyline) && Math.abs(run.angleTo(chords.get(to - 1))) > most) {
            to--;
        }
        return to - from == strokes.size() && !chain.isRing()
                ? chain
                : Joining.within(strokes.subList(from, to), Joining.GAP * Stroke.size(choice.strokes())).stream()
                        .filter(part -> part.has(polyline) && !part.isRing())
                        .findFirst()
                        .orElseGet(choice::alone);
    }
}
