/** Learns classes of rock or fluid from labelled wells, and predicts them in others. */
package org.mudlark.methods.internal.facies;
