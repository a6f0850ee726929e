/** The editor of a well's tie to the seismic. */
package org.mudlark.ui.internal.tie;
