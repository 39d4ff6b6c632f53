/** Numerical tools that the computed routes of all kinds share. */
package org.graphostat.internal.mechanics.formula;
