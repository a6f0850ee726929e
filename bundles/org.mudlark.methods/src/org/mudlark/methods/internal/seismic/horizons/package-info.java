/** Horizons on a survey: their times at each bin, the windows that they bound, and the structure that they guide. */
package org.mudlark.methods.internal.seismic.horizons;
