/** What the words of templates and plots stand for, in one well and through many. */
package org.mudlark.core.internal.curves;
