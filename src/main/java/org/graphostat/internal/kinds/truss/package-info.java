/** The kind {@code truss}: Cremona's force diagram in Bow's notation. */
package org.graphostat.internal.kinds.truss;
