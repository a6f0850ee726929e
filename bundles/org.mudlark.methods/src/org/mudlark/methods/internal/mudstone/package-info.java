/** Mudstone properties from logs, after Yang, Aplin and Larter (2004), and what follows from them: seals and source rocks. */
package org.mudlark.methods.internal.mudstone;
