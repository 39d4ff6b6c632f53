/** The kind {@code arch}: lines of thrust in a ring of voussoirs that takes no tension. */
package org.graphostat.internal.kinds.arch;
