/** Small widgets and dialogs that every editor and view uses. */
package org.mudlark.ui.internal.widgets;
