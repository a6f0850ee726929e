/** Tying wells to seismic: a wavelet, a shift and a stretch, and how well chance would do with the same freedom. */
package org.mudlark.methods.internal.seismic.tie;
