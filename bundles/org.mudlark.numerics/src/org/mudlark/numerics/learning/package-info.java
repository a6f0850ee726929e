/** Ensembles of networks, their validation on hidden wells, and intervals calibrated on the errors found there. */
package org.mudlark.numerics.learning;
