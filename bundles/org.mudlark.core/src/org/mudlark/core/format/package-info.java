/** The API for file formats. */
package org.mudlark.core.format;
