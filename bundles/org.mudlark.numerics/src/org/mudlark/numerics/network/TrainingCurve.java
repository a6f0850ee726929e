package org.mudlark.numerics.network;

/**
 * The mean loss in each epoch, in scaled units.
 *
 * @param stopping on the rows that decided when to stop; empty when there were none
 * @param kept the epoch, counted from 1, whose weights were kept
 */
public record TrainingCurve(double[] training, double[] stopping, int kept) {}
