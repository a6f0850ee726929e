package org.mudlark.cli.internal;

import org.mudlark.cli.internal.Syntax.Operand;
import org.mudlark.core.UsageException;

/** Documents the workbench. The start script opens it as another application, so this runs only without that script. */
final class GuiCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of(
                "gui",
                "Open the workbench.",
                "",
                "field.mudlark",
                Operand.optional("PROJECT", "A .mudlark file to open."));
    }

    @Override
    public int run(Call call, Terminal terminal) {
        throw new UsageException("The workbench is opened by the start script, with gui as its first word. In Eclipse,"
                + " open the Mudlark perspective.");
    }
}
