/** Mudlark's side of the benchmarks. Each reads the inputs that its peer does, and leaves its answers to be checked. */
package org.mudlark.benchmarks;
