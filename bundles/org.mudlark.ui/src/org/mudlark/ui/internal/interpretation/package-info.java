/** The editor in which parameters are tried on a well, zone by zone, and kept as a run. */
package org.mudlark.ui.internal.interpretation;
