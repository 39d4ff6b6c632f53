/** The engine as a page in the browser uses it. All of it runs on the JVM too, and is tested there. */
package org.graphostat.internal.app.web;
