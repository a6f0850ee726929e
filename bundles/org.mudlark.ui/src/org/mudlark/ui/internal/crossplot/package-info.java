/** The M-N, Pickett and general crossplot views, which follow the active well and share its selected depths. */
package org.mudlark.ui.internal.crossplot;
