package org.graphostat.internal.app.exercise;

import java.util.List;
import org.graphostat.construction.Topic;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.render.sheet.Page;

/**
 * One student's problem.
 *
 * @param numbers in the order of {@link Exercise#paths}
 * @param text its problem file
 * @param asked the results to find, under the names they have in this variant
 * @param answers one for each of them
 */
record Variant(
        List<Double> numbers,
        String text,
        Report report,
        List<Topic> asked,
        List<Question.Answer> answers,
        List<Page> solution,
        List<Page> worksheet) {}
