package org.mudlark.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.ui.internal.crossplot.CrossplotView;
import org.mudlark.ui.internal.crossplot.MnView;
import org.mudlark.ui.internal.crossplot.PickettView;
import org.mudlark.ui.internal.document.Editors;

/** The manual's pictures of the calculator and of conditioning. */
class PreparingPicture {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void formulasAndConditioning() {
        Editors.open(ManualPictures.well(ManualPictures.openDemo(), "M-2"));
        Stream.of(Editors.page().getViewReferences())
                .filter(view ->
                        List.of(MnView.ID, PickettView.ID, CrossplotView.ID).contains(view.getId()))
                .forEach(Editors.page()::hideView);
        Screen.runMethod("calc");
        Screen.find(Screen.window(), StyledText.class, any -> true)
                .setText("PHID[v/v] = clip((2.65 - rhob) / 1.65, 0, 1)\nAI = rhob * dt[m/s]\n"
                        + "NET = if(zone == \"Reservoir Sand\" and gr < 60 and PHID > 0.1, 1, 0)");
        ManualPictures.take(Screen.window(), "workbench-calc");

        Screen.runMethod("condition");
        Screen.choose("The key well", "M-1");
        Screen.choose("The well to preview", "M-3");
        ManualPictures.take(Screen.window(), "workbench-condition");
    }
}
