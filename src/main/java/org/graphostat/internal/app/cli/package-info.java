/** The command line. */
package org.graphostat.internal.app.cli;
