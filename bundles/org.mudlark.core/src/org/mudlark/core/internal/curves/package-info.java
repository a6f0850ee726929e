/** What a word stands for in a well, or in several, for the figures that draw it. */
package org.mudlark.core.internal.curves;
