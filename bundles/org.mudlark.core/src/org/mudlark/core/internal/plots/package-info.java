/** What the workbench and the command line share in plotting wells. */
package org.mudlark.core.internal.plots;
