package org.graphostat.internal.render.output;

import java.util.Map;
import java.util.Optional;
import org.graphostat.internal.mechanics.report.Report;
import org.graphostat.internal.mechanics.report.Result;

/** The results that a JSON or CSV file of an earlier run holds, by key. A value with no bound is infinite. */
record Findings(Map<String, Double> values) {
    /** The share by which two runs on the same problem may differ. */
    private static final double ALIKE = 1e-7;

    /** Whether all of them still hold. */
    boolean areOf(Report report) {
        return values.entrySet().stream().allMatch(old -> {
            Optional<Double> fresh = report.result(old.getKey()).map(Result::value);
            return fresh.isPresent() && alike(old.getValue(), fresh.get());
        });
    }

    private static boolean alike(double old, double fresh) {
        return Double.isFinite(old)
                ? Math.abs(old - fresh) <= ALIKE * Math.max(1, Math.abs(old))
                : !Double.isFinite(fresh);
    }
}
