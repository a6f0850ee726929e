/** Making, naming and locating the parts of a well. */
package org.mudlark.model.wells;
