/** The kind {@code dam}: gravity and buttress dams after E. Link. */
package org.graphostat.internal.kinds.dam;
