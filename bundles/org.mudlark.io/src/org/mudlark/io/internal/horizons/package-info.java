/** Horizons as picks or grids, and maps as ZMAP. */
package org.mudlark.io.internal.horizons;
