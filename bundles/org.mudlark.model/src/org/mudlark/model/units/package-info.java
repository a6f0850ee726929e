/** Units, what a curve measures, and the names under which it may appear. */
package org.mudlark.model.units;
