/** The wizard that is made from a method's declaration, and the job that runs it. */
package org.mudlark.ui.internal.run;
