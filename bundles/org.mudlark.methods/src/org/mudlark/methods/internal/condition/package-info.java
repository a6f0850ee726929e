/** Conditioning: logs spliced, despiked, matched in depth, normalised and resampled, and core shifted to them. */
package org.mudlark.methods.internal.condition;
