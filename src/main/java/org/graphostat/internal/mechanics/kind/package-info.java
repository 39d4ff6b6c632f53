/** What every kind of problem provides. */
package org.graphostat.internal.mechanics.kind;
