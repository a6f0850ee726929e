package org.mudlark.methods.internal.seismic;

/** A place in a survey's grid. */
record Bin(int inline, int crossline) {}
