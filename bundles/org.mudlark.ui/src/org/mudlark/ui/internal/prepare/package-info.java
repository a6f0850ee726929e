/** The editors that prepare logs: the calculator, and conditioning. Each tries a run out on one well until it is kept. */
package org.mudlark.ui.internal.prepare;
