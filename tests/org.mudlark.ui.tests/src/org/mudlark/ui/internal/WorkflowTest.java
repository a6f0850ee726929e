package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Values;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.results.ModelEditor;
import org.mudlark.ui.internal.start.StartEditor;

/** From files to a saved prediction, without the command line. */
class WorkflowTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void importsLabelsTrainsPredictsUndoesSavesAndReopens(@TempDir Path folder) {
        ProjectDocument document = importThreeWells();
        Well well = document.project().getWells().get(0);
        label(well);
        train(document);
        Values predicted = predictUndoAndRedo(well);
        Project reopened = saveAndReopen(document, folder.resolve("field.mudlark"));

        assertThat(reopened.getHistory())
                .extracting(Run::getMethod)
                .containsExactly("import", "train-curve", "predict");
        assertThat(reopened.getWells().get(0).getLabels()).hasSize(1);
        assertThat(Fixtures.curve(reopened.getWells().get(0), "DT_PRED")
                        .orElseThrow()
                        .getValues()
                        .sameAs(predicted))
                .isTrue();
        assertThat(Screen.grid(Screen.window(), "Well").cells().rows()).isEqualTo(3);
    }

    private ProjectDocument importThreeWells() {
        Path field = Fixtures.field();
        List<Path> files = Stream.of("wells/M-1.las", "wells/M-2.las", "wells/M-3.las", "tops.csv")
                .map(field::resolve)
                .toList();
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), files), wizard -> {
            assertThat(Screen.grid(wizard, "DEPT").cells().rows()).isPositive();
            bench.expect("Import", warning -> {
                assertThat(Screen.words(warning)).contains("M-4", "match no well");
                Screen.press(warning, "OK");
            });
            Screen.press(wizard, "Import");
        });
        ProjectDocument document = OpenProjects.focus().document().orElseThrow();
        Well well = document.project().getWells().get(0);
        assertThat(document.project().getWells()).extracting(Well::getName).containsExactly("M-1", "M-2", "M-3");
        assertThat(well.getTops()).extracting(Top::getName).contains("Reservoir Sand");
        return document;
    }

    private void label(Well well) {

        Editors.open(well);
        FigureCanvas plot = Screen.canvas(LogPlot.class, "M-1");
        Screen.drag(plot, Screen.atDepth(plot, 1400), Screen.atDepth(plot, 1500));
        bench.inDialog("Label", () -> Screen.tool("Label the selected depths"), dialog -> {
            Screen.type(dialog, "Label", "Mudstone");
            Screen.press(dialog, "OK");
        });
        assertThat(well.getLabels()).singleElement().satisfies(label -> {
            assertThat(label.getLabel()).isEqualTo("Mudstone");
            assertThat(label.getTop()).isCloseTo(1400, within(3.0));
            assertThat(label.getBase()).isCloseTo(1500, within(3.0));
        });
    }

    private void train(ProjectDocument document) {
        bench.inDialog("Train", () -> Screen.runMethod("train-curve"), wizard -> {
            assertThat(Screen.button(wizard, "Run").isEnabled())
                    .as("without a target")
                    .isFalse();
            Screen.type(wizard, "Target", "DT");
            Screen.type(wizard, "Inputs", "GR,RHOB,NPHI");
            Screen.type(wizard, "Members", "2");
            Screen.type(wizard, "Model name", "sonic");
            Screen.press(wizard, "Run");
        });
        assertThat(document.project().getModels())
                .extracting(StoredModel::getName)
                .containsExactly("sonic");
        assertThat(Editors.page().getActiveEditor()).isInstanceOf(ModelEditor.class);
        assertThat(Screen.words(Screen.window())).contains("hidden");
    }

    private Values predictUndoAndRedo(Well well) {
        bench.inDialog(
                "Predict", () -> Screen.press(Screen.window(), "Predict…"), wizard -> Screen.press(wizard, "Run"));
        Values predicted = Fixtures.curve(well, "DT_PRED").orElseThrow().getValues();
        Editors.open(well);
        assertThat(((LogPlot) Screen.canvas(LogPlot.class, "M-1").figure().orElseThrow()).tracks())
                .flatExtracting(Track::items)
                .hasAtLeastOneElementOfType(LogBand.class);

        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(Fixtures.curve(well, "DT_PRED")).isEmpty();
        Screen.command(IWorkbenchCommandConstants.EDIT_REDO);
        assertThat(Editors.page().getActiveEditor().isDirty()).isTrue();

        return predicted;
    }

    private static Project saveAndReopen(ProjectDocument document, Path file) {
        Projects.saveAs(document, file);
        Screen.settle();
        assertThat(Editors.page().getActiveEditor().isDirty()).isFalse();
        assertThat(Screen.window().getText()).isEqualTo("field - Mudlark");
        Screen.command("org.mudlark.ui.closeProject");
        Screen.settle();
        assertThat(Editors.page().getActiveEditor()).isInstanceOf(StartEditor.class);

        Screen.find(Screen.window(), Link.class, link -> link.getText().contains("field.mudlark"))
                .notifyListeners(SWT.Selection, new Event());
        Screen.settle();
        return OpenProjects.focus().document().orElseThrow().project();
    }

    @Test
    void theImportTakesCorrectionsToUnitsAndMeanings(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.csv"), "DEPTH;ODD;RHOB\n100;12,5;2,3\n101;14,5;2,4\n102;16,5;2,5\n");
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), List.of(file)), wizard -> {
            Grid columns = Screen.grid(wizard, "Column");
            assertThat(Screen.words(wizard)).containsIgnoringCase("delimiter");
            assertThat(columns.cells().text(1, 2)).isEqualTo("none");
            Screen.paste(columns, 0, 1, "ft");
            Screen.paste(columns, 1, 1, "%\tneutron porosity");
            Screen.press(wizard, "Import");
        });
        Logs logs = Logs.of(OpenProjects.focus().well().orElseThrow());
        assertThat(logs.indexUnit()).isEqualTo("ft");
        assertThat(logs.require(Meaning.NEUTRON)).containsExactly(new double[] {0.125, 0.145, 0.165}, within(1e-12));
    }

    @Test
    void aFileThatCannotBeReadIsNamedAndNothingIsImported(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("empty.las"), "");
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), List.of(file)), wizard -> {
            Screen.waitFor("the reason", () -> Screen.words(wizard).contains("cannot be read like this"));
            assertThat(Screen.words(wizard)).contains("empty.las");
            assertThat(Screen.button(wizard, "Import").isEnabled()).isFalse();
            Screen.press(wizard, "Cancel");
        });
        assertThat(OpenProjects.documents()).isEmpty();
    }
}
