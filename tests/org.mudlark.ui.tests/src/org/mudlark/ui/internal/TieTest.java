package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.Progress;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.core.format.Content;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.tie.TieView;

/** The tie editor, on the synthetic survey, whose checkshots are right. */
class TieTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aTieIsDraggedWithinItsBoundAndKeptAsOneRun() {
        Path folder = Fixtures.field().resolve("seismic");
        Sources sources = Sources.of(List.of(folder.resolve("wells/S-01.las"), folder.resolve("survey.sgy")))
                .and(Content.WELLS, folder.resolve("wells.csv"))
                .and(Content.TIME_DEPTH, folder.resolve("time-depth.csv"));
        ProjectDocument document = Projects.create();
        document.add(Batch.read(sources, Warnings.IGNORED, Progress.NONE), Warnings.IGNORED);
        TieView.show(document.project().getSurveys().get(0));
        FigureCanvas canvas = Screen.canvas(LogPlot.class, "S-01: tie");
        assertThat(shiftAt(canvas, 1700)).isCloseTo(0, within(1.0));

        Screen.drag(canvas, Screen.atDepth(canvas, 1600), Screen.atDepth(canvas, 1612));
        Screen.settle();
        assertThat(shiftAt(canvas, 1850)).isCloseTo(12, within(2.0));
        assertThat(Screen.words(Screen.window())).contains("S-01 ties no better than chance");

        Screen.menu(canvas, Screen.atDepth(canvas, 1812), "Add a Pin Here");
        Screen.settle();
        Screen.drag(canvas, Screen.atDepth(canvas, 1812), Screen.atDepth(canvas, 1860));
        Screen.settle();
        // The other pin is 100 ms above, and the bound is 5%.
        assertThat(shiftAt(canvas, 1850) - shiftAt(canvas, 1600)).isCloseTo(5, within(0.3));

        Screen.press(Screen.window(), "Keep");
        Screen.settle();
        assertThat(document.project().getHistory()).extracting(Run::getMethod).containsExactly("import", "tie");
        Well well = document.project().getWells().get(0);
        TimeDepthTable checkshots = well.getTimeDepth();
        Logs logs = Logs.of(well);
        assertThat(logs.index()
                                .at(
                                        logs.find("TWT_TIED").orElseThrow(),
                                        checkshots.getDepth().get(1))
                        - checkshots.getTwoWayTime().get(1))
                .isCloseTo(12, within(2.0));

        Screen.press(Screen.window(), "Automatic");
        Screen.settle();
        assertThat(shiftAt(canvas, 1850)).isCloseTo(0, within(1.0));
    }

    private static double shiftAt(FigureCanvas canvas, double time) {
        List<Track> tracks = ((LogPlot) canvas.figure().orElseThrow()).tracks();
        LogCurve shift = (LogCurve) tracks.get(tracks.size() - 1).items().get(0);
        return new Index(shift.depth()).at(shift.values(), time);
    }
}
