package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphostat.construction.Construction;
import org.graphostat.construction.Element;
import org.graphostat.construction.Layer;
import org.graphostat.construction.View;
import org.graphostat.text.Text;

/** Follows the steps from one group of views to another, and so mostly from sheet to sheet. */
final class Signposts {
    private final List<Text> steps;

    /** For each step, the view to which it turns, if that is in another group. */
    private final List<Optional<View>> turns = new ArrayList<>();

    Signposts(Construction construction) {
        steps = construction.steps();
        List<View> views = construction.views();
        int[][] drawn = new int[steps.size() + 1][views.size()];
        for (int i = 0; i < views.size(); i++) {
            for (Layer layer : views.get(i).layers()) {
                for (Element element : layer.elements()) {
                    drawn[element.step()][i]++;
                }
            }
        }
        int group = 0;
        for (int step = 1; step <= steps.size(); step++) {
            int most = 0;
            boolean stays = false;
            for (int i = 0; i < views.size(); i++) {
                most = drawn[step][i] > drawn[step][most] ? i : most;
                stays |= drawn[step][i] > 0 && views.get(i).sheet() == group;
            }
            boolean turning = !stays && !views.isEmpty() && drawn[step][most] > 0;
            turns.add(turning ? Optional.of(views.get(most)) : Optional.empty());
            group = turning ? views.get(most).sheet() : group;
        }
    }

    /** The steps; one that turns names its figure. */
    List<Text> steps() {
        List<Text> named = new ArrayList<>();
        for (Text step : steps) {
            named.add(turns.get(named.size())
                    .map(view -> Text.key("sheet.see", step, view.title()))
                    .orElse(step));
        }
        return named;
    }

    /** How many steps are worked in a later figure before the first figure is begun. */
    int prelude() {
        int count = !turns.isEmpty() && turns.get(0).isPresent() ? 1 : 0;
        while (count > 0 && count < turns.size() && turns.get(count).isEmpty()) {
            count++;
        }
        return count;
    }
}
