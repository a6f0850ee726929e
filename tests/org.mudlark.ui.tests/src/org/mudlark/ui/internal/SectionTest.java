package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Section;
import org.mudlark.core.format.Content;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Warnings;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.section.SectionView;

/** The confidence-section view, on the synthetic survey. */
class SectionTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void showsLinesOfAModelWithoutPredictingTheVolume() {
        ProjectDocument document = trained();
        SectionView.show(document.project().getModels().get(0));
        FigureCanvas canvas = Screen.canvas(Section.class, "");
        assertThat(shown(canvas).panels())
                .extracting(Section.Panel::title)
                .containsExactly("Mean", "Standard deviation", "Relative error");

        Screen.choose("Cut", "Inline");
        FigureCanvas map = Screen.canvas(Chart.class, "Base map");
        Mark well = wellsOn(map).get(0);
        Screen.drag(map, Screen.at(map, well.x(), well.y()));
        Screen.canvas(Section.class, "Inline " + Math.round(well.y()));
        Screen.tool("The next line or time");
        Screen.canvas(Section.class, "Inline " + Math.round(well.y() + 1));

        Rectangle2D first = canvas.panes().get(0).bounds();
        Point middle = new Point((int) first.getCenterX(), (int) first.getCenterY());
        Viewport before = canvas.panes().get(2).viewport();
        Screen.wheel(canvas, middle, 3, SWT.NONE);
        Screen.settle();
        assertThat(canvas.panes().get(2).viewport())
                .isEqualTo(canvas.panes().get(0).viewport())
                .isNotEqualTo(before);

        Screen.drag(canvas, middle);
        Chart histogram = histogram();
        assertThat(histogram.layers()).hasAtLeastOneElementOfType(Bars.class);
        Spinner interval = Screen.find(Screen.window(), Spinner.class, any -> true);
        interval.setSelection(95);
        interval.notifyListeners(SWT.Selection, new Event());
        assertThat(histogram().toString()).contains("95%");

        Screen.menu(map, new Point(0, 0), "Start a New Line");
        List<Mark> wells = wellsOn(map);
        for (Mark picked : List.of(wells.get(2), wells.get(0))) {
            Screen.settle();
            Screen.drag(map, Screen.at(map, picked.x(), picked.y()));
        }
        assertThat(shown(Screen.canvas(Section.class, "Through")).title())
                .containsSubsequence(wells.get(2).name(), wells.get(0).name());
        assertThat(document.project().getSurveys()).as("no predicted volumes").hasSize(1);
    }

    @Test
    void showsAPredictedVolumeInItsOwnColoursWithTheWells(@TempDir Path folder) {
        ProjectDocument document = trained();
        Arguments arguments = Arguments.NONE
                .with("model", "porosity")
                .with("volume", "survey")
                .with("window", "1600:1720");
        document.add(
                document.runner().run(Request.of("predict-seismic", arguments).into(folder), Progress.NONE), "");
        SectionView.show(document.project().getSurveys().stream()
                .filter(survey -> survey.getName().equals("mean"))
                .findFirst()
                .orElseThrow());
        FigureCanvas canvas = Screen.canvas(Section.class, "");
        ColourScale own = shown(canvas).panels().get(0).scale();
        assertThat(own.label()).startsWith("PHIE");
        assertThat(own.map()).isEqualTo(ColourMap.VIRIDIS);
        assertThat(own.min()).isBetween(0.01, own.max());
        assertThat(wellsOn(Screen.canvas(Chart.class, "Base map"))).hasSize(4);
        assertThat(shown(canvas).wells()).isNotEmpty();

        Screen.choose("Palette", "Greys");
        Text from = Screen.find(
                Screen.window(), Text.class, text -> text.getMessage().equals("from"));
        from.setText("0");
        from.notifyListeners(SWT.DefaultSelection, new Event());
        Spinner gain = Screen.find(Screen.window(), Spinner.class, spinner -> spinner.getMinimum() < 0);
        gain.setSelection(20);
        Button wiggles = Screen.find(
                Screen.window(), Button.class, button -> button.getText().equals("Wiggles"));
        wiggles.setSelection(true);
        wiggles.notifyListeners(SWT.Selection, new Event());
        Section.Panel styled = shown(canvas).panels().get(0);
        assertThat(styled.scale().map()).isEqualTo(ColourMap.GREYS);
        assertThat(styled.scale().min()).isCloseTo(0.45 * own.max(), within(1e-9));
        assertThat(styled.wiggles()).hasSameDimensionsAs(styled.values());
        wiggles.setSelection(false);
        gain.setSelection(0);
        Screen.choose("Palette", "Own palette");
    }

    @Test
    void theWizardShowsTheHeadersAndTheSurveyRemembersItsBytes() {
        ProjectDocument document = Projects.create();
        Path file = Fixtures.field().resolve("seismic/survey.sgy");
        bench.inDialog("Import", () -> ImportWizard.take(Optional.of(document), List.of(file)), wizard -> {
            Screen.waitFor(
                    "the preview", () -> Screen.words(wizard).contains("Inlines: 1001 to 1048, at bytes 189-192"));
            assertThat(Screen.grid(wizard, "Line").cells().text(0, 0)).contains("synthetic survey");
            assertThat(Screen.grid(wizard, "Bytes").cells().rows()).isGreaterThan(5);
            Screen.type(wizard, "Crossline byte", "189");
            Screen.type(wizard, "Inline byte", "193");
            Screen.waitFor(
                    "the new bytes", () -> Screen.words(wizard).contains("Crosslines: 1001 to 1048, at bytes 189-192"));
            Screen.settle();
            Screen.press(wizard, "Import");
        });
        Screen.waitFor("the survey", () -> !document.project().getSurveys().isEmpty());
        SectionView.show(document.project().getSurveys().get(0));
        assertThat(shown(Screen.canvas(Section.class, "Inline 20")).x().min()).isEqualTo(1001);
    }

    @Test
    void horizonsAreImportedShownAndMapped(@TempDir Path folder) {
        ProjectDocument document = trained();
        Path file = Fixtures.field().resolve("seismic/horizons.csv");
        bench.inDialog("Import", () -> ImportWizard.take(Optional.of(document), List.of(file)), wizard -> {
            Screen.waitFor("the preview", () -> Screen.words(wizard).contains("2 horizons"));
            assertThat(Screen.grid(wizard, "Horizon").cells().text(1, 0)).isEqualTo("BASE");
            Screen.settle();
            Screen.press(wizard, "Import");
        });
        Screen.waitFor("the horizons", () -> document.project().getHorizons().size() == 2);
        SectionView.show(document.project().getModels().get(0));
        FigureCanvas canvas = Screen.canvas(Section.class, "");
        assertThat(shown(canvas).horizons()).extracting(Line::name).containsExactly("TOP", "BASE");

        Arguments arguments = Arguments.NONE
                .with("model", "porosity")
                .with("volume", "survey")
                .with("window", "TOP:BASE");
        document.add(
                document.runner().run(Request.of("predict-seismic", arguments).into(folder), Progress.NONE), "");
        Editors.open(document.project()
                .getHistory()
                .get(document.project().getHistory().size() - 1));
        assertThat(shown(Screen.canvas(Section.class, "PHIE in TOP:BASE")).panels())
                .hasSize(4);
    }

    private static Chart histogram() {
        Screen.settle();
        return Screen.all(Screen.window(), FigureCanvas.class)
                .flatMap(canvas -> canvas.figure().stream())
                .filter(figure ->
                        figure instanceof Chart chart && chart.layers().stream().anyMatch(Bars.class::isInstance))
                .map(Chart.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Section shown(FigureCanvas canvas) {
        return (Section) canvas.figure().orElseThrow();
    }

    private static List<Mark> wellsOn(FigureCanvas map) {
        return ((Chart) map.figure().orElseThrow())
                .layers().stream()
                        .filter(Mark.class::isInstance)
                        .map(Mark.class::cast)
                        .toList();
    }

    private static ProjectDocument trained() {
        Path folder = Fixtures.field().resolve("seismic");
        Sources sources = Sources.of(
                        Stream.of("wells/S-01.las", "wells/S-07.las", "wells/S-13.las", "wells/S-20.las", "survey.sgy")
                                .map(folder::resolve)
                                .toList())
                .and(Content.WELLS, folder.resolve("wells.csv"))
                .and(Content.TIME_DEPTH, folder.resolve("time-depth.csv"));
        ProjectDocument document = Projects.create();
        document.add(Batch.read(sources, Warnings.IGNORED, Progress.NONE), Warnings.IGNORED);
        Arguments arguments = Arguments.NONE
                .with("volume", "survey")
                .with("target", "PHIE")
                .with("members", "2")
                .with("window", "1600:1720")
                .with("attributes", "amplitude,envelope");
        document.add(document.runner().run(Request.of("train-seismic", arguments), Progress.NONE), "porosity");
        return document;
    }
}
