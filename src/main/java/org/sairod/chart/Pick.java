package org.sairod.chart;

/**
 * A point, bar or cell that the user chose.
 *
 * @param layer the index of its layer in its panel
 * @param index its index among that layer's points, bars or cells
 */
public record Pick(int panel, int layer, int index) {}
