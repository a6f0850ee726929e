/** Figures that compare the wells of a field: correlations, maps, crossplots and histograms. Not API. */
package org.mudlark.core.internal.field;
