/** Signal processing on traces and logs: filters, the complex trace, well ties and the tracking of reflectors. */
package org.mudlark.numerics.signal;
