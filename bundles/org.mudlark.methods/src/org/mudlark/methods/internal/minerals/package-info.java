/** The essential mineral from the M-N plot, after Andrade and Fischetti, "Automatic Lithologies Identification from Well Log". */
package org.mudlark.methods.internal.minerals;
