/** Shale volume, porosity, saturation, permeability and pay, after Pandey, Chatterjee and Choudhury's study of the Cauvery basin. */
package org.mudlark.methods.internal.evaluate;
