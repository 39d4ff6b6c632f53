/** What TeaVM needs to compile the engine. It serves the build alone, and is in neither jar. */
package org.graphostat.internal.app.web.teavm;
