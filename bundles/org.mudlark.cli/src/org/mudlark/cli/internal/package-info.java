/** The command line. It holds no science: its subcommands are made from what the registry declares. */
package org.mudlark.cli.internal;
