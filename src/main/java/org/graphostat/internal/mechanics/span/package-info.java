/** What beams and cables share: loads along a span, and their funicular. */
package org.graphostat.internal.mechanics.span;
