package org.mudlark.core.format;

/** A file format that can be written. What it writes depends on which of the subtypes it implements. */
public interface Writer {}
