package org.graphostat.internal.kinds.sheetpile;

/**
 * A sheet pile's loads at one depth and safety.
 *
 * @param front Krey's f, the greatest resistance in front
 * @param toe his e, the resistance behind the toe of a free wall; infinite if none holds it
 */
record TrialLoads(SheetPile.Loading loading, double safety, double front, double toe) {}
