package org.mudlark.methods.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.methods.internal.learning.quantity.BlindReport;
import org.mudlark.model.project.Well;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** {@code train-curve} with a target that is itself a log. */
class ContinuousLogTest {
    private static Well well(String name, String input, double[] values, DoubleUnaryOperator sonic) {
        return Bench.well(
                name,
                Rowwise.values(values.length, row -> 500 + row / 2.0),
                Map.of(input, values, "DT.us/ft", Rowwise.map(values, sonic)));
    }

    private static BlindReport.Scores scores(Outcome training) {
        return ((TrainCurve.Summary) training.result().summary()).targets().get(0);
    }

    /** Each well's tool reads up to 30 API too high or low. Only the contrast with the rock around is free of that. */
    @Test
    void aMiscalibratedLogIsReadAgainstItsSurroundings() {
        List<Well> wells = Rowwise.list(4, w -> {
            double offset = 20 * w;
            double[] gammaRay =
                    new Random(w).doubles(300, 20 + offset, 60 + offset).toArray();
            return well("W" + w, "GR.gAPI", gammaRay, value -> 60 + value - offset);
        });
        Outcome training = Bench.run("train-curve", wells, "target", "DT", "inputs", "GR", "members", "1");
        BlindReport.Scores scores = scores(training);
        assertThat(scores.rmse()).isLessThan(0.2 * scores.baselineRmse());

        Well piece = well("N", "GR.gAPI", new double[] {40, 50, 45}, value -> 80);
        assertThat(Bench.apply("predict", training, List.of(piece, wells.get(0)))
                        .warnings())
                .filteredOn(warning -> warning.contains("span under 75 m"))
                .singleElement()
                .asString()
                .doesNotContain("W0");
    }

    @Test
    void anUnknownColumnThatSpansDecadesIsTakenAsALogarithm() {
        List<Well> wells = Rowwise.list(3, w -> {
            double[] values = new Random(w)
                    .doubles(30, -1, 3)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            return well("W" + w, "QQ.", values, value -> 100 - 10 * Math.log10(value));
        });
        Outcome training = Bench.run("train-curve", wells, "target", "DT", "inputs", "QQ", "members", "1");
        Well other = Bench.well("N", new double[] {1, 2}, Map.of("QQ.", new double[] {1, 10}));
        assertThat(Bench.curve(Bench.apply("predict", training, List.of(other)), "DT_PRED"))
                .containsExactly(new double[] {100, 90}, within(1.5));
    }

    /** The same rock is 20 us/ft slower in the east. The trees have about half the vote. */
    @Test
    void manyWellsTeachTheRegionAndAWellWithoutAPositionLiesBetween() {
        List<Well> wells = Rowwise.list(20, w -> {
            double[] density = new Random(w).doubles(60, 2.2, 2.6).toArray();
            Well well = well("W" + w, "RHOB.g/cc", density, value -> 300 - 90 * value + (w < 10 ? -10 : 10));
            well.setX(400_000 + 1000 * w);
            well.setY(6_000_000);
            return well;
        });
        Outcome training = Bench.run("train-curve", wells, "target", "DT", "members", "1");
        assertThat(training.result().verdict()).contains("position");
        double[] sonic = Rowwise.map(new double[] {402_500, Double.NaN, 416_500}, x -> {
            Well other =
                    well("N", "RHOB.g/cc", new Random(99).doubles(60, 2.2, 2.6).toArray(), value -> 100);
            other.setX(x);
            other.setY(6_000_000);
            return Statistics.mean(Bench.curve(Bench.apply("predict", training, List.of(other)), "DT_PRED"));
        });
        assertThat(sonic).isSorted();
        assertThat(sonic[2] - sonic[0]).isBetween(7.0, 11.0);
    }
}
