/**
 * What a figure shows, free of any toolkit: start from {@code Chart}, {@code Charts}, {@code LogPlot},
 * {@code ConfusionMatrix} or {@code Section}. Descriptions are immutable; they share, and never change, the arrays that
 * they are given. A missing value is NaN.
 */
package org.mudlark.core.figure;
