/** What helps a person write a problem: examples, starter files, and the schema for editors. */
package org.graphostat.internal.app.guide;
