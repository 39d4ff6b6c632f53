package org.graphostat.internal.kinds.truss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Board;
import org.graphostat.construction.Draft;
import org.graphostat.text.Quantity;
import org.graphostat.text.Text;

/** Opens the views of a truss, and says which of them share a sheet. */
final class TrussViews {
    /** Up to so many bars, one sheet holds the notes, and the funicular beside the two diagrams. */
    private static final int ONE_SHEET = 9;

    final Board form;
    final Board plan;

    /** The whole truss, and the stretches of a long one. */
    final List<FormFigure> forms = new ArrayList<>();

    /** The force diagram, and a small copy beside the truss if it has a sheet of its own. */
    final List<CremonaFigure> diagrams = new ArrayList<>();

    /** Empty if the reactions take no funicular. */
    final Optional<ReactionFigure> reactions;

    TrussViews(Draft draft, Cremona cremona) {
        form = draft.board(Text.key("truss.form"), Quantity.LENGTH);
        forms.add(new FormFigure(form, cremona));
        Optional<LoadFunicular> funicular = cremona.beforehand.flatMap(Reactions::funicular);
        FieldPoints points = new FieldPoints(cremona.points);
        if (points.needSheet()) {
            reactions = funicular.map(one -> new ReactionFigure(draft, cremona));
            if (reactions.isEmpty()) {
                diagrams.add(
                        new CremonaFigure(draft.board(Text.key("truss.cremona"), Quantity.FORCE), cremona, points));
            }
            draft.nextSheet();
            plan = draft.board(Text.key(diagrams.isEmpty() ? "truss.cremona" : "truss.enlarged"), Quantity.FORCE);
        } else {
            plan = draft.board(Text.key("truss.cremona"), Quantity.FORCE);
            if (cremona.truss.members().size() > ONE_SHEET) {
                draft.nextSheet();
            }
            reactions = funicular.map(one -> new ReactionFigure(draft, cremona));
        }
        diagrams.add(new CremonaFigure(plan, cremona, points));
        if (forms.get(0).isDense()) {
            forms.addAll(Details.of(draft, cremona));
        }
    }
}
