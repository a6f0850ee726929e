package org.mudlark.core.internal.field;

import java.util.Optional;
import java.util.stream.DoubleStream;

/** A straight line to fit through the points of a crossplot. */
public enum TrendLine {
    NONE,
    /** Least squares of y on x: the best guess of y where x is known. */
    LEAST_SQUARES,
    /** The slope is the ratio of the two standard deviations: for quantities that are both in error. */
    REDUCED_MAJOR_AXIS;

    /** The line y = intercept + slope x, and Pearson's correlation of its points. */
    record Fit(double slope, double intercept, double correlation) {}

    /** None through fewer than three points, or where either value never changes. */
    Optional<Fit> through(double[] x, double[] y) {
        if (this == NONE || x.length < 3 || isConstant(x) || isConstant(y)) {
            return Optional.empty();
        }
        double meanX = DoubleStream.of(x).average().orElseThrow();
        double meanY = DoubleStream.of(y).average().orElseThrow();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += (x[i] - meanX) * (x[i] - meanX);
            xy += (x[i] - meanX) * (y[i] - meanY);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        double slope = this == LEAST_SQUARES ? xy / xx : Math.copySign(Math.sqrt(yy / xx), xy);
        return Optional.of(new Fit(slope, meanY - slope * meanX, xy / Math.sqrt(xx * yy)));
    }

    private static boolean isConstant(double[] values) {
        return DoubleStream.of(values).allMatch(value -> value == values[0]);
    }
}
