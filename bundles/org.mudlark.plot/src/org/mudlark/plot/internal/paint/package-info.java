/** Lays figures out and draws them on a canvas. */
package org.mudlark.plot.internal.paint;
