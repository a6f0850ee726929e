/** {@code predict-seismic} as an Apache Spark job. It only shares out the work: the product's own code does it. */
package org.mudlark.spark;
