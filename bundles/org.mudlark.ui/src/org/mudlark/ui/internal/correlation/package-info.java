/** The correlation editor, and the map of the wells that picks its section. */
package org.mudlark.ui.internal.correlation;
