/** The tree of the open projects, and the properties of what is selected in it. */
package org.mudlark.ui.internal.explorer;
