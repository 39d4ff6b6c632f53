/** Beams, by funicular and closing line. */
package org.graphostat.internal.kinds.beam;
