package org.mudlark.ui.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.ui.internal.document.Editors;

/** The manual's pictures of the window, the import wizard and a model. */
class WorkbenchPicture {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aBlindWell() {
        Editors.open(ManualPictures.well(ManualPictures.openDemo(), "M-8"));
        ManualPictures.take(Screen.window(), "workbench");
    }
}
