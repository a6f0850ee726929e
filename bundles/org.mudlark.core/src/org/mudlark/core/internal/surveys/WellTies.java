package org.mudlark.core.internal.surveys;

import java.util.List;
import org.mudlark.core.method.Parameter;

/** The summary of {@code tie}, with those of its options that the workbench sets by hand. */
public record WellTies(List<Tied> wells) {
    public static final String METHOD = "tie";

    /** The curve of a tie's log plot that gives the well's own depth at each time. */
    public static final String DEPTH_CURVE = "Depth";

    /** The one that gives how far the tie has moved that depth. */
    public static final String SHIFT_CURVE = "Shift";

    /** Where the wavelet comes from. */
    public enum WaveletSource {
        SEISMIC,
        WELL,
        RICKER
    }

    public static final Parameter<String> VOLUME =
            Parameter.volume("volume", "The seismic volume, in time.").positional();
    public static final Parameter<WaveletSource> WAVELET = Parameter.choice(
                    "wavelet",
                    WaveletSource.class,
                    "The seismic's spectrum at one phase, a least-squares fit at the well, or a Ricker wavelet.")
            .byDefault(WaveletSource.SEISMIC);
    public static final Parameter<Double> PHASE = Parameter.real(
                    "phase", -180, 180, "The wavelet's phase, if it is known. At 0 a rise in impedance is a peak.")
            .in("degrees");
    public static final Parameter<Double> STRETCH = Parameter.real(
                    "stretch", 0, 25, "How much longer or shorter the time across any interval may be made.")
            .in("%")
            .byDefault(5.0);
    public static final Parameter<Double> SHIFT = Parameter.real(
                    "shift", -5000, 5000, "Tie by hand: move the logs this much later.")
            .in("ms")
            .advanced();
    public static final Parameter<List<Parameter.Assignment>> PINS = Parameter.assignments(
                    "pin", "DEPTH=MS", "Tie one well by hand: put this measured depth at this two-way time.")
            .advanced();
    public static final Parameter<Integer> TRIALS = Parameter.whole(
                    "trials",
                    0,
                    10_000,
                    "How many scrambled logs are tied to measure chance. With 0 every tie is applied.")
            .byDefault(100)
            .advanced();

    /** A depth, in the unit of the well's logs, the time at which the tie puts it, and how far that has moved it. */
    public record Pin(double depth, double timeMs, double shiftMs) {}

    /**
     * One well's tie.
     *
     * @param startCorrelation at its starting times, with the same wavelet
     * @param chanceCorrelation what one scrambled log in twenty reaches with the same freedom
     * @param applied whether the well has the new times: its tie beats chance, or was made by hand
     * @param shiftMs the mean; positive if the seismic is later than the well
     * @param stretch the greatest change to the time across an interval, as a fraction
     */
    public record Tied(
            String well,
            String timesFrom,
            double correlation,
            double startCorrelation,
            double chanceCorrelation,
            boolean beatsChance,
            boolean applied,
            double shiftMs,
            double stretch,
            double phaseDegrees,
            double frequencyHz,
            double topMs,
            double baseMs,
            List<Pin> pins) {}
}
