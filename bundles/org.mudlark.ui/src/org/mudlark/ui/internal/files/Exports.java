package org.mudlark.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.mudlark.core.Registry;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.format.WellWriter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Export;
import org.mudlark.core.run.Outputs;
import org.mudlark.model.Blob;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** Asks where to write something, and writes it in a job. No file that the project was made from is replaced. */
public final class Exports {
    private Exports() {}

    /** The curves and tables of one run. */
    public static void outcome(ProjectDocument document, Run run) {
        int number = run.getNumber();
        Project copy = EcoreUtil.copy(document.project());
        String title = "Export Results";
        List<String> formats = Registry.installed().writerExtensions(WellWriter.class);
        new Question(
                        title,
                        "Each well gets a file with the curves of this run. Its tables go to a subfolder. The folder is asked for next.")
                .oneOf("Format", formats.contains("las") ? "las" : formats.get(0), formats)
                .ask(answers -> Work.onUiThread(() -> Choosers.folder(title)
                        .filter(Choosers::mayWriteIn)
                        .ifPresent(folder -> write(
                                copy,
                                title,
                                folder,
                                (outputs, warnings) ->
                                        Export.runToFolder(copy, number, folder, answers.get(0), outputs)))));
    }

    public static void model(StoredModel model) {
        Blob content = model.getContent();
        Choosers.save("Export Model", model.getName(), List.of(TrainedModel.EXTENSION))
                .ifPresent(file -> Work.start(
                        "Writing " + file.getFileName(),
                        () -> AtomicFile.write(file, out -> out.write(content.toArray()))));
    }

    /** Writes an HTML page, and offers to open it. */
    public static void report(String name, Consumer<Path> writer) {
        Choosers.save("Export Report", name, List.of("html"))
                .ifPresent(file -> Work.of("Writing " + file.getFileName(), progress -> {
                            writer.accept(file);
                            return file;
                        })
                        .then(Exports::offerToOpen));
    }

    static void write(Project project, String title, Path folder, BiConsumer<Outputs, Warnings> content) {
        WarningList warnings = new WarningList();
        Work.of(title, progress -> {
                    Outputs outputs = new Outputs(ProjectDocument.sourcesOf(project), warnings);
                    content.accept(outputs, warnings);
                    progress.checkCancelled();
                    return outputs.write();
                })
                .then(files -> {
                    String done = "Wrote " + Words.count(files.size(), "file") + " in " + folder + ".";
                    if (WarningList.serious(warnings.sentences()).isEmpty()) {
                        MessageDialog.openInformation(Problems.shell(), title, Problems.literal(done));
                    } else {
                        Problems.warn(
                                title,
                                Stream.concat(Stream.of(done), warnings.sentences().stream())
                                        .toList());
                    }
                });
    }

    private static void offerToOpen(Path file) {
        if (Problems.ask("Export Report", "The report is in " + file + ".", "&Open It", "Close") == 0
                && !Program.launch(file.toString())) {
            Problems.show("Export Report", "No program is set to open HTML files. Open " + file + " in a browser.");
        }
    }
}
