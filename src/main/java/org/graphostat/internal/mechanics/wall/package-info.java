/** What both kinds of retaining wall share. */
package org.graphostat.internal.mechanics.wall;
