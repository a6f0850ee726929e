/** Finding extensions, inside and outside OSGi. Not API. */
package org.mudlark.core.internal;
