/** The Pickett plot, after Pandey, Chatterjee and Choudhury's study of the Cauvery basin, with the water line fitted. */
package org.mudlark.methods.internal.pickett;
