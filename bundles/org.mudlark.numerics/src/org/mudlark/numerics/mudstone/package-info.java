/** The equations of mudstone: transformed logs, compaction, permeability and organic carbon. */
package org.mudlark.numerics.mudstone;
