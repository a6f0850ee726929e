package org.mudlark.methods.internal.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.methods.internal.mudstone.TrendSearch;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.methods.internal.pressure.PressureWell.Gauged;
import org.mudlark.methods.internal.zones.DepthProfile;

/**
 * Fits one indicator's constants across wells. Nobody says which mudstone is normally pressured, so the fit leans on what
 * is known beforehand: overpressure only makes mudstone less compact, and is the more likely the deeper it lies. The trend
 * therefore runs through the shallow beds and along the compact edge of the deep ones.
 */
final class NormalTrends {
    /** In m of burial: the scale over which a bed that is less compact than the trend ceases to pull on it. */
    private static final double NORMAL_SECTION = 2200;

    /** Cement makes a bed too compact as pressure makes it too loose, so such a bed does not have its full say. */
    private static final double COMPACT_PULL = 0.55;

    /** Tight mudstone is often drilled with mud that is too light, so a mud weight is no hard limit. */
    private static final double CEILING_PULL = 0.5;

    /** Neighbouring beds share their readings, so only every third is used, and counts for this much. */
    private static final int THINNING = 3;

    private static final double BED_WEIGHT = 1.2;

    /** Errors common to a basin do not average out, so all beds together count for no more than this. */
    private static final double MOST_WEIGHT = 100;

    /** The excess by which a measured pressure commonly differs from that of the mudstone beside it. */
    private static final double GAUGE_SCATTER = 0.1;

    /** A bed, the pull that it has when it is too loose, and the greatest excess that drilling allows it, or NaN. */
    private record Witness(MudstoneBed bed, double loosePull, double ceiling) {}

    private record Testimony(PressureWell well, List<Witness> witnesses, List<Gauged> gauged) {}

    private static final double[] USUAL =
            Stream.of(TrendConstant.values()).mapToDouble(TrendConstant::usual).toArray();

    private final PressureIndicator indicator;
    private final List<Testimony> wells;
    private final double bedWeight;

    private NormalTrends(PressureIndicator indicator, List<PressureWell> all) {
        this.indicator = indicator;
        wells = all.stream().map(this::testimony).toList();
        int beds = wells.stream().mapToInt(well -> well.witnesses.size()).sum();
        bedWeight = Math.min(BED_WEIGHT, MOST_WEIGHT / beds);
    }

    /** The field's constants, in the order of {@link TrendConstant}. */
    static double[] fit(List<PressureWell> wells) {
        double[] constants = USUAL.clone();
        for (PressureIndicator indicator : PressureIndicator.values()) {
            NormalTrends trends = new NormalTrends(indicator, wells);
            boolean gauged = trends.wells.stream().anyMatch(well -> !well.gauged.isEmpty());
            double[] spread = new double[USUAL.length];
            indicator.constants().stream()
                    .filter(constant -> gauged || !constant.needsPressures())
                    .forEach(constant -> spread[constant.ordinal()] = constant.spread());
            constants = TrendSearch.fit(constants, spread, trends::misfit);
        }
        double[] spread = new double[USUAL.length];
        spread[TrendConstant.EXCESS_FACTOR.ordinal()] = TrendConstant.EXCESS_FACTOR.spread();
        List<List<Gauged>> gauges = wells.stream().map(PressureWell::gauged).toList();
        return TrendSearch.fit(
                constants,
                spread,
                field -> IntStream.range(0, wells.size())
                        .mapToDouble(i -> misfit(
                                gauges.get(i),
                                bed -> BedEstimate.of(bed, wells.get(i).constants(field))
                                        .excess()))
                        .sum());
    }

    /** Whether any indicator can read the bed. */
    static boolean canRead(MudstoneBed bed) {
        return Stream.of(PressureIndicator.values()).anyMatch(indicator -> reads(indicator, bed));
    }

    private static boolean reads(PressureIndicator indicator, MudstoneBed bed) {
        return Double.isFinite(indicator.excess(bed, USUAL));
    }

    private Testimony testimony(PressureWell well) {
        DepthProfile mud = well.profile(Kind.MUD_WEIGHT);
        DepthProfile leakOff = well.profile(Kind.LEAK_OFF);
        List<MudstoneBed> beds =
                well.beds().stream().filter(bed -> reads(indicator, bed)).toList();
        List<Witness> witnesses = new ArrayList<>();
        for (int i = 0; i < beds.size(); i += THINNING) {
            MudstoneBed bed = beds.get(i);
            double weight = mud.within(well.depthOf(bed));
            witnesses.add(new Witness(
                    bed,
                    Math.exp(-Math.pow(bed.burial() / NORMAL_SECTION, 2)) / 2,
                    well.excess(bed.row(), Double.isNaN(weight) ? leakOff.within(well.depthOf(bed)) : weight)));
        }
        return new Testimony(
                well,
                witnesses,
                well.gauged().stream()
                        .filter(gauged -> reads(indicator, gauged.bed()))
                        .toList());
    }

    private double misfit(double[] field) {
        // Otherwise the beds would shrink the exponents, which makes every departure from the trend look small.
        double[] uncalibrated = field.clone();
        indicator.constants().stream()
                .filter(TrendConstant::needsPressures)
                .forEach(constant -> uncalibrated[constant.ordinal()] = constant.usual());
        double sum = 0;
        for (Testimony testimony : wells) {
            double[] trend = testimony.well.constants(uncalibrated);
            for (Witness witness : testimony.witnesses) {
                sum += bedWeight * misfit(witness, indicator.excess(witness.bed, trend));
            }
            double[] calibrated = testimony.well.constants(field);
            sum += misfit(testimony.gauged, bed -> indicator.excess(bed, calibrated));
        }
        return sum;
    }

    private static double misfit(List<Gauged> gauges, ToDoubleFunction<MudstoneBed> excess) {
        return gauges.stream()
                .mapToDouble(gauged ->
                        Math.min(1, Math.abs(excess.applyAsDouble(gauged.bed()) - gauged.excess())) / GAUGE_SCATTER)
                .sum();
    }

    /** A quantile loss on the logarithm of effective stress. A bed far from the trend is another rock, and pulls no harder. */
    private static double misfit(Witness witness, double excess) {
        double looseness = -Math.log(1 - excess);
        double departure = looseness > 0
                ? witness.loosePull * Math.min(2, looseness)
                : COMPACT_PULL * (1 - witness.loosePull) * Math.min(1, -looseness);
        return departure + (excess > witness.ceiling ? CEILING_PULL * (excess - witness.ceiling) : 0);
    }
}
