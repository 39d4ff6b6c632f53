/** Pages for the browser, and the parts of them that the engine there writes anew. */
package org.graphostat.internal.render.html;
