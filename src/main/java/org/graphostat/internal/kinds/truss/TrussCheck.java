package org.graphostat.internal.kinds.truss;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphostat.geometry.Point;
import org.graphostat.internal.input.Refusal;
import org.graphostat.internal.mechanics.statics.Resolution;

/** Refuses doubled joints and bars, mechanisms, redundant trusses, and sections that do not divide the truss. */
final class TrussCheck {
    private static final int MOST_NAMED = 24;

    /** Points within this share of the truss are one, given to different digits. */
    private static final double SAME_PLACE = 1e-7;

    private TrussCheck() {}

    static void check(Framework truss) {
        doubledJoints(truss);
        Map<String, Integer> seen = new HashMap<>();
        for (int i = 0; i < truss.members().size(); i++) {
            Framework.Member member = truss.members().get(i);
            if (member.from() == member.to()) {
                throw new Refusal("members." + i, "the bar %s joins a node to itself; name two nodes", truss.name(i));
            }
            Integer earlier = seen.put(
                    " " + Math.min(member.from(), member.to()) + " " + Math.max(member.from(), member.to()), i);
            earlier = earlier == null ? seen.put(truss.name(i), i) : earlier;
            if (earlier != null) {
                throw new Refusal(
                        "members." + i,
                        "the bar %s is given twice, before as %s; keep one",
                        truss.name(i),
                        truss.name(earlier));
            }
        }
        TrussFormulas equations = new TrussFormulas(truss);
        List<String> moving =
                equations.moving().stream().map(truss.names()::get).toList();
        if (!moving.isEmpty()) {
            throw new Refusal(
                    "members",
                    "the truss is a mechanism: the %s can move; add a bar or a support there, or move a joint out of line",
                    (moving.size() == 1 ? "joint " : "joints ")
                            + String.join(", ", moving.subList(0, Math.min(MOST_NAMED, moving.size())))
                            + (moving.size() > MOST_NAMED ? ", ..." : ""));
        }
        if (equations.redundancy() > 0) {
            throw new Refusal(
                    "members",
                    "the truss is redundant, statically indeterminate to degree %s, so equilibrium alone cannot solve it; take as many bars or reactions away",
                    equations.redundancy());
        }
        int apart = truss.reached(0, List.of()).nextClearBit(0);
        if (apart < truss.joints().size()) {
            throw new Refusal(
                    "members",
                    "no bars lead from %s to %s, so these are two structures; give each a file of its own",
                    truss.names().get(0),
                    truss.names().get(apart));
        }
        if (truss.loads().stream().allMatch(load -> load.length() == 0)) {
            throw new Refusal(
                    "loads",
                    "the truss has no load, so there is nothing to draw; add one, such as loads: {%s: [0, -10]}",
                    truss.names().get(truss.names().size() / 2));
        }
        truss.cut().ifPresent(cut -> section(truss, cut.members()));
    }

    private static void doubledJoints(Framework truss) {
        double grain = SAME_PLACE * truss.size();
        Map<Point, Integer> seen = new HashMap<>();
        for (int i = 0; i < truss.joints().size(); i++) {
            Point joint = truss.joints().get(i);
            Integer earlier = seen.put(
                    grain == 0 ? joint : new Point(Math.rint(joint.x() / grain), Math.rint(joint.y() / grain)), i);
            if (earlier != null) {
                throw new Refusal(
                        "nodes." + truss.names().get(i),
                        "the nodes %s and %s lie at the same place; keep one",
                        truss.names().get(earlier),
                        truss.names().get(i));
            }
        }
    }

    private static void section(Framework truss, List<Integer> cut) {
        BitSet part = truss.reached(truss.members().get(cut.get(0)).from(), cut);
        if (cut.stream()
                .map(truss.members()::get)
                .anyMatch(member -> part.get(member.from()) == part.get(member.to()))) {
            throw new Refusal(
                    "section.members",
                    "cutting these three bars does not divide the truss in two; choose the three that one cut crosses");
        }
        if (!Resolution.areSpread(
                cut.stream().map(member -> truss.segment(member).line()).toList(), SAME_PLACE * truss.size())) {
            throw new Refusal(
                    "section.members",
                    "the three bars meet in one point or are parallel, so a section cannot tell their forces apart; choose another cut");
        }
    }
}
