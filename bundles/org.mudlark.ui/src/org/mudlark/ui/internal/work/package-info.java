/** Keeps work off the UI thread, and turns its failures into sentences. */
package org.mudlark.ui.internal.work;
