/** The calculator: new curves from formulas over a well's curves, depths and zones. */
package org.mudlark.methods.internal.calc;
