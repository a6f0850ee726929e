/** What the workbench's editors know of the methods that prepare logs: their options, and their previews of one well. */
package org.mudlark.core.internal.preparation;
