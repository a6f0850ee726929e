package org.mudlark.methods.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.UsageException;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Table;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.quantity.AdaptationReport;
import org.mudlark.methods.internal.learning.quantity.BlindReport;
import org.mudlark.methods.internal.learning.quantity.PredictionReport;
import org.mudlark.methods.internal.learning.quantity.SamplePairing;
import org.mudlark.methods.internal.learning.quantity.TargetQuantity;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

class TrainCurveTest {
    private static final int ROWS = 60;
    private static final double[] DEPTH =
            IntStream.range(0, ROWS).mapToDouble(row -> 500 + row).toArray();

    /** Sonic is 300 - 90 RHOB us/ft, and core permeability rises one decade for each 0.1 g/cc less. */
    private static Well well(String name) {
        Random random = new Random(name.hashCode());
        double[] density = random.doubles(ROWS, 2.2, 2.6).toArray();
        Well well = Bench.well(
                name,
                DEPTH,
                Map.of(
                        "RHOB.g/cc", density,
                        "GR.gAPI", random.doubles(ROWS, 30, 60).toArray(),
                        "AC.us/m",
                                Arrays.stream(density)
                                        .map(value -> (300 - 90 * value) / 0.3048)
                                        .toArray()));
        IntStream.range(0, ROWS)
                .forEach(row ->
                        Bench.addSample(well, DEPTH[row], "CKHG", "mD", Math.pow(10, 10 * (2.55 - density[row]))));
        return well;
    }

    private static Outcome train(List<Well> wells, String... options) {
        return Bench.run(
                "train-curve",
                wells,
                Stream.concat(Stream.of(options), Stream.of("members", "2")).toArray(String[]::new));
    }

    private static List<Well> wells() {
        return List.of(well("A"), well("B"), well("C"));
    }

    @Test
    void aMissingSonicComesBackInItsOwnUnitFromLogsUnderOtherNamesAndUnits() {
        Outcome training = train(wells(), "target", "AC", "inputs", "RHOB");
        Well other =
                Bench.well("N", new double[] {1, 2, 3}, Map.of("DEN.kg/m3", new double[] {2400, Double.NaN, 2900}));
        Outcome predicted = Bench.apply("predict", training, List.of(other));
        assertThat(Bench.curve(predicted, "AC_PRED")[0]).isCloseTo(84 / 0.3048, within(2.0));
        assertThat(Bench.curve(predicted, "AC_FLAG")).containsExactly(0, Double.NaN, 1);
    }

    @Test
    void aRegressionIsTheBestRivalOnAStraightLine() {
        Outcome training = train(wells(), "target", "AC", "inputs", "RHOB");
        BlindReport.Scores scores =
                ((TrainCurve.Summary) training.result().summary()).targets().get(0);
        assertThat(scores.beatsBaseline()).isTrue();
        assertThat(scores.baselines())
                .extracting(Evidence.Baseline::name)
                .containsExactlyInAnyOrder("linear regression", "mean", "depth trend");
        assertThat(scores.baselines().get(0).rmse()).isLessThan(0.02 * scores.baselineRmse());
        assertThat(training.result().verdict()).contains("linear regression", "only 3 independent wells");
        assertThat(training.result().tables())
                .filteredOn(table -> table.name().equals("wells"))
                .extracting(table -> Double.parseDouble(
                        table.column("RMSE of the best rival").orElseThrow().text(0)))
                .allMatch(rmse -> rmse < 0.03 * scores.baselineRmse());
    }

    @Test
    void aTrainingWellIsHiddenWithItsCopyAndRecognisedUnderAnotherName() {
        Well copy = well("A");
        copy.setName("Z");
        Outcome training = train(List.of(well("A"), well("B"), well("C"), copy), "target", "AC", "inputs", "RHOB");
        assertThat(training.result().verdict()).contains("3 independent wells: A and Z.");
        Well renamed = well("B");
        renamed.setName("Y");
        assertThat(Bench.apply("predict", training, List.of(renamed, well("N")))
                        .result()
                        .verdict())
                .contains("learnt from Y (as B), so", "60 new measurements");
    }

    @Test
    void aShareAndItsIntervalStayBetweenNoneAndAll() {
        List<Well> wells = wells();
        for (Well well : wells) {
            double[] density = Logs.of(well).require(Meaning.DENSITY);
            IntStream.range(0, ROWS)
                    .forEach(row -> Bench.addSample(
                            well, DEPTH[row], "NTG", "%", Math.min(100, Math.max(0, 500 * (2.5 - density[row])))));
        }
        Outcome predicted = Bench.apply(
                "predict",
                train(wells, "target", "NTG", "inputs", "RHOB"),
                List.of(Bench.well("N", new double[] {1, 2}, Map.of("RHOB.g/cc", new double[] {2.2, 2.6}))),
                "interval",
                "99");
        assertThat(Bench.curve(predicted, "NTG_HI")[0]).isEqualTo(100);
        assertThat(Bench.curve(predicted, "NTG_LO")[1]).isZero();
    }

    @Test
    void aWellsOwnSamplesCorrectItsPredictionAndItsLikenessIsGiven() {
        Outcome training = train(wells(), "target", "CKHG", "inputs", "RHOB");
        Well tenfold = well("N");
        tenfold.getSamples()
                .forEach(sample -> sample.getMeasurements().forEach(value -> value.setValue(10 * value.getValue())));
        Outcome adapted = Bench.apply("predict", training, List.of(tenfold), "adapt", "true");
        AdaptationReport.Adapted scores = ((PredictionReport.Summary)
                        adapted.result().summary())
                .adapted()
                .get(0);
        assertThat(scores.unadaptedRmse()).isCloseTo(1, within(0.05));
        assertThat(scores.rmse()).isLessThan(0.35);
        assertThat(adapted.result().tables()).extracting(Table::name).contains("next-samples", "likeness");

        // Both rows lie in the lowest of the five fifths of the training densities.
        Well light = Bench.well("L", new double[] {1, 2}, Map.of("RHOB.g/cc", new double[] {2.21, 2.22}));
        assertThat(Bench.apply("predict", training, List.of(light)).result().tables())
                .filteredOn(table -> table.name().equals("likeness"))
                .extracting(table -> table.column("Mean").orElseThrow().text(0))
                .containsExactly("20");
    }

    @Test
    void aPredictionRecordsOnlyTheOptionsOfItsOwnModel() {
        Outcome predicted = Bench.apply("predict", train(wells(), "target", "AC"), wells(), "location-factor", "0.3");
        assertThat(predicted.provenance().parameters())
                .extracting(Arguments.Argument::name)
                .contains("model", "interval")
                .doesNotContain("min-bed", "probabilities", "location-factor");
        assertThat(predicted.warnings()).anyMatch(warning -> warning.contains("--location-factor has no effect"));
    }

    @Test
    void theTargetIsNeverItsOwnInput() {
        TrainCurve.Summary summary =
                (TrainCurve.Summary) train(wells(), "target", "DT").result().summary();
        assertThat(summary.targets().get(0).inputs()).containsExactly("gamma ray", "bulk density", "burial depth");
        assertThat(summary.targets().get(0).unit()).isEqualTo("us/ft");
        assertThatThrownBy(() -> train(wells(), "target", "DT", "inputs", "GR,AC"))
                .isInstanceOf(UsageException.class);
    }

    @Test
    void permeabilityIsLearntInDecadesAndPredictedInMillidarcies() {
        List<Well> wells = wells();
        Bench.addSample(wells.get(0), 510, "CKHG", "mD", 0);
        Outcome training = train(wells, "target", "CKHG", "inputs", "RHOB");
        assertThat(training.result().verdict()).contains("decades");
        assertThat(training.warnings()).anyMatch(warning -> warning.contains("not above zero"));
        List<Well> other = List.of(Bench.well("N", new double[] {1}, Map.of("RHOB.g/cc", new double[] {2.35})));
        Outcome usual = Bench.apply("predict", training, other);
        Outcome wide = Bench.apply("predict", training, other, "interval", "99");
        assertThat(Bench.curve(usual, "CKHG_PRED")[0]).isCloseTo(100, withinPercentage(15));
        assertThat(Bench.curve(wide, "CKHG_LO")[0]).isPositive().isLessThan(Bench.curve(usual, "CKHG_LO")[0]);
    }

    @Test
    void aColumnOfWordsIsMatchedByWordNotByCode() {
        double[] codes = IntStream.range(0, ROWS).mapToDouble(row -> row % 3).toArray();
        Well well = Bench.well(
                "A",
                DEPTH,
                Map.of(
                        "GR.gAPI",
                        new Random(1).doubles(ROWS, 30, 60).toArray(),
                        "RATIO.",
                        Arrays.stream(codes).map(code -> code == 1 ? 10 : 0).toArray()));
        well.getCurveSets()
                .get(0)
                .getCurves()
                .add(Wells.classCurve("UNIT", "", codes, Legend.ofText(List.of("upper", "middle", "lower"))));
        Outcome training = train(List.of(well), "target", "RATIO", "inputs", "UNIT");
        Well other = Bench.well("N", new double[] {1, 2, 3}, Map.of("GR.gAPI", new double[] {40, 41, 42}));
        other.getCurveSets()
                .get(0)
                .getCurves()
                .add(Wells.classCurve(
                        "UNIT", "", new double[] {0, 1, 2}, Legend.ofText(List.of("middle", "lower", "unheard of"))));
        double[] predicted = Bench.curve(Bench.apply("predict", training, List.of(other)), "RATIO_PRED");
        assertThat(Arrays.copyOf(predicted, 2)).containsExactly(new double[] {10, 0}, within(0.5));
        assertThat(predicted[2]).isNaN();
    }

    @Test
    void cuttingsTakeTheMeanOfThreeMetresAndCoreTheValueAtItsDepth() {
        Logs logs = Logs.of(Bench.well(
                "A", new double[] {10, 11, 12, 13, 14}, Map.of("GR.gAPI", new double[] {500, 30, 90, 60, 500})));
        SamplePairing pairing = new SamplePairing(List.of("GR"), Set.of());
        pairing.add(
                logs,
                Columns.empty(5).with("GR", logs.require(Meaning.GAMMA_RAY)),
                new TargetQuantity("T", "", TargetQuantity.Kind.LINEAR, 0, 9),
                List.of(
                        new Measured(12, 12, SampleKind.CUTTINGS, 1, -1, "", 0),
                        new Measured(12, 12, SampleKind.SIDEWALL, 1, -1, "", 0),
                        new Measured(12.5, 12.5, SampleKind.CORE, 1, -1, "", 0)));
        assertThat(pairing.observations().columns().get("GR")).containsExactly(60, 90, 75);
    }

    @Test
    void unknownNamesAreRefusedWithThoseThatExist() {
        assertThatThrownBy(() -> train(wells(), "target", "NOPE"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("CKHG");
        assertThatThrownBy(() -> train(wells(), "target", "AC", "inputs", "NOPE"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("RHOB");
    }
}
