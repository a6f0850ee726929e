/** The demonstration: every method run on a synthetic field, as a user would run it. */
package org.mudlark.core.demo;
