package org.mudlark.methods.internal.evaluate;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Index;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.RowDoubt;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.Hydrocarbon;
import org.mudlark.numerics.petrophysics.RockAverages;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The pay summary of a zone or a bed. Thicknesses are along the hole, in the well's depth unit; averages are of the pay.
 *
 * @param nullThickness the part of the gross that has no rows, or too few logs to be graded
 * @param flaggedPay the part of the pay in which a log or a result is in doubt
 * @param netToGross reservoir over the gross that could be graded
 * @param porosity effective, weighted by thickness
 * @param saturation weighted by pore volume
 * @param permeability the geometric mean, in mD
 * @param hydrocarbonColumn pay times porosity times hydrocarbon saturation
 * @param rt the median deep resistivity, in ohm.m
 * @param rxo the median flushed-zone resistivity
 * @param fluid the hydrocarbon that is taken to be at its middle
 */
record ZonePay(
        String well,
        String zone,
        String unit,
        double top,
        double base,
        double gross,
        double nullThickness,
        double netReservoir,
        double netPay,
        double flaggedPay,
        double netToGross,
        double reservoirPorosity,
        double shaleVolume,
        double porosity,
        double saturation,
        double permeability,
        double hydrocarbonColumn,
        double rt,
        double rxo,
        Hydrocarbon fluid,
        LeftOut leftOut) {

    /**
     * The thicknesses that a false porosity keeps out of reservoir.
     *
     * @param apparentPay the part of them all that passes the cut-offs
     */
    record LeftOut(double badHole, double tooPorous, double coal, double salt, double hiddenClay, double apparentPay) {
        double total() {
            return badHole + tooPorous + coal + salt + hiddenClay;
        }
    }

    /** The figures that follow a drag, which are quick to find. What is not graded lacks logs, or is in bad hole. */
    record Glance(RockAverages pay, double reservoir, double apparentPay, double ungraded) {}

    /** Sums up the intervals of one well. */
    static final class Sums {
        private final Evaluation well;
        private final double[] thickness;
        private final double[] flushed;

        Sums(Evaluation well) {
            this.well = well;
            thickness = well.rock().logs().index().thickness();
            flushed = well.rock().logs().orNulls(Meaning.FLUSHED_RESISTIVITY);
        }

        ZonePay of(Interval interval) {
            RockLogs rock = well.rock();
            int[] payRows = interval.rowsWhere(well::isPay);
            RockAverages pay = averages(payRows);
            RockAverages reservoir = averages(interval.rowsWhere(well::isReservoir));
            double graded = sum(interval.rowsWhere(well::isGraded));
            double gross = Math.max(sum(interval.rows()), interval.thickness() - notChosen(interval));
            int[] barred = interval.rowsWhere(well::isBarred);
            ToDoubleFunction<RowDoubt> apart =
                    doubt -> sum(Rowwise.where(barred, row -> well.doubt(row) == doubt && well.isLeftOut(row)));
            LeftOut leftOut = new LeftOut(
                    apart.applyAsDouble(RowDoubt.BAD_HOLE),
                    apart.applyAsDouble(RowDoubt.TOO_POROUS),
                    apart.applyAsDouble(RowDoubt.COAL),
                    apart.applyAsDouble(RowDoubt.SALT),
                    apart.applyAsDouble(RowDoubt.HIDDEN_CLAY),
                    sum(Rowwise.where(barred, well::looksLikePay)));
            double missing = gross - graded - leftOut.badHole() - leftOut.tooPorous();
            int[] permeable = Arrays.stream(payRows)
                    .filter(row -> !Double.isNaN(well.permeability()[row]))
                    .toArray();
            double logPermeability = Arrays.stream(permeable)
                    .mapToDouble(row -> thickness[row] * Math.log(well.permeability()[row]))
                    .sum();
            return new ZonePay(
                    rock.logs().name(),
                    interval.name(),
                    ChosenDepths.depthUnit(rock.logs()),
                    interval.top(),
                    interval.base(),
                    gross,
                    missing < rock.logs().index().step() / 4 ? 0 : missing,
                    reservoir.thickness(),
                    pay.thickness(),
                    sum(Arrays.stream(payRows)
                            .filter(row -> well.doubt(row) != RowDoubt.NONE)
                            .toArray()),
                    reservoir.thickness() / graded,
                    reservoir.porosity(),
                    pay.shaleVolume(),
                    pay.porosity(),
                    pay.saturation(),
                    Math.exp(logPermeability / sum(permeable)),
                    pay.hydrocarbonColumn(),
                    Statistics.median(select(rock.resistivity(), payRows)),
                    Statistics.median(select(flushed, payRows)),
                    well.fluid(interval.rows()[interval.rows().length / 2]),
                    leftOut);
        }

        Glance glance(Interval interval) {
            return new Glance(
                    averages(interval.rowsWhere(well::isPay)),
                    sum(interval.rowsWhere(well::isReservoir)),
                    sum(interval.rowsWhere(well::looksLikePay)),
                    sum(interval.rowsWhere(row -> !well.isGraded(row))));
        }

        /** The thickness of the zones that were passed over, between those that were chosen. */
        private double notChosen(Interval interval) {
            Index index = well.rock().logs().index();
            boolean isWhole = interval == well.rock().chosen().whole();
            return isWhole
                    ? sum(IntStream.range(0, index.size())
                                    .filter(row -> index.get(row) > interval.top() && index.get(row) < interval.base())
                                    .toArray())
                            - sum(interval.rows())
                    : 0;
        }

        private RockAverages averages(int[] rows) {
            return RockAverages.of(
                    select(thickness, rows),
                    select(well.shale(), rows),
                    select(well.effective(), rows),
                    select(well.saturation(), rows));
        }

        private double sum(int[] rows) {
            return Arrays.stream(select(thickness, rows)).sum();
        }
    }
}
