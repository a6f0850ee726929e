package org.mudlark.ui.internal.interpretation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.ProjectParameters;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Runner;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Project;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.well.PlotDepths;

/**
 * A preview, with what it is of. It is made off the UI thread, on a copy of the project.
 *
 * @param plot the preview's, on the depths
 * @param saved the parameters that bear on the well, with those that are being dragged
 * @param warnings those that could change the answer
 */
record Trial(
        LiveMethod method,
        ParameterScope scope,
        LiveMethod.Scene scene,
        Preview preview,
        PlotDepths depths,
        LogPlot plot,
        List<SavedParameter> saved,
        List<String> warnings) {

    /** Takes what it needs from the project now, and gives the work that any thread may then do. */
    static Function<Progress, Trial> of(
            ProjectDocument document, LiveMethod method, ParameterScope scope, String zone, DepthAxis.Kind axis) {
        Runner runner = document.runner();
        Arguments arguments = scope.arguments();
        String name = scope.well().getName();
        List<String> zones = scope.zonesFor(method);
        return progress -> {
            WarningList warnings = new WarningList();
            List<Logs> wells = runner.logs(arguments, warnings);
            Logs shown = wells.stream()
                    .filter(logs -> logs.name().equals(name))
                    .findFirst()
                    .orElseThrow(
                            () -> new BadInputException(name + " has no logs. Import a LAS file or a table for it."));
            PlotDepths depths = PlotDepths.of(shown, axis);
            LiveMethod.Scene scene = new LiveMethod.Scene(wells, shown, zones, zone);
            Preview preview = method.preview(scene, progress);
            return new Trial(
                    method,
                    scope,
                    scene,
                    preview,
                    depths,
                    depths.show(preview.plot()),
                    SavedParameter.bearingOn(shown.well()),
                    WarningList.serious(warnings.sentences()));
        };
    }

    /** The warnings in a paragraph. The method's own come last in a run, and first here. */
    String caution() {
        List<String> sentences = new ArrayList<>(warnings);
        Collections.reverse(sentences);
        String prefix = "Well " + scene.shown().name() + ": ";
        return sentences.isEmpty()
                ? ""
                : Words.count(sentences.size(), "warning") + ": "
                        + sentences.stream()
                                .map(sentence -> sentence.replace(prefix, ""))
                                .collect(Collectors.joining(" | "));
    }

    /** The same with some parameters set, and a zone in the crossplots. The copy keeps them, so one thread may call it. */
    Trial with(List<SavedParameter> values, String zone) {
        if (!values.isEmpty()) {
            new ProjectParameters((Project) scene.shown().well().eContainer(), Registry.installed())
                    .set(values)
                    .action()
                    .run();
        }
        Preview next = preview.redraw().apply(zone);
        return new Trial(
                method,
                scope,
                scene,
                next,
                depths,
                depths.show(next.plot()),
                SavedParameter.bearingOn(scene.shown().well()),
                warnings);
    }
}
