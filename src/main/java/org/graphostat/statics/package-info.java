/**
 * Graphical statics in the plane: forces, their polygon and funicular, a joint, and the support line through a pile of
 * courses. Public API.
 *
 * <p>Resultants and reactions are found by crossing lines, as on a board. All numbers must be finite and in one system
 * of units. Moments are anticlockwise positive. Every object here is immutable.
 */
package org.graphostat.statics;
