/** A method, a seismic attribute and a reader, written against Mudlark's public API as a stranger would write them. */
package org.mudlark.example.internal;
