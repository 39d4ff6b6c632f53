/** Trial wedges on the geometry kernel: what every drawn earth pressure rests on. */
package org.graphostat.internal.mechanics.soil.wedge;
