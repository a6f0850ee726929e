/** Reads post-stack SEG-Y of revisions 0 to 2, and writes revision 1. Byte positions count from 1, as in the standard. */
package org.mudlark.io.internal.segy;
