package org.mudlark.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.mudlark.cli.internal.Syntax.Operand;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.export.ExportChoice;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.run.Export;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.Staleness;
import org.mudlark.model.project.Project;

/** Writes out what a project holds, or a part of it. */
final class ExportCommand implements Command {
    private static final Parameter<Path> FOLDER = CommonOptions.output("DIR", "The folder to write to.");

    private static final Parameter<Integer> RUN = Parameter.whole(
            "run",
            1,
            Integer.MAX_VALUE,
            "Write only what this run of the history made, with its curves under their plain names.");

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "export",
                        "Write a project's wells, tables and models as files.",
                        "Each well gives a file with its raw and computed curves. A name that is taken gets _2 or _3, and the"
                                + " description of a computed curve says its run. Samples, tops and the other side tables go in"
                                + " DIR/tables and models in DIR/models. With a choice of wells, curves or depths, no models are written.",
                        "field.mudlark -o out --format csv",
                        CommonOptions.PROJECT,
                        Operand.optional("DIR", "The folder, where -o is not given."))
                .with(FOLDER, RUN, CommonOptions.FORMAT.byDefault("las"))
                .with(new Syntax.Group("What to write", ExportChoice.PARAMETERS, false));
    }

    @Override
    public int run(Call call, Terminal terminal) {
        Path folder = call.find(FOLDER)
                .or(() -> call.paths(1).stream().findFirst())
                .orElseThrow(() -> new UsageException("-o DIR is needed. " + FOLDER.help()));
        Arguments choice = call.only(ExportChoice.PARAMETERS);
        if (call.find(RUN).isPresent() && !choice.given().isEmpty()) {
            throw new UsageException("--run writes all that a run made. To choose among its curves,"
                    + " leave it out and give their addresses, as in --curves SW@"
                    + call.get(RUN) + ".");
        }
        Outputs outputs = new Outputs(List.of(call.path(0)), terminal.warnings());
        Project project = OpenProject.open(call.path(0)).project();
        new Staleness(project).mark();
        String format = call.find(CommonOptions.FORMAT).orElse("las");
        call.find(RUN)
                .ifPresentOrElse(
                        run -> Export.runToFolder(project, run, folder, format, outputs),
                        () -> Export.toFolder(
                                new ExportChoice(choice).applyTo(project, terminal.warnings()),
                                folder,
                                format,
                                outputs));
        terminal.note(TerminalText.wrote(outputs.write()));
        return Shell.DONE;
    }
}
