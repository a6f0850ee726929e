package org.mudlark.methods.internal.mudstone.generic;

/** A mean over the mixtures, and the standard deviation that the rock physics expects of its error. */
record MixtureMean(double mean, double spread) {}
