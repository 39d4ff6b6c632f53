/** Turns a report into files of any format, for the command and the studio alike. */
package org.graphostat.internal.render.output;
