/** Applying any trained model to wells. */
package org.mudlark.methods.internal.predict;
