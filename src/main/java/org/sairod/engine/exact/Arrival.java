package org.sairod.engine.exact;

/**
 * Chances for which the whole step is done, except for {@code waiting} asymptomatic people who are
 * counted nowhere yet. {@code chances[k]} belongs to the cell {@code cells[offset + k]}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would cost a pass.
record Arrival(long key, int waiting, int[] cells, int offset, double[] chances, double mass) {}
