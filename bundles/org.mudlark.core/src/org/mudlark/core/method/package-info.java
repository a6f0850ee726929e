/** The API for methods: what one declares, what it is given and what it returns. */
package org.mudlark.core.method;
