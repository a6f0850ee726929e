/** Starts the standalone product: what the start scripts of all platforms have in common. */
package org.mudlark.launcher.internal;
