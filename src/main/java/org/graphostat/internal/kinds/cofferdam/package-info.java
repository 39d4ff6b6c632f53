/** Krey's cofferdam. */
package org.graphostat.internal.kinds.cofferdam;
