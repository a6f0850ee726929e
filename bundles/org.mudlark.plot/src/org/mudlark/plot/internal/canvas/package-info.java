/** The few drawing operations that the painter needs, on an image, an SVG document and a PDF page. */
package org.mudlark.plot.internal.canvas;
