package org.mudlark.core.figure;

/** Something that can be painted on a screen, in a file or in a report. */
public sealed interface Figure permits Chart, ChartGrid, ConfusionMatrix, LogPlot, Section {

    /** A few words, painted above the figure. */
    String title();

    /** A sentence or two on how to read the figure, shown beside it in reports; may be empty. */
    String caption();
}
