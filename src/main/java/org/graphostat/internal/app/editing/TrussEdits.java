package org.graphostat.internal.app.editing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.internal.input.Source;

/** Adds and removes the joints, bars and supports of a truss. */
final class TrussEdits {
    private static final int LETTERS = 26;

    /** A roller's direction is a multiple of so many degrees. */
    private static final double TURN = 15;

    private TrussEdits() {}

    static void joint(Rewrite text, Aim aim) {
        if (jointAt(text.structure(), aim.to(), aim).isPresent()) {
            throw aim.refusal("second-joint");
        }
        made(text, aim.to(), aim.snapped(aim.to(), aim.places()), aim);
    }

    /** A bar that passes through joints becomes one from each to the next. */
    static void bar(Rewrite text, Aim aim) {
        if (aim.isClick()) {
            throw aim.refusal("stroke");
        }
        String before = text.text();
        String first =
                jointAt(text.structure(), aim.from(), aim).orElseGet(() -> made(text, aim.from(), aim.start(), aim));
        Point start = text.structure().point("nodes." + first).orElseThrow();
        String last =
                jointAt(text.structure(), aim.to(), aim).orElseGet(() -> made(text, aim.to(), aim.end(start), aim));
        if (first.equals(last)) {
            throw aim.refusal("stroke");
        }
        Segment line =
                new Segment(start, text.structure().point("nodes." + last).orElseThrow());
        List<String> passed = text.structure().joints().entrySet().stream()
                .filter(joint -> line.distance(joint.getValue()) <= Tolerance.GAP * line.length())
                .sorted(Comparator.comparingDouble(joint -> start.distance(joint.getValue())))
                .map(Map.Entry::getKey)
                .toList();
        for (int i = 1; i < passed.size(); i++) {
            String from = passed.get(i - 1);
            String to = passed.get(i);
            if (text.structure().bars().stream().noneMatch(bar -> bar.joins(from, to))) {
                text.append("members", member(from, to));
            }
        }
        if (text.text().equals(before)) {
            throw aim.refusal("second-bar");
        }
    }

    /** A stroke from the joint shows on which side a roller's ground lies. */
    static void support(Rewrite text, Aim aim, boolean pin) {
        String joint = jointAt(text.structure(), aim.from(), aim).orElseThrow(() -> aim.refusal("joint"));
        double angle =
                aim.isClick() ? 90 : Snap.multiple(aim.to().to(aim.from()).angle(), TURN);
        text.put("supports", joint, pin ? "pin" : angle == 90 ? "roller" : "{roller: " + Source.spelt(angle) + "}");
    }

    static void removeJoint(Rewrite text, String joint) {
        removeBars(text, ends -> ends.contains(joint));
        for (String block : List.of("loads", "supports", "nodes")) {
            text.remove(block, joint);
        }
    }

    static void removeBar(Rewrite text, Structure.Bar bar) {
        removeBars(text, ends -> bar.joins(ends.get(0), ends.get(1)));
    }

    /** A section through a bar goes with it. */
    private static void removeBars(Rewrite text, Predicate<List<String>> gone) {
        Structure given = text.structure();
        for (String list : List.of("members", "section.members")) {
            for (int i = given.names(list).size() - 1; i >= 0; i--) {
                if (gone.test(List.of(given.word(list + "." + i + ".0"), given.word(list + "." + i + ".1")))) {
                    text.remove(list.equals("members") ? list : "", list.equals("members") ? "" + i : "section");
                }
            }
        }
    }

    static Optional<String> jointAt(Structure structure, Point point, Aim aim) {
        return structure.joints().entrySet().stream()
                .filter(joint -> joint.getValue().distance(point) <= aim.reach())
                .min(Comparator.comparingDouble(joint -> joint.getValue().distance(point)))
                .map(Map.Entry::getKey);
    }

    /** A new joint. One that is put on a bar divides it. */
    private static String made(Rewrite text, Point pointed, Point snapped, Aim aim) {
        Structure given = text.structure();
        Optional<Structure.Bar> under = given.bars().stream()
                .filter(bar -> bar.line().length() > 0)
                .filter(bar -> bar.line().distance(pointed) <= aim.reach() / 2
                        || bar.line().distance(snapped) <= Tolerance.GAP * aim.reach())
                .min(Comparator.comparingDouble(bar -> bar.line().distance(pointed)));
        Point at = under.map(bar -> onto(bar.line(), snapped)).orElse(snapped);
        // Snapping may lead onto a joint that the pointer just missed.
        Optional<String> there = jointAt(given, at, aim)
                .filter(name -> given.point("nodes." + name).orElseThrow().distance(at) < aim.reach() / 4);
        if (there.isPresent()) {
            return there.get();
        }
        String name = freeName(given.names("nodes"));
        text.put("nodes", name, Rewrite.pair(at));
        under.ifPresent(bar -> {
            text.insert("members", bar.index() + 1, member(name, bar.to()));
            text.insert("members", bar.index() + 1, member(bar.from(), name));
            removeBar(text, bar);
        });
        return name;
    }

    /** The point of a bar that keeps the round x, or on a steep bar the round y. */
    private static Point onto(Segment bar, Point point) {
        Vector way = bar.vector();
        Vector off = bar.from().to(point);
        return Math.abs(way.x()) >= Math.abs(way.y())
                ? new Point(point.x(), bar.from().y() + way.y() * off.x() / way.x())
                : new Point(bar.from().x() + way.x() * off.y() / way.y(), point.y());
    }

    /** A to Z, then A1 to Z1, and so on. */
    static String freeName(List<String> taken) {
        Set<String> names = new HashSet<>(taken);
        for (int i = 0; ; i++) {
            String name = String.valueOf((char) ('A' + i % LETTERS)) + (i < LETTERS ? "" : "" + i / LETTERS);
            if (!names.contains(name)) {
                return name;
            }
        }
    }

    static String member(String from, String to) {
        return "[" + Source.quoted(from) + ", " + Source.quoted(to) + "]";
    }
}
