/** Writes pages and reports in the file formats. */
package org.graphostat.internal.render.export;
