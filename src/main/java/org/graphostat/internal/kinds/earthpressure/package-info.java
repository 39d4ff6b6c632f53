/** The earth's thrust on a wall's back, by Culmann, Rebhann, Poncelet and Mohr. */
package org.graphostat.internal.kinds.earthpressure;
