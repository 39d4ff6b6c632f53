package org.graphostat.oracle;

import java.util.Map;

/** A problem as raw numbers, which can be written as a file and solved by brute force. */
interface Specimen {
    String yaml(Writing writing);

    /** By result key. */
    Map<String, Double> results();
}
