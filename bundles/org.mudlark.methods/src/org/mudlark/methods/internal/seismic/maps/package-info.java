/** What a prediction says of a window on each trace, and the maps of that. */
package org.mudlark.methods.internal.seismic.maps;
