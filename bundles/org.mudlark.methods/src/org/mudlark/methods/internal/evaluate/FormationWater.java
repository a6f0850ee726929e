package org.mudlark.methods.internal.evaluate;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.method.Parameter;
import org.mudlark.methods.internal.pickett.CleanPoints;
import org.mudlark.methods.internal.rock.FormationTemperature;
import org.mudlark.methods.internal.rock.PorosityLog;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.WellParameters;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.WaterLineFit;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Archie's m and aRw at each row of a well. What the user has not chosen or borrowed comes from the well's Pickett
 * curves, or else from a water line fitted to all the chosen depths.
 */
final class FormationWater {
    /** What the water of a row rests on, with the usual standard deviation of the logarithm of its aRw. */
    enum Basis {
        RW(0.2),
        GIVEN_LINE(0.2),
        /** Fitted to rock that the user pointed out. */
        FITTED(0.35),
        /** Fitted to all the depths, which may hold several waters or none. */
        UNCHECKED(0.7);

        private final double deviation;

        Basis(double deviation) {
            this.deviation = deviation;
        }

        double deviation() {
            return deviation;
        }
    }

    private static final Parameter<String> M = RockParameter.M.option();
    private static final Parameter<String> A_RW = RockParameter.A_RW.option();
    private static final Parameter<String> RW = RockParameter.RW.option();

    private final WellParameters parameters;
    private final Interval whole;
    private final double[] m;
    private final double[] aRw;
    private final BitSet hasM = new BitSet();
    private final BitSet hasWater = new BitSet();
    private final Basis[] bases;
    private final boolean lends;
    private final List<String> origins = new ArrayList<>();
    private final RockLogs rock;
    private final boolean fitted;

    private FormationWater(RockLogs logged, Optional<WaterLenders> lenders) {
        lends = lenders.isEmpty();
        parameters = logged.parameters();
        whole = logged.chosen().whole();
        m = parameters.values(RockParameter.M);
        aRw = parameters.values(RockParameter.A_RW);
        bases = new Basis[m.length];
        Arrays.fill(bases, Basis.UNCHECKED);
        takeChosen();
        lenders.ifPresent(others -> takeBorrowed(logged, others));
        rock = takePickettCurves(logged);
        int[] open = whole.rowsWhere(row -> !hasWater.get(row));
        fitted = open.length > 0;
        if (fitted) {
            takeFitted(open, lenders);
        }
        int[] withoutM = whole.rowsWhere(row -> !hasM.get(row));
        if (withoutM.length > 0) {
            Arrays.stream(withoutM).forEach(row -> m[row] = CleanPoints.USUAL_M);
            parameters.useAt(M, withoutM, ParameterSource.byDefault(Words.number(CleanPoints.USUAL_M), "default"));
            rock.logs()
                    .warn("where the water is given without --m, m is taken to be " + Words.number(CleanPoints.USUAL_M)
                            + ".");
        }
    }

    static FormationWater of(RockLogs rock, WaterLenders lenders) {
        return new FormationWater(rock, Optional.of(lenders));
    }

    /** That of depths which the user has named as wet. They borrow nothing, so no two can wait for each other. */
    static FormationWater ofLender(RockLogs rock) {
        return new FormationWater(rock, Optional.empty());
    }

    Basis basis(int row) {
        return bases[row];
    }

    /** The rock, with the porosity that goes with this water. */
    RockLogs rock() {
        return rock;
    }

    double[] m() {
        return m;
    }

    double[] aRw() {
        return aRw;
    }

    /** Whether some rows rest on a line that nobody has looked at. */
    boolean fitted() {
        return fitted;
    }

    /** A sentence on where it came from. */
    String description() {
        return "The water is " + String.join(", and elsewhere ", origins) + ".";
    }

    /** Of Rw and aRw the more particular holds, and aRw where they rank alike. */
    private void takeChosen() {
        ParameterSource[] slope = parameters.at(M);
        ParameterSource[] line = parameters.at(A_RW);
        ParameterSource[] water = parameters.at(RW);
        double[] rw = FormationTemperature.waterResistivity(parameters);
        double[] a = parameters.values(RockParameter.A);
        IntPredicate byRw = row -> water[row].rank() > line[row].rank();
        for (int row : whole.rows()) {
            aRw[row] = byRw.test(row) ? a[row] * rw[row] : aRw[row];
            bases[row] = byRw.test(row) ? Basis.RW : Basis.GIVEN_LINE;
            hasM.set(row, slope[row].isChosen());
            hasWater.set(row, line[row].isChosen() || water[row].isChosen());
        }
        parameters.useOnly(A_RW, byRw.negate());
        parameters.useOnly(RW, byRw);
        parameters.useOnly(RockParameter.A.option(), byRw);
        warnOfPartedLines(line, whole.rowsWhere(row -> line[row].isSaved() && !byRw.test(row)));
    }

    /** A loan holds where it is more particular than the water that was given. */
    private void takeBorrowed(RockLogs logged, WaterLenders lenders) {
        ParameterSource[] from = parameters.use(ProjectOption.WATER_FROM, parameters.at(ProjectOption.WATER_FROM));
        ParameterSource[] line = parameters.at(A_RW);
        ParameterSource[] water = parameters.at(RW);
        parameters.useOnly(
                ProjectOption.WATER_FROM, row -> from[row].rank() > Math.max(line[row].rank(), water[row].rank()));
        IntPredicate borrows = row -> from[row].isChosen();
        Stream.of(RW, RockParameter.A.option(), RockParameter.RW_TEMPERATURE.option())
                .forEach(option -> parameters.useOnly(option, borrows.negate()));
        if (whole.rowsWhere(row -> hasWater.get(row) && !borrows.test(row)).length > 0) {
            origins.add("as given");
        }
        for (String word : Arrays.stream(whole.rowsWhere(borrows))
                .mapToObj(row -> from[row].word())
                .distinct()
                .toList()) {
            int[] rows =
                    whole.rowsWhere(row -> borrows.test(row) && from[row].word().equals(word));
            WaterLenders.Loan loan = lenders.lend(word, logged);
            // An aRw goes with its own m.
            Arrays.stream(rows).forEach(hasM::clear);
            boolean carried =
                    takeLine(rows, loan.m(), loan.aRw(), loan.celsius(), "borrowed from " + loan.place(), loan.basis());
            if (!carried) {
                parameters
                        .logs()
                        .warn(
                                "the water of " + loan.place()
                                        + " is borrowed as it is, since the temperatures are not known. Give --gradient if they differ.");
            }
            origins.add("that of " + loan.place() + ", with "
                    + figures(loan.m(), loan.aRw(), carried ? loan.celsius() : Double.NaN));
        }
    }

    /** A line holds only with the m and the porosity that were saved beside it. */
    private void warnOfPartedLines(ParameterSource[] line, int[] rows) {
        for (Parameter<?> option :
                Stream.concat(Stream.of(M), PorosityLog.PARAMETERS.stream()).toList()) {
            ParameterSource[] inForce = parameters.at(option);
            for (ParameterSource saved : parameters.sources(option)) {
                if (Arrays.stream(rows)
                        .anyMatch(row -> line[row].origin().equals(saved.origin())
                                && !inForce[row].word().equalsIgnoreCase(saved.word()))) {
                    parameters
                            .logs()
                            .warn("the water line (" + saved.origin() + ") goes with " + option.name() + " "
                                    + saved.word() + ", which is overridden. Fit it again, or give --rw.");
                }
            }
        }
    }

    private RockLogs takePickettCurves(RockLogs logged) {
        if (whole.rowsWhere(row -> !hasWater.get(row)).length == 0) {
            return logged;
        }
        PickettCurves curves = PickettCurves.of(logged.logs());
        int[] rows = whole.rowsWhere(row -> !hasWater.get(row) && !Double.isNaN(curves.aRw()[row]));
        if (rows.length == 0) {
            return logged;
        }
        take(rows, row -> curves.m()[row], row -> curves.aRw()[row], PickettCurves.ORIGIN, Basis.FITTED);
        origins.add("from the well's Pickett lines");
        return curves.withTheirPorosity(logged, rows);
    }

    /** Where the temperature is known, the line is fitted to what the rock would read at that of the middle of the rows. */
    private void takeFitted(int[] rows, Optional<WaterLenders> lenders) {
        double[] celsius = FormationTemperature.known(parameters);
        double middle =
                whole.rowsWhere(row -> Double.isNaN(celsius[row])).length == 0 ? whole.median(celsius) : Double.NaN;
        Supplier<Optional<WaterLineFit>> fitting = () -> fit(
                Double.isNaN(middle)
                        ? rock
                        : rock.withResistivity(rock.chosen()
                                .curve(row ->
                                        FormationTemperature.carried(rock.resistivity()[row], celsius[row], middle))),
                Statistics.median(select(m, rows)));
        Optional<WaterLineFit> fit =
                lenders.map(run -> run.ownLine(rock.logs(), fitting)).orElseGet(fitting);
        takeLine(
                rows,
                fit.map(WaterLineFit::m).orElse(Double.NaN),
                fit.map(WaterLineFit::aRw).orElse(Double.NaN),
                middle,
                "fitted",
                Basis.UNCHECKED);
        origins.add(fit.map(line ->
                        "from a fitted water line with " + figures(line.m(), line.aRw(), middle) + followWetBeds(rows))
                .orElse("unknown"));
    }

    /** Moves the fitted line of some rows to the wet beds, and gives words for that, or none if there was no need. */
    private String followWetBeds(int[] rows) {
        BitSet fittedRows = new BitSet();
        Arrays.stream(rows).forEach(fittedRows::set);
        IntToDoubleFunction line =
                row -> fittedRows.get(row) ? aRw[row] / Math.pow(rock.porosity().total()[row], m[row]) : Double.NaN;
        Optional<double[]> factors = WetBeds.offTheLine(rock, line).map(WetBeds::factors);
        if (factors.isEmpty()) {
            return "";
        }
        Arrays.stream(rows).forEach(row -> aRw[row] *= factors.get()[row]);
        double[] moved = select(aRw, rows);
        String range = Words.number(Statistics.quantile(moved, 0), 3) + " to "
                + Words.number(Statistics.quantile(moved, 1), 3);
        parameters.useAt(A_RW, rows, ParameterSource.byDefault(range, "fitted"));
        return ", moved to follow the wettest beds: from " + range + " ohm.m";
    }

    /** Takes a line from its own temperature to that of each row, and says whether those were known. */
    private boolean takeLine(
            int[] rows, double slope, double intercept, double itsCelsius, String origin, Basis basis) {
        take(rows, row -> slope, row -> intercept, origin, basis);
        double[] celsius = FormationTemperature.known(parameters);
        if (Double.isNaN(intercept) || Arrays.stream(rows).anyMatch(row -> Double.isNaN(itsCelsius + celsius[row]))) {
            return false;
        }
        Arrays.stream(rows)
                .forEach(row -> aRw[row] = FormationTemperature.carried(intercept, itsCelsius, celsius[row]));
        parameters.useAt(
                A_RW,
                rows,
                ParameterSource.byDefault(
                        Words.number(intercept, 4) + " at " + Words.number(itsCelsius, 3) + " degC", origin));
        return true;
    }

    private static String figures(double slope, double intercept, double celsius) {
        return "m = " + Words.number(slope, 3) + " and aRw = " + Words.number(intercept, 3) + " ohm.m"
                + (Double.isNaN(celsius) ? "" : " at " + Words.number(celsius, 3) + " degC");
    }

    /** An m that the user chose stays. */
    private void take(
            int[] rows, IntToDoubleFunction slope, IntToDoubleFunction intercept, String origin, Basis basis) {
        int[] withoutM = Rowwise.where(rows, row -> !hasM.get(row));
        Arrays.stream(withoutM).forEach(row -> m[row] = slope.applyAsDouble(row));
        Arrays.stream(rows).forEach(row -> aRw[row] = intercept.applyAsDouble(row));
        parameters.useAt(A_RW, rows, aRw, origin);
        parameters.useAt(M, withoutM, m, origin);
        for (int row : rows) {
            bases[row] = basis;
            hasM.set(row);
            hasWater.set(row);
        }
    }

    private Optional<WaterLineFit> fit(RockLogs even, double givenM) {
        CleanPoints points =
                new CleanPoints(even, whole, CleanPoints.USUAL_SHALE_CUTOFF, CleanPoints.USUAL_LEAST_POROSITY);
        Optional<WaterLineFit> fit =
                Double.isNaN(givenM) ? points.fit(CleanPoints.USUAL_M) : points.fitWithSlope(givenM);
        if (lends) {
            return fit;
        }
        String cure = rock.logs().curve("RW").isPresent()
                ? "give --rw RW to use the well's own curve."
                : "give --rw or --water-from.";
        rock.logs()
                .warn(
                        fit.isPresent()
                                ? "where Rw is not given, one water line is fitted for all depths. Check it with pickett, or "
                                        + cure
                                : "saturation is null where Rw is not given, as there is too little clean rock for a water line: "
                                        + cure);
        return fit;
    }
}
