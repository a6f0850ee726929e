/**
 * Paints figures into images ({@code Picture}) and files ({@code FigureFile}), and writes reports ({@code Report}). It
 * needs no display and no installed fonts, and may be called from any thread.
 */
package org.mudlark.plot;
