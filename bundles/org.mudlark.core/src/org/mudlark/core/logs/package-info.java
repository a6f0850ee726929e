/** A well as a method sees it: curves by meaning, in standard units, on one index. */
package org.mudlark.core.logs;
