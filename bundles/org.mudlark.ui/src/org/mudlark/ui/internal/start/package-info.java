/** The start page, the demo, the preferences and the commands of the menus. */
package org.mudlark.ui.internal.start;
