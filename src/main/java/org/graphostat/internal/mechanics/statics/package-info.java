/** What the kinds add to the public statics: weighing, water, the choice of a pole, and the figures of a wall. */
package org.graphostat.internal.mechanics.statics;
