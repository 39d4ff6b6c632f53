/** What walls and dams share: an outline cut by joints, and the check of its base by both routes. */
package org.graphostat.internal.mechanics.body;
