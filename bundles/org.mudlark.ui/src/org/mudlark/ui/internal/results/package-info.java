/** The editors that show a project as a whole, a model and a run. */
package org.mudlark.ui.internal.results;
