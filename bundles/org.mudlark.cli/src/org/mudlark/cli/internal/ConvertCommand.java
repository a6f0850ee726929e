package org.mudlark.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.mudlark.cli.internal.Syntax.Operand;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.export.ExportChoice;
import org.mudlark.core.run.Export;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.Selection;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Rewrites logs in another format. */
final class ConvertCommand implements Command {

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "convert",
                        "Write logs in another format.",
                        "Wells or data sets that one file cannot hold go in further files beside it.",
                        "well.las well.csv",
                        Operand.one("IN", CommonOptions.INPUTS.help()),
                        Operand.one("OUT", "The file to write. Its extension gives the format: las, las3 or csv."))
                .with(ExportChoice.DEPTH_IN, Selection.UNIT)
                .with(CommonOptions.READING);
    }

    @Override
    public int run(Call call, Terminal terminal) {
        Path target = call.path(1);
        if (ProjectFile.isProject(target)) {
            throw new UsageException("A project is made with: mudlark import " + target + " " + call.path(0));
        }
        GatheredInputs inputs = GatheredInputs.read(List.of(call.path(0)), call, terminal);
        List<Well> wells = inputs.project().project().getWells();
        new Selection(call.arguments()).correct(wells);
        call.find(ExportChoice.DEPTH_IN)
                .flatMap(Wells::lengthUnit)
                .ifPresent(unit -> wells.forEach(well -> Export.convertDepths(well, unit)));
        Outputs outputs = new Outputs(inputs.files(), terminal.warnings());
        Export.toFile(wells, target, outputs);
        terminal.note(TerminalText.wrote(outputs.write()));
        return inputs.status(terminal);
    }
}
