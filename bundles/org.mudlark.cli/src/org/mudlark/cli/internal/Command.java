package org.mudlark.cli.internal;

/** A subcommand. */
interface Command {
    Syntax syntax();

    /** Gives the exit status, or throws with a message for the user. */
    int run(Call call, Terminal terminal);
}
