/** Brings files into a project, and takes results out of it. */
package org.mudlark.ui.internal.files;
