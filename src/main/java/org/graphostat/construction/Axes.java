package org.graphostat.construction;

import org.graphostat.geometry.Point;
import org.graphostat.geometry.Vector;
import org.graphostat.text.Quantity;

/**
 * What a board's coordinates mean, and where it lies in its view.
 *
 * <p>A view's first board has its origin at the view's. An overlay, such as forces laid off on a section, is pinned
 * to a point of the first board and gets a round scale of its own.
 *
 * @param pin where the board's origin lies on the view's first board
 * @param xAxis the direction of the board's x axis there
 * @param room how far an overlay may reach from its pin (or, for a diagram, from its axis), in units of the first board
 */
public record Axes(Quantity x, Quantity y, Point pin, Vector xAxis, double room) {}
