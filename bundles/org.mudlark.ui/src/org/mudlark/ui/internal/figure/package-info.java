/** Shows figure descriptions on the screen, and lets the mouse zoom, pan and point at them. */
package org.mudlark.ui.internal.figure;
