/** Cantilever walls, on Lautenbach's planes or Rankine's vertical. */
package org.graphostat.internal.kinds.cantileverwall;
