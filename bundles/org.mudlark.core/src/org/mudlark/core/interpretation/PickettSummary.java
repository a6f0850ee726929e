package org.mudlark.core.interpretation;

import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;

/**
 * The summary of a run of {@code pickett}. The numbers are those of the line through all the chosen depths of a well,
 * or the medians of those lines when there are several wells; see {@link WaterLine}.
 *
 * @param meanSaturation of the clean points, weighted by porosity
 * @param lines for each well, the line through all its chosen depths and then one per zone
 */
public record PickettSummary(
        double m,
        double mError,
        double aRw,
        double aRwError,
        double rw,
        double a,
        double meanSaturation,
        List<WaterLine> lines) {

    public static final double LEAST_M = 1;
    public static final double GREATEST_M = 4;
    public static final double LEAST_A_RW = 0.001;
    public static final double GREATEST_A_RW = 100;

    /** The arguments that run the method with this line in place of a fitted one, brought within what it accepts. */
    public static Arguments withLine(Arguments arguments, double m, double aRw) {
        return arguments
                .with("m", Words.number(Math.max(LEAST_M, Math.min(GREATEST_M, m)), 4))
                .with("a-rw", Words.number(Math.max(LEAST_A_RW, Math.min(GREATEST_A_RW, aRw)), 4));
    }

    /** As {@link #withLine}, for the line that turns about a first point of the plot to meet a second. */
    public static Arguments withLineThrough(
            Arguments arguments, double porosity, double resistivity, double otherPorosity, double otherResistivity) {
        double m = slopeThrough(porosity, resistivity, otherPorosity, otherResistivity);
        return withLine(arguments, m, resistivity * Math.pow(porosity, m));
    }

    /**
     * The m of the line through two points of the plot, brought within what the method accepts.
     *
     * @since 0.2
     */
    public static double slopeThrough(
            double porosity, double resistivity, double otherPorosity, double otherResistivity) {
        double slope = Math.log(otherResistivity / resistivity) / Math.log(porosity / otherPorosity);
        return Double.isNaN(slope) ? GREATEST_M : Math.max(LEAST_M, Math.min(GREATEST_M, slope));
    }
}
