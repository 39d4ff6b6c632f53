/** The kind {@code forces}: any plane forces composed, and resolved along given lines. */
package org.graphostat.internal.kinds.forces;
