/** Writes the HTML of a report. */
package org.mudlark.plot.internal.report;
