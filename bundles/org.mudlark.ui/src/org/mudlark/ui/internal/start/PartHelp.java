package org.mudlark.ui.internal.start;

import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPart;
import org.mudlark.core.run.History;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.widgets.OnePageDialog;
import org.mudlark.ui.internal.work.Problems;

/** Opens the manual at what the active wizard, editor or view is about. */
final class PartHelp {

    /** By the last word of a part's id. */
    private static final Map<String, String> ADDRESSES = Map.ofEntries(
            Map.entry("well", "workbench#look-at-a-well"),
            Map.entry("projects", "projects"),
            Map.entry("project", "projects"),
            Map.entry("interpretation", "workbench#interpret-a-well"),
            Map.entry("mn", "minerals"),
            Map.entry("tie", "tie"),
            Map.entry("calc", "preparing-logs#formulas"),
            Map.entry("condition", "preparing-logs#conditioning"),
            Map.entry("pickett", "pickett"),
            Map.entry("crossplot", "many-wells#crossplots-and-histograms"),
            Map.entry("section", "workbench#confidence-sections"),
            Map.entry("correlation", "many-wells#correlations"),
            Map.entry("map", "many-wells#the-map"));

    private PartHelp() {}

    static void open() {
        if (Problems.shell().getData() instanceof OnePageDialog wizard) {
            wizard.getCurrentPage().performHelp();
            return;
        }
        Optional<IWorkbenchPart> part = Optional.ofNullable(Editors.page().getActivePart());
        Optional<String> method = part.flatMap(
                        active -> active instanceof ItemEditor<?> editor ? editor.shown() : Optional.empty())
                .map(item -> item instanceof Run run && History.isComputed(run)
                        ? run.getMethod()
                        : item instanceof StoredModel model ? model.getMethod() : "")
                .filter(id -> !id.isEmpty());
        method.ifPresentOrElse(
                ManualWindow::openMethod,
                () -> ManualWindow.open(
                        part.map(active -> active.getSite().getId().replaceFirst(".*\\.", ""))
                                .map(ADDRESSES::get)
                                .orElse("workbench")));
    }
}
