/** Krey's concrete floor under water. */
package org.graphostat.internal.kinds.plug;
