/** The registry of extensions, and what every part of a run shares. */
package org.mudlark.core;
