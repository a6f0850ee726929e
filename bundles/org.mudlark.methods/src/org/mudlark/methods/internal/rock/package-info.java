/** What the interpretation methods share: the choice of zones, parameters that vary with depth, shale volume and porosity. */
package org.mudlark.methods.internal.rock;
