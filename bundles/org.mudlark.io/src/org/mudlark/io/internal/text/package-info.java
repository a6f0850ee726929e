/** What every text format needs: bytes to lines, encodings, numbers, nulls and limits. */
package org.mudlark.io.internal.text;
