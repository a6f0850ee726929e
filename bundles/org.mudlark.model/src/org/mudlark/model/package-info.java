/** The value types that the well model is made of. */
package org.mudlark.model;
