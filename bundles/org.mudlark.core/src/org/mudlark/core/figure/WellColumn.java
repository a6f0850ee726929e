package org.mudlark.core.figure;

import java.util.List;

/**
 * One well of a {@link LogPlot} that correlates several. Its depths are those of the plot, unless said otherwise.
 *
 * @param caveat what a reader must know of how it is hung; may be empty
 * @param zones downward; each is joined to its namesake in the next well
 * @param measured rising measured depths from end to end of its logs, close enough to interpolate between
 * @param plotted where each of those lies in the plot
 * @since 0.2
 */
public record WellColumn(String name, String caveat, List<LogClasses.Bed> zones, double[] measured, double[] plotted) {

    public WellColumn {
        zones = List.copyOf(zones);
        Lists.requireSameLength(name, measured.length, plotted.length);
    }
}
