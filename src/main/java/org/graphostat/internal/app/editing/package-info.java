/** What the studio does to a problem, apart from any window: dragging, measuring, undoing, saving. */
package org.graphostat.internal.app.editing;
