package org.mudlark.methods.internal.seismic.tie;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.seismic.wells.TargetLog;
import org.mudlark.methods.internal.seismic.wells.TimeConversion;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The two-way time of each row before it is tied, in ms; NaN where unknown.
 *
 * @param source where they come from, in a few words
 * @param doubt how far out they may be, in ms
 */
record StartingTimes(double[] times, String source, double doubt) {

    // In m/s.
    private static final double WATER = 1480;
    private static final double FRESH_SEDIMENT = 1600;

    /** In ms: what statics, a datum and the processing's phase may leave between checkshots and seismic. */
    private static final double USUAL_DOUBT = 40;

    /** The share by which a guess at the time through unlogged rock may be wrong. */
    private static final double DOUBT_OF_COVER = 0.15;

    /** The share by which an integrated sonic drifts from seismic times. */
    private static final double DRIFT = 0.01;

    /** The velocity at the top of the log is the median over this many m. */
    private static final double TOP_OF_LOG = 50;

    /**
     * What fills the way from the seismic's time zero down to the log.
     *
     * @param datum the height of time zero above sea level, in m
     * @param velocity that of the unlogged rock, in m/s; else it rises evenly from fresh sediment to the log's
     */
    record Cover(double datum, Optional<Double> velocity) {}

    /** The well's own times, with the sonic between its checkshots; else the sonic alone. */
    static Optional<StartingTimes> of(Logs logs, Cover cover) {
        Optional<double[]> sonic = logs.hasDepths() ? integratedSonic(logs) : Optional.empty();
        Optional<double[]> known = TimeConversion.untied(logs);
        TimeDepthTable table = logs.well().getTimeDepth();
        if (known.isEmpty()) {
            return sonic.map(transit -> below(cover, logs, transit));
        }
        if (table == null || sonic.isEmpty()) {
            return known.map(
                    times -> new StartingTimes(times, table == null ? "its own times" : "checkshots", USUAL_DOUBT));
        }
        double[] times = calibrated(logs, known.get(), table.getTwoWayTime().toArray(), sonic.get());
        return Optional.of(new StartingTimes(times, "checkshots and sonic", USUAL_DOUBT));
    }

    /** The two-way time from the first row with a sonic to each row down to the last. A gap takes the mean of its sides. */
    private static Optional<double[]> integratedSonic(Logs logs) {
        double[] slowness = logs.orNulls(Meaning.SONIC);
        double[] depth = logs.verticalDepth();
        int[] rows = logs.index().downward();
        int[] known = Rowwise.where(rows.length, i -> !Double.isNaN(slowness[rows[i]] + depth[rows[i]]));
        if (known.length < 2) {
            return Optional.empty();
        }
        double[] transit = logs.nulls();
        transit[rows[known[0]]] = 0;
        for (int k = 1; k < known.length; k++) {
            int above = rows[known[k - 1]];
            double perMetre = 2000 / TargetLog.velocity((slowness[above] + slowness[rows[known[k]]]) / 2);
            for (int i = known[k - 1] + 1; i <= known[k]; i++) {
                transit[rows[i]] = transit[above] + perMetre * (depth[rows[i]] - depth[above]);
            }
        }
        return Optional.of(transit);
    }

    /**
     * Keeps the times at the checkshots, and shares the time between two of them out as the sonic does. Below the last,
     * the sonic goes on by itself.
     */
    private static double[] calibrated(Logs logs, double[] known, double[] checkshots, double[] transit) {
        int[] rows = Rowwise.where(logs.index().downward(), row -> !Double.isNaN(transit[row]));
        int[] timed = Rowwise.where(rows.length, i -> !Double.isNaN(known[rows[i]]));
        if (timed.length == 0) {
            return known;
        }
        double[] shots = Statistics.sorted(checkshots);
        IntUnaryOperator passed = k -> Math.abs(Arrays.binarySearch(shots, known[rows[timed[k]]]) + 1);
        int[] anchors = Rowwise.codes(
                Rowwise.where(
                        timed.length,
                        k -> k == 0 || k == timed.length - 1 || passed.applyAsInt(k) != passed.applyAsInt(k - 1)),
                k -> timed[k]);
        double[] times = known.clone();
        for (int k = 0; k < anchors.length; k++) {
            boolean last = k == anchors.length - 1;
            int top = rows[anchors[k]];
            int end = last ? rows.length - 1 : anchors[k + 1];
            double rate = last ? 1 : (known[rows[end]] - known[top]) / (transit[rows[end]] - transit[top]);
            for (int i = anchors[k]; i <= end && Double.isFinite(rate); i++) {
                times[rows[i]] = known[top] + rate * (transit[rows[i]] - transit[top]);
            }
        }
        return times;
    }

    private static StartingTimes below(Cover cover, Logs logs, double[] transit) {
        double[] depth = logs.verticalDepth();
        int top = Rowwise.where(logs.index().downward(), row -> !Double.isNaN(transit[row]))[0];
        double subsea = depth[top] - (Double.isNaN(logs.datum()) ? 0 : logs.datum());
        double water = Math.max(0, subsea - logs.burialDepth()[top]);
        if (Double.isNaN(logs.datum())
                || Double.isNaN(logs.well().getWaterDepth())
                        && Double.isNaN(logs.well().getGroundLevel())) {
            logs.warn("its datum, or its water depth or ground level, is unknown and taken as 0, so the time above the"
                    + " log may be far out. Give them in --wells.");
        }
        double[] slowness = logs.orNulls(Meaning.SONIC);
        double logged = TargetLog.velocity(Statistics.median(Statistics.select(
                slowness, Rowwise.where(depth.length, row -> depth[row] < depth[top] + TOP_OF_LOG))));
        // The logarithmic mean is that of a velocity which rises evenly with depth.
        double velocity = cover.velocity.orElse(
                logged > FRESH_SEDIMENT
                        ? (logged - FRESH_SEDIMENT) / StrictMath.log(logged / FRESH_SEDIMENT)
                        : FRESH_SEDIMENT);
        double inRock = 2000 * (subsea + cover.datum - water) / velocity;
        double above = 2000 * water / WATER + inRock;
        logs.note("it has no checkshots, so its sonic is integrated below " + Math.round(water) + " m of water and "
                + Math.round(subsea + cover.datum - water) + " m of rock at " + Math.round(velocity) + " m/s.");
        return new StartingTimes(
                Rowwise.map(transit, time -> above + time),
                "sonic",
                USUAL_DOUBT + DOUBT_OF_COVER * Math.abs(inRock) + DRIFT * Statistics.quantile(transit, 1));
    }
}
