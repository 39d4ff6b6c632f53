/** Parts of the figure that every kind with a backfill draws alike. */
package org.graphostat.internal.mechanics.soil.figure;
