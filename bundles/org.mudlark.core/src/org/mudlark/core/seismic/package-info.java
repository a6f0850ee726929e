/** Seismic volumes, their readers and writers, attributes of traces, and predicted sections on demand. */
package org.mudlark.core.seismic;
