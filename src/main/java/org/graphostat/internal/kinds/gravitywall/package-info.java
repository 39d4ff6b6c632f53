/** Gravity walls, by their support line. */
package org.graphostat.internal.kinds.gravitywall;
