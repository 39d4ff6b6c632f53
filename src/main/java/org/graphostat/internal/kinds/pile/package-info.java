/** Piles and wells after Krey. */
package org.graphostat.internal.kinds.pile;
