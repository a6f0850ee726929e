/** The manual, read from the bundle and shown without a browser. */
package org.mudlark.ui.internal.help;
