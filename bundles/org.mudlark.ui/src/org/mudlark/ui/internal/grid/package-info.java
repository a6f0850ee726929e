/** Tables on NatTable that copy to and paste from a spreadsheet. */
package org.mudlark.ui.internal.grid;
