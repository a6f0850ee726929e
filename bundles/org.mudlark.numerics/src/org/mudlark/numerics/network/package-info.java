/** Multilayer perceptrons: their shape, their training by back-propagation, and the kernels that run them. */
package org.mudlark.numerics.network;
