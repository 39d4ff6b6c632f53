/** The given data of a site: soil, ground and loads. Both routes start from these records. */
package org.graphostat.internal.mechanics.soil;
