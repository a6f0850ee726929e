/** The choice of what an export holds. */
package org.mudlark.core.internal.export;
