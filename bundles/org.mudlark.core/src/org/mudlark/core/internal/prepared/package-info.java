/** The names by which methods, the logs and the workbench know conditioned curves. */
package org.mudlark.core.internal.prepared;
