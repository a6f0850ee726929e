/** Petrophysical equations and fits on plain numbers and arrays. A missing value is NaN, and gives NaN. */
package org.mudlark.numerics.petrophysics;
