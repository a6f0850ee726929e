/** Logs from seismic, with intervals calibrated at hidden wells, after Banchs and Michelena. */
package org.mudlark.methods.internal.seismic;
