/** Lays a report out on paper, in millimetres with y running down. It knows no kind of problem. */
package org.graphostat.internal.render.sheet;
