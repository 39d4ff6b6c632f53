package org.graphostat.internal.render.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.graphostat.print.Paper;
import org.graphostat.text.Language;

/** One finished sheet of paper, its parts in painting order. */
public record Page(Paper paper, Language language, String title, List<Part> parts, Place place) {
    /**
     * Where a page stands among its fellows, and its notes on it: enough to set it again.
     *
     * @param sheet from 1
     */
    record Place(int sheet, int sheets, Notes.Style style, Setting setting) {}

    /** A view with its plot, the column of text, or the frame. */
    public record Part(String id, List<Group> groups, Optional<Plot> plot) {
        Part(String id, List<Group> groups) {
            this(id, groups, Optional.empty());
        }

        /** A view without lettering and hatching, to be shown small. */
        public List<Group> thumbnail() {
            return groups.stream()
                    .filter(group ->
                            !List.of("label", "heading", "gauge", "panel").contains(group.name()))
                    .map(group -> Group.of(
                            group.name(), group.isTint() ? group.marks().subList(0, 1) : group.marks()))
                    .toList();
        }
    }

    /** The views on this page, the main one first. */
    public List<Plot> plots() {
        List<Plot> plots = new ArrayList<>();
        for (Part part : parts) {
            part.plot().ifPresent(plots::add);
        }
        return plots;
    }

    /** The same page with each group replaced. */
    public Page mapped(UnaryOperator<Group> change) {
        List<Part> changed = new ArrayList<>();
        for (Part part : parts) {
            changed.add(new Part(part.id(), part.groups().stream().map(change).toList(), part.plot()));
        }
        return with(changed);
    }

    /** The same page with other parts. */
    public Page with(List<Part> others) {
        return new Page(paper, language, title, others, place);
    }

    /** The page that shows each step, from the given figure on: the one where the step draws most. */
    public static List<Integer> bySteps(List<Page> pages, int steps) {
        int[][] drawn = new int[steps + 1][pages.size()];
        for (int i = 0; i < pages.size(); i++) {
            for (Part part : pages.get(i).parts()) {
                for (Group group : part.plot().isPresent() ? part.groups() : List.<Group>of()) {
                    // The first sheet counts double, lest an enlarged copy of its view take a step from it.
                    drawn[group.step()][i] += i == 0 ? 2 : 1;
                }
            }
        }
        List<Integer> shown = new ArrayList<>(List.of(0));
        for (int step = 1; step <= steps; step++) {
            int best = shown.get(step - 1);
            for (int i = 0; i < pages.size(); i++) {
                best = drawn[step][i] > drawn[step][best] ? i : best;
            }
            shown.add(best);
        }
        return shown;
    }
}
