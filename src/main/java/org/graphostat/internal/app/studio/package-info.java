/** The JavaFX window. It knows no kind: all that it shows comes from keys, handles, links and steps. */
package org.graphostat.internal.app.studio;
