/** What the M-N and Pickett methods report and accept, for views that run them again as the user edits a plot. */
package org.mudlark.core.interpretation;
