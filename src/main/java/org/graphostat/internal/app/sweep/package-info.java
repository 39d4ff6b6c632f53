/** One problem solved for many values of one of its numbers. */
package org.graphostat.internal.app.sweep;
