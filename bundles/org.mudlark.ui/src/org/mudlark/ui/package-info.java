/** What a product needs in order to show Mudlark's editors and views. */
package org.mudlark.ui;
