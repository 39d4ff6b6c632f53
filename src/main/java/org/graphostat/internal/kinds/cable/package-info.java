/** Cables and three-hinged arches, as funiculars through given points. */
package org.graphostat.internal.kinds.cable;
