/** PNG and PDF. This is the only package that needs AWT, and it needs no font of the system's. */
package org.graphostat.internal.render.picture;
