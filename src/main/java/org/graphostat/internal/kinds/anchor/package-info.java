/** Anchor walls and plates after Krey. */
package org.graphostat.internal.kinds.anchor;
