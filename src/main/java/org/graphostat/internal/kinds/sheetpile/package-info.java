/** Sheet piles after Krey and Blum, and by free earth support. */
package org.graphostat.internal.kinds.sheetpile;
