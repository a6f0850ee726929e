package org.mudlark.methods.internal.evaluate;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.methods.internal.evaluate.PayUncertainty.PayRange;
import org.mudlark.methods.internal.ranges.FailedDepths;
import org.mudlark.methods.internal.ranges.PhysicalRange;
import org.mudlark.methods.internal.rock.UsedParameter;

/** Words the result of an evaluation. The lists have an entry per well, for all its chosen depths. */
record PayVerdict(List<Evaluation> wells, List<ZonePay> sums, List<PayRange> ranges) {
    /** The greatest shale volume for which the paper uses Archie's law. */
    private static final double CLEAN = 0.06;

    private static final String UNCHECKED =
            " This is only a first look: with an unchecked water line, much fresher water counts as pay,"
                    + " and a well with no wet rock loses pay.";

    String text(FailedDepths failed, List<UsedParameter> used) {
        boolean unchecked = wells.stream()
                .anyMatch(well -> well.rock()
                                .chosen()
                                .whole()
                                .rowsWhere(row -> well.water().basis(row) == FormationWater.Basis.UNCHECKED
                                        && !Double.isNaN(well.water().aRw()[row]))
                                .length
                        > 0);
        Evaluation first = wells.get(0);
        return failed.lead()
                + (wells.size() == 1 ? findings(sums.get(0)) + range(ranges.get(0), sums.get(0)) : overWells())
                + (unchecked ? UNCHECKED : "")
                + (wells.size() == 1
                        ? " " + first.rock().sources() + " " + first.water().description()
                        : "")
                + UsedParameter.sentence(used)
                + cautions();
    }

    private String overWells() {
        long leftOut =
                sums.stream().filter(well -> well.leftOut().apparentPay() > 0).count();
        return "Found pay in " + sums.stream().filter(well -> well.netPay() > 0).count() + " of "
                + Words.count(sums.size(), "well") + "."
                + (leftOut == 0
                        ? ""
                        : " In " + leftOut + ", rock that looks like pay is left out for its false porosity.");
    }

    private static String findings(ZonePay well) {
        String pay = well.netPay() == 0
                ? "no pay."
                : length(well.netPay(), well) + " of pay, with an effective porosity of "
                        + Words.percent(well.porosity()) + " and a water saturation of "
                        + Words.percent(well.saturation()) + ".";
        ZonePay.LeftOut leftOut = well.leftOut();
        return well.well() + " has " + length(well.netReservoir(), well) + " of reservoir in "
                + length(well.gross(), well) + ", and " + pay
                + (leftOut.total() > 0
                        ? " A false porosity keeps " + length(leftOut.total(), well) + " out of the reservoir"
                                + (leftOut.apparentPay() > 0
                                        ? ", of which " + length(leftOut.apparentPay(), well) + " looks like pay."
                                        : ".")
                        : "")
                + (well.nullThickness() > 0
                        ? " Logs or parameters are missing over " + length(well.nullThickness(), well) + "."
                        : "");
    }

    private static String range(PayRange range, ZonePay well) {
        PayUncertainty.Swing most = range.drivers().get(0);
        return range.p10() == 0
                ? ""
                : " With the errors of the parameters, the pay is " + length(range.p90(), well) + " at P90, "
                        + length(range.p50(), well) + " at P50 and " + length(range.p10(), well) + " at P10"
                        + (most.high() > most.low() ? "; " + most.parameter() + " moves it most." : ".");
    }

    private String cautions() {
        double flagged = sums.stream().mapToDouble(ZonePay::flaggedPay).sum()
                / sums.stream().mapToDouble(ZonePay::netPay).sum();
        boolean shaly = IntStream.range(0, wells.size())
                .anyMatch(i -> sums.get(i).shaleVolume() > CLEAN
                        && wells.get(i)
                                        .rock()
                                        .chosen()
                                        .whole()
                                        .rowsWhere(row -> wells.get(i).isPay(row)
                                                && !wells.get(i).rule().isArchie(row))
                                        .length
                                == 0);
        boolean gas = wells.stream()
                .anyMatch(well -> well.rock()
                                .chosen()
                                .whole()
                                .rowsWhere(row -> well.isPay(row)
                                        && !well.doubt(row).isFalsePorosity()
                                        && PhysicalRange.RESERVOIR_POROSITY.excludes(well.total()[row]))
                                .length
                        > 0);
        return (gas ? " Gas seems to inflate the porosity of some pay: give --porosity density-neutron." : "")
                + (flagged >= 0.005
                        ? " A log or a result is in doubt in " + Words.percent(flagged) + " of the pay."
                        : "")
                + (shaly
                        ? " The pay has more than " + Words.percent(CLEAN)
                                + " shale, where Archie's law can overstate the water:"
                                + " compare --saturation indonesia."
                        : "");
    }

    private static String length(double value, ZonePay well) {
        return String.format(Locale.ROOT, "%.1f %s", value, well.unit()).strip();
    }
}
