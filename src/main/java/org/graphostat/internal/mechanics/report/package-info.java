/** Sets drawn, computed and claimed values side by side. */
package org.graphostat.internal.mechanics.report;
