/** The standalone workbench: its window, menus and branding. */
package org.mudlark.rcp.internal;
