package org.mudlark.numerics.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Layer;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Network;
import org.mudlark.numerics.network.Schedule;

class RegressionTest {
    private static final Recipe RECIPE = Recipe.of(
            Architecture.regression(Activation.TANH, 8), Schedule.adam(0.03).withEpochs(40), 3);
    private static final double NOISE = 0.1;

    @Test
    void learnsACurveDownToItsNoiseOnHiddenWells() {
        Validation validation = Regression.train(synthetic(10), RECIPE, 1, Monitor.silent(2))
                .regression()
                .validation();

        assertThat(validation.hidden()).isEqualTo(Folds.Kind.WELLS);
        assertThat(validation.score().rmse()).isBetween(0.9 * NOISE, 1.3 * NOISE);
        assertThat(validation.beatsBaseline()).isTrue();
        assertThat(validation.coverageAt(0.8)).isBetween(0.75, 0.85);
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Regression one =
                Regression.train(synthetic(2), RECIPE, 1, Monitor.silent(1)).regression();
        Regression four =
                Regression.train(synthetic(2), RECIPE, 1, Monitor.silent(4)).regression();

        assertThat(four).usingRecursiveComparison().isEqualTo(one);
        assertThat(one.validation().hidden()).isEqualTo(Folds.Kind.DEPTH_BLOCKS);
    }

    @Test
    void aRowsAnswerDoesNotDependOnItsTile() {
        Ensemble ensemble = RECIPE.train(synthetic(3), 1, Monitor.silent(1)).ensemble();
        float[][] columns = new float[2][300];
        for (int row = 0; row < 300; row++) {
            columns[0][row] = row / 300f;
            columns[1][row] = row == 7 ? Float.NaN : 2000 + row;
        }
        float[][] whole = new float[2][300];
        float[][] pieces = new float[2][300];

        ensemble.predictor().predict(columns, 0, 300, whole[0], whole[1]);
        Predictor predictor = ensemble.predictor();
        predictor.predict(columns, 37, 300, pieces[0], pieces[1]);
        predictor.predict(columns, 0, 37, pieces[0], pieces[1]);

        assertThat(pieces[0]).isEqualTo(whole[0]);
        assertThat(pieces[1]).isEqualTo(whole[1]);
        assertThat(IntStream.range(0, 300).filter(row -> Float.isNaN(whole[0][row])))
                .containsExactly(7);
    }

    @Test
    void givesTheMeanAndSampleDeviationOfItsMembersInTheTargetsUnit() {
        List<Network> members = Stream.of(1f, 2f, 6f)
                .map(slope -> new Network(List.of(new Layer(1, 1, Activation.LINEAR, 1, new float[] {slope, 0}))))
                .toList();
        Scaling scaling = new Scaling(List.of(Scale.between(10, 20)), Scale.between(100, 102));
        Ensemble ensemble = new Ensemble(scaling, List.of(new TrainingRange(10, 20)), members);
        double[][] columns = {{20, 21}};

        Prediction prediction = ensemble.predict(columns);

        assertThat(prediction.mean()[0]).isCloseTo(106, within(1e-5));
        assertThat(prediction.spread()[0]).isCloseTo(2 * Math.sqrt(7), within(1e-5));
        assertThat(ensemble.extrapolates(columns, 0)).isFalse();
        assertThat(ensemble.extrapolates(columns, 1)).isTrue();
    }

    @Test
    void aHiddenFoldsTargetsCannotReachItsPredictions() {
        Dataset data = synthetic(6);
        Folds folds = Folds.of(data, 3, 1);
        int[] hidden = folds.hiddenRows(0);
        double[] spoiled = data.target().clone();
        Arrays.stream(hidden).forEach(row -> spoiled[row] = 1000);

        OutOfFold honest = CrossValidation.run(data, folds, RECIPE, 1, Monitor.silent(1));
        OutOfFold other = CrossValidation.run(data.withTarget(spoiled), folds, RECIPE, 1, Monitor.silent(1));

        assertThat(other.predicted().select(hidden).mean())
                .isEqualTo(honest.predicted().select(hidden).mean());
        assertThat(other.baseline()[hidden[0]]).isEqualTo(honest.baseline()[hidden[0]]);
    }

    @Test
    void anInputThatWasConstantInTrainingHasNoEffect() {
        Dataset data = synthetic(3);
        Arrays.fill(data.columns()[1], 8.5);
        double[] mean = RECIPE.train(data, 1, Monitor.silent(1))
                .ensemble()
                .predict(new double[][] {{0.5, 0.5}, {8.5, 12.25}})
                .mean();
        assertThat(mean[1]).isCloseTo(mean[0], within(1e-6));
    }

    private static Dataset synthetic(int wells) {
        Random random = new Random(3);
        int rows = 80 * wells;
        double[] x = random.doubles(rows, -2, 2).toArray();
        double[] depth = random.doubles(rows, 2000, 3000).toArray();
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> Math.sin(x[i]) + depth[i] / 1000 + NOISE * random.nextGaussian())
                .toArray();
        return Dataset.of(
                new double[][] {x, depth.clone()},
                y,
                IntStream.range(0, rows).map(i -> i % wells).toArray(),
                depth);
    }
}
