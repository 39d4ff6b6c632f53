/** The register of kinds, and the way from a problem file to its report. Each kind has a package below. */
package org.graphostat.internal.kinds;
