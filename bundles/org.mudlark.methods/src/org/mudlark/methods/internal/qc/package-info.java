/** Quality control: flags on the rows of logs, which other methods also consult, and the shift from core to log depth. */
package org.mudlark.methods.internal.qc;
