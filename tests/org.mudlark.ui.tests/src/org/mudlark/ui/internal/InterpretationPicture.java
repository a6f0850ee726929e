package org.mudlark.ui.internal;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Handle;

class InterpretationPicture {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aCutOffBeingDragged() {
        OpenProjects.focusOn(ManualPictures.well(ManualPictures.openDemo(), "M-1"));
        Interpreter.open();
        Screen.choose("Zone", "Reservoir Sand");
        FigureCanvas log = Interpreter.log();
        Handle cutOff = Interpreter.handle(log, "Saturation cut-off", "Reservoir Sand of M-1");
        Screen.hold(log, cutOff.middle(), Interpreter.moved(log, cutOff, 0.5));
        ManualPictures.take(Screen.window(), "workbench-interpret");
        Screen.key(log, SWT.ESC);
    }
}
