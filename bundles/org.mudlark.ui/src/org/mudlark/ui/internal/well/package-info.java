/** The well editor: its log plot, and the tables of its curves, samples, tops and header. */
package org.mudlark.ui.internal.well;
