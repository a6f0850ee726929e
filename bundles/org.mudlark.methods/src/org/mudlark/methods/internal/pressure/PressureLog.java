package org.mudlark.methods.internal.pressure;

import static org.mudlark.methods.internal.pressure.BedEstimate.bounded;
import static org.mudlark.methods.internal.pressure.PressureWell.REACH;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.methods.internal.pressure.PressureWell.Gauged;
import org.mudlark.methods.internal.ranges.FailedDepths;
import org.mudlark.methods.internal.ranges.PhysicalRange;
import org.mudlark.methods.internal.zones.DepthProfile;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.statistics.Statistics;

/** The pressures at each row of one well, in MPa: the beds' estimates, held to the well's own records. */
final class PressureLog {
    /** In m along the hole: the distance over which a measured pressure's correction fades. */
    private static final double GAUGE_RANGE = 300;

    /** The code of the flag for trends that nothing anchors. */
    private static final int GUESSED = 64;

    private static final List<Flag> FLAGS =
            List.of(Flag.IMPOSSIBLE, Flag.OTHER_ROCK, Flag.OUT_OF_RANGE, Flag.MISSING_INPUT);

    private final PressureWell well;
    private final double[] constants;
    private final boolean guessed;
    private final double[] best;
    private final double[] low;
    private final double[] high;
    private final double[] flags;
    private int lowered;

    PressureLog(PressureWell well, FieldTrends field) {
        this.well = well;
        constants = well.constants(field.constants());
        guessed = !field.holdIn(well);
        best = well.logs().nulls();
        low = well.logs().nulls();
        high = well.logs().nulls();
        flags = well.logs().nulls();
        estimate(field.widening(), field.gauged() || well.hasGivenTrend());
        PhysicalRange.rowsOutside(curves()).stream()
                .filter(row -> !Double.isNaN(flags[row]))
                .forEach(row -> flags[row] = (int) flags[row] | Flag.IMPOSSIBLE.when(true));
    }

    private void estimate(double widening, boolean settled) {
        DepthProfile slowTrend = profile(bed -> settled ? Double.NaN : BedEstimate.bySlowTrend(bed));
        DepthProfile excess = profile(bed -> BedEstimate.of(bed, constants).excess());
        DepthProfile margin = profile(bed -> BedEstimate.of(bed, constants).margin());
        DepthProfile overcompacted =
                profile(bed -> BedEstimate.of(bed, constants).overcompacted() ? 1 : 0);
        DepthProfile sonic = profile(MudstoneBed::sonic);
        DepthProfile mud = well.profile(Kind.MUD_WEIGHT);
        DepthProfile leakOff = well.profile(Kind.LEAK_OFF);
        DepthProfile correction =
                DepthProfile.of(well.gauged(), Gauged::depth, gauged -> gauged.excess() - excess.at(gauged.depth()));
        double[] gammaRay = well.logs().orNulls(Meaning.GAMMA_RAY);
        for (int row = 0; row < best.length; row++) {
            double depth = well.metres()[row];
            double fromLogs = excess.near(depth, REACH);
            if (Double.isNaN(fromLogs + well.stress().normalStress(row))) {
                continue;
            }
            double trust = Math.exp(-Math.pow(correction.distance(depth) / GAUGE_RANGE, 2));
            double centre = bounded(trust > 0 ? fromLogs + trust * correction.at(depth) : fromLogs);
            double breaking = well.excess(row, leakOff.ceiling(depth, REACH));
            double drilled = lesser(lesser(centre, breaking), well.excess(row, mud.ceiling(depth, 0)));
            // A gauge outranks the mud, which may have been too light.
            double middle = bounded(drilled + trust * (centre - drilled));
            double half = widening * margin.at(depth) * (1 - trust / 2);
            best[row] = well.pressure(row, middle);
            low[row] = well.pressure(row, guessed ? 0 : bounded(lesser(middle - half, slowTrend.near(depth, REACH))));
            high[row] = well.pressure(row, Math.max(middle, bounded(lesser(centre + half, breaking))));
            flags[row] = Flag.OTHER_ROCK.when(well.otherRock().get(row))
                    | Flag.OUT_OF_RANGE.when(overcompacted.at(depth) > 0.5)
                    | Flag.MISSING_INPUT.when(Double.isNaN(gammaRay[row]) || sonic.distance(depth) > REACH)
                    | (guessed ? GUESSED : 0);
            lowered += middle < centre - 1e-9 && !well.otherRock().get(row) ? 1 : 0;
        }
    }

    private static double lesser(double value, double boundOrNull) {
        return boundOrNull < value ? boundOrNull : value;
    }

    PressureWell well() {
        return well;
    }

    double[] constants() {
        return constants;
    }

    double[] best() {
        return best;
    }

    double[] low() {
        return low;
    }

    double[] high() {
        return high;
    }

    double[] flags() {
        return flags;
    }

    /** Whether nothing shows where the normal trends lie in this well. */
    boolean isGuessed() {
        return guessed;
    }

    /** How many rows of mudstone were lowered to a mud weight or a leak-off test. */
    int lowered() {
        return lowered;
    }

    /** By one indicator alone, which the well's records do not correct. */
    double[] by(PressureIndicator indicator) {
        DepthProfile excess = profile(bed -> bounded(indicator.excess(bed, constants)));
        return each(row -> well.pressure(row, excess.near(well.metres()[row], REACH)));
    }

    /** Pressures as equivalent mud weights. */
    double[] weights(double[] pressures) {
        return each(row -> well.column().weight(row, pressures[row]));
    }

    List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        add(curves, "OVERBURDEN", "", "Total vertical stress", well.stress().overburden());
        add(curves, "HYDROSTATIC", "", "Hydrostatic pressure", well.stress().hydrostatic());
        add(curves, "PORE_PRESSURE", "", "Best estimate of pore pressure", best);
        add(curves, "PORE_PRESSURE", "_LO", "Lower end of its interval", low);
        add(curves, "PORE_PRESSURE", "_HI", "Upper end of its interval", high);
        for (PressureIndicator indicator : PressureIndicator.values()) {
            add(curves, "PP_" + indicator, "", "Pore pressure by " + indicator.label(), by(indicator));
        }
        curves.add(Wells.curve(
                "PRESSURE_FLAG",
                "",
                "Sum of 1 for mudstone far more compact than the trends, 4 for no sonic or no gamma ray,"
                        + " 8 for other rock, 32 for an impossible result, 64 for trends that are only a guess",
                flags));
        return curves;
    }

    private void add(List<Curve> curves, String name, String end, String description, double[] pressures) {
        curves.add(Wells.curve(name + end, Unit.MEGAPASCAL.symbol(), description, pressures));
        curves.add(Wells.curve(
                name + "_EMW" + end,
                Unit.GRAMS_PER_CC.symbol(),
                description + ", as a mud weight",
                weights(pressures)));
    }

    /** Other rock is not a failure: it only takes the pressure of the mudstone around it. */
    void count(FailedDepths failed) {
        for (int row : mudstoneRows()) {
            failed.add(FLAGS.stream()
                    .filter(flag -> flag.isIn(flags[row]))
                    .findFirst()
                    .map(flag -> switch (flag) {
                        case OUT_OF_RANGE -> "mudstone far more compact than the trends";
                        case MISSING_INPUT -> "no sonic or no gamma ray";
                        default -> flag.reason();
                    })
                    .orElse(guessed ? "normal trends that are only a guess" : ""));
        }
    }

    /** Its figures are of the unflagged rows. */
    Pressure.WellSummary summary() {
        int[] sound =
                IntStream.of(mudstoneRows()).filter(row -> flags[row] == 0).toArray();
        double[] weights = weights(best);
        int peak = IntStream.of(sound)
                .reduce((one, other) -> weights[other] > weights[one] ? other : one)
                .orElse(-1);
        return new Pressure.WellSummary(
                well.logs().name(),
                best.length,
                mudstoneRows().length,
                sound.length,
                Statistics.median(Statistics.select(weights, sound)),
                peak < 0 ? Double.NaN : weights[peak],
                peak < 0 ? Double.NaN : well.metres()[peak],
                peak < 0 ? Double.NaN : best[peak] - well.stress().hydrostatic()[peak],
                peak < 0 ? Double.NaN : well.column().weight(peak, low[peak]),
                peak < 0 ? Double.NaN : well.column().weight(peak, high[peak]));
    }

    private int[] mudstoneRows() {
        return IntStream.range(0, flags.length)
                .filter(row -> !Double.isNaN(flags[row]) && !Flag.OTHER_ROCK.isIn(flags[row]))
                .toArray();
    }

    private DepthProfile profile(ToDoubleFunction<MudstoneBed> value) {
        return DepthProfile.of(well.beds(), well::depthOf, value);
    }

    private double[] each(IntToDoubleFunction valueOfRow) {
        return IntStream.range(0, best.length).mapToDouble(valueOfRow).toArray();
    }
}
