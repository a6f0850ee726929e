/** The view that shows a model's predictions, and how sure it is of them, along any line of a survey. */
package org.mudlark.ui.internal.section;
