/** The kind {@code section}: centroid, second moments, principal axes and kern of a polygon with holes. */
package org.graphostat.internal.kinds.section;
