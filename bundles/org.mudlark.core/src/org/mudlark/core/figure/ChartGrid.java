package org.mudlark.core.figure;

import java.util.List;

/** Small charts that are read together, such as a measurement against each of four logs. */
public record ChartGrid(String title, String caption, List<Chart> charts) implements Figure {

    public ChartGrid {
        charts = List.copyOf(charts);
    }
}
