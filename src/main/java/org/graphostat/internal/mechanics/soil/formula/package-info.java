/** Earth pressure by algebra and Commons Math. Nothing here knows the board or the geometry kernel's operations. */
package org.graphostat.internal.mechanics.soil.formula;
