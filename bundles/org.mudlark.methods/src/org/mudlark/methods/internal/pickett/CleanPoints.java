package org.mudlark.methods.internal.pickett;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.Optional;
import org.mudlark.methods.internal.ranges.PhysicalRange;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.RowDoubt;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.WaterLineFit;

/** The points of one interval's Pickett plot: its rows that are porous and soundly logged, and clean among them. */
public final class CleanPoints {
    public static final double USUAL_SHALE_CUTOFF = 0.24;
    public static final double USUAL_LEAST_POROSITY = 0.03;
    public static final double USUAL_M = 2;

    /** Rock on a line that lies this many times above another would have Sw below 0.6 on the other. */
    public static final double FAR_ABOVE = 2.8;

    /** How far rocks stray from the usual m. A fit with a greater standard error is the worse guess. */
    static final double ERROR_OF_USUAL_M = 0.2;
    /** The greatest standard error of an m that can be relied on. */
    static final double FIRM_M = 0.1;
    /** A scatter of ln Rt beyond this is more than one water and one rock give. */
    static final double WIDE_SCATTER = 0.35;

    private static final int LEAST_WET_POINTS = 5;

    private final Interval interval;
    private final double shaleCutoff;
    private final WaterLineFit.Rows points;

    public CleanPoints(RockLogs rock, Interval interval, double shaleCutoff, double leastPorosity) {
        this.interval = interval;
        this.shaleCutoff = shaleCutoff;
        boolean keepFlagged = rock.parameters().arguments().get(RockLogs.KEEP_FLAGGED);
        double[] shale = select(rock.shale().volume(), interval.rows());
        double[] porosity = select(rock.porosity().total(), interval.rows());
        for (int i = 0; i < porosity.length; i++) {
            boolean sound =
                    !Double.isNaN(shale[i]) && (keepFlagged || rock.doubts()[interval.rows()[i]] == RowDoubt.NONE);
            if (!sound || porosity[i] < leastPorosity || PhysicalRange.RESERVOIR_POROSITY.excludes(porosity[i])) {
                porosity[i] = Double.NaN;
            }
        }
        points = new WaterLineFit.Rows(porosity, select(rock.resistivity(), interval.rows()), shale);
    }

    /** The rows of the well that are clean. */
    public int[] rows() {
        return Rowwise.codes(points.clean(shaleCutoff), i -> interval.rows()[i]);
    }

    /** The fitted line, with the fallback for m where the points cannot fix it. Empty if they are too few. */
    public Optional<WaterLineFit> fit(double fallbackM) {
        return WaterLineFit.of(points, shaleCutoff)
                // Points of one porosity lie on a line of any slope, and with no error.
                .filter(fit -> fit.highPorosity() > 1.05 * fit.lowPorosity())
                .filter(fit -> fit.mError() <= (fit.scatter() > WIDE_SCATTER ? FIRM_M : ERROR_OF_USUAL_M))
                .or(() -> fitWithSlope(fallbackM));
    }

    public Optional<WaterLineFit> fitWithSlope(double m) {
        return WaterLineFit.withSlope(points, shaleCutoff, m).filter(fit -> fit.wetPoints() >= LEAST_WET_POINTS);
    }
}
