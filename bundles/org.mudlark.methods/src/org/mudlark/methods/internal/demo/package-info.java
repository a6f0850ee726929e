/** A synthetic oil field, built from rock physics so that every method has something known to find. */
package org.mudlark.methods.internal.demo;
