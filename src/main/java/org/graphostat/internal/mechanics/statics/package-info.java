/** The constructions that every kind shares: force polygon, funicular, joint and support line. */
package org.graphostat.internal.mechanics.statics;
