package org.graphostat.internal.kinds.truss;

import java.util.List;
import java.util.Map;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.construction.Entry;
import org.graphostat.construction.Role;
import org.graphostat.geometry.Point;
import org.graphostat.geometry.Polyline;
import org.graphostat.geometry.Segment;
import org.graphostat.geometry.Tolerance;
import org.graphostat.geometry.Vector;
import org.graphostat.statics.Funicular;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** The two views in which a funicular gives the reactions: the truss under its loads, and their polygon. */
final class ReactionFigure {
    /** Up to so many loads are named. */
    private static final int MOST_NAMED = 12;

    /** More loads than this get light arrows. */
    private static final int MANY = 20;

    private final Cremona cremona;
    private final Framework truss;
    private final Board site;
    private final Board plan;

    ReactionFigure(Draft draft, Cremona cremona) {
        this.cremona = cremona;
        truss = cremona.truss;
        site = draft.board(Text.key("truss.reactions"), Quantity.LENGTH);
        plan = draft.board(Text.key("view.force-polygon"), Quantity.FORCE);
        FormFigure figure = new FormFigure(site, cremona);
        figure.axes(Role.AID);
        figure.supports(joint -> true);
        for (Cremona.Outer outer : cremona.outers) {
            if (!outer.reaction()) {
                named(figure.pointer(outer), outer.joint());
            } else if (!cremona.notation.hasNumberedJoints()) {
                // A number would be taken for that of a string.
                site.dot(Role.PRINCIPAL, truss.joints().get(outer.joint())).label(truss.joint(outer.joint()));
            }
        }
    }

    private void named(Entry load, int joint) {
        load.link(truss.loadLink(joint));
        if (cremona.outers.size() - truss.supports().size() <= MOST_NAMED) {
            load.label(truss.letter("F", joint)).optional();
        }
    }

    void draw(Reactions reactions) {
        LoadFunicular funicular = reactions.funicular().orElseThrow();
        Funicular rope = funicular.rope();
        List<Entry> arrows = rope.polygon().draw(plan, rope.knots().size() > MANY ? Role.LOAD_PART : Role.LOAD);
        for (int i = 0; i < arrows.size(); i++) {
            int joint = funicular.joints().get(i);
            named(arrows.get(i), joint);
            site.line(Role.GRID, truss.joints().get(joint), rope.knots().get(i)).link(truss.loadLink(joint));
        }
        rope.drawRays(plan, "O");
        reactions.draw(site, plan);
        List<Segment> loads = new Polyline(rope.polygon().corners()).segments();
        Point tail = rope.polygon().end();
        for (Map.Entry<Integer, Vector> found : reactions.found().entrySet()) {
            Segment reaction = new Segment(tail, tail.plus(found.getValue()));
            if (!Tolerance.negligible(reaction.length(), rope.polygon().size())) {
                CremonaFigure.reaction(
                                plan,
                                reaction,
                                loads,
                                rope.pole(),
                                0.12 * rope.polygon().size())
                        .label(truss.letter("R", found.getKey()))
                        .link(truss.reactionLink(found.getKey(), found.getValue()));
            }
            tail = reaction.to();
        }
    }
}
