/** Learning a measured quantity from logs that may have gaps. The mudstone chain is built from the same parts. */
package org.mudlark.methods.internal.curve;
