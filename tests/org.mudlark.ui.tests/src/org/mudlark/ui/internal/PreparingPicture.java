package org.mudlark.ui.internal;

import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.ui.internal.document.Editors;

/** The manual's pictures of the calculator and of conditioning. */
class PreparingPicture {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void formulasAndConditioning() {
        Editors.open(ManualPictures.well(ManualPictures.openDemo(), "M-2"));
        Screen.runMethod("calc");
        Screen.find(Screen.window(), StyledText.class, any -> true)
                .setText("PHID[v/v] = clip((2.65 - rhob) / 1.65, 0, 1)\nAI = rhob * dt[m/s]\n"
                        + "NET = if(zone == \"Reservoir Sand\" and gr < 60 and PHID > 0.1, 1, 0)");
        ManualPictures.take(Screen.window(), "workbench-calc");

        Screen.runMethod("condition");
        Screen.choose("The key well", "M-1");
        ManualPictures.take(Screen.window(), "workbench-condition");
    }
}
