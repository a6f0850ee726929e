package org.mudlark.ui.internal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Section;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.ui.internal.document.Editors;

/** The manual's picture of a map between two horizons. */
class MapPicture {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void theChannelBetweenTwoHorizons() {
        Project demo = ManualPictures.openDemo().project();
        List<Run> predictions = demo.getHistory().stream()
                .filter(run -> run.getMethod().equals("predict-seismic"))
                .toList();
        Editors.open(predictions.get(predictions.size() - 1));
        Screen.canvas(Section.class, "PHIE in TOP:BASE");
        Editors.page().toggleZoom(Editors.page().getActivePartReference());
        ManualPictures.take(Screen.window(), "workbench-map");
    }
}
