/** Tables as people save them, in text files and workbooks: finding the header, the units and the numbers. */
package org.mudlark.io.internal.table;
