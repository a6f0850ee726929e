package org.mudlark.methods.internal.learning.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.quantity.SampleCorrection.Along;

class SampleCorrectionTest {
    private static final TargetQuantity SHARE = new TargetQuantity("T", "", TargetQuantity.Kind.LINEAR, 0, 10);
    /** Half of the variance fades over 30 m, and a quarter is the well's bias. */
    private static final ErrorCorrelation CORRELATION = new ErrorCorrelation(new double[] {0, 0.5, 0, 0.25});

    private static CalibratedValues five(int rows) {
        DoubleFunction<double[]> all =
                value -> DoubleStream.generate(() -> value).limit(rows).toArray();
        return new CalibratedValues(all.apply(5), all.apply(1), all.apply(4), all.apply(6), 0.8);
    }

    private static Along level(double... metres) {
        return new Along(metres, five(metres.length), new double[metres.length]);
    }

    /** A prediction that is 4 and 6 by turns, at every metre from the top. */
    private static Along zigzag(int rows) {
        double[] metres = IntStream.range(0, rows).asDoubleStream().toArray();
        CalibratedValues predicted = five(rows);
        Arrays.setAll(predicted.value(), row -> row % 2 == 0 ? 4 : 6);
        return new Along(metres, predicted, WiggleNoise.in(predicted.value(), metres));
    }

    @Test
    void wigglesAreDroppedOnlyIfTheSamplesDoNotBearThemOut() {
        Along samples = zigzag(40);
        SampleCorrection noisy = new SampleCorrection(SHARE, CORRELATION, zigzag(100), samples, five(40).value());
        assertThat(noisy.apply(noisy.evidence()).value()[51]).isCloseTo(5, within(0.05));
        SampleCorrection right = new SampleCorrection(
                SHARE, CORRELATION, zigzag(100), samples, samples.predicted().value());
        assertThat(right.apply(right.evidence()).value()[51]).isCloseTo(6, within(0.05));
    }

    @Test
    void aWellWithOneSampleLearnsOfItsWigglesFromTheOthers() {
        WiggleNoise others =
                new SampleCorrection(SHARE, CORRELATION, zigzag(100), zigzag(40), five(40).value()).evidence();
        SampleCorrection lone = new SampleCorrection(SHARE, CORRELATION, zigzag(3000), zigzag(1), new double[] {4});
        double[] alone = lone.apply(lone.evidence()).value();
        double[] helped = lone.apply(lone.evidence().plus(others)).value();
        assertThat(alone[51] - alone[50]).isGreaterThan(1);
        assertThat(helped[51] - helped[50]).isLessThan(0.15);
        assertThat(helped[2001] - helped[2000]).as("far from the sample").isCloseTo(2, within(0.01));
    }

    @Test
    void aSampleThatIsLeftOutHasNoSayOnTheWiggles() {
        DoubleUnaryOperator leftOut = value -> {
            SampleCorrection correction =
                    new SampleCorrection(SHARE, CORRELATION, zigzag(100), zigzag(3), new double[] {4.5, value, 4.4});
            return correction.leavingEachOut(correction.evidence()).value()[1];
        };
        assertThat(leftOut.applyAsDouble(2)).isCloseTo(leftOut.applyAsDouble(9), within(1e-9));
    }

    /** One sample moves a prediction by its error times the correlation c, and leaves a variance of 1 - c^2. */
    @Test
    void aSampleCorrectsMostNearItself() {
        CalibratedValues corrected = new SampleCorrection(
                        SHARE, CORRELATION, level(100, 130, 3000), level(100), new double[] {7})
                .apply(WiggleNoise.UNKNOWN);
        assertThat(corrected.value()).containsExactly(new double[] {6.5, 5.868, 5.5}, within(1e-3));
        assertThat(corrected.deviation()).containsExactly(new double[] {0.661, 0.901, 0.968}, within(1e-3));
        assertThat(corrected.upper()[0]).isCloseTo(7.161, within(1e-3));
    }

    @Test
    void aSampleThatIsLeftOutHasNoPartInItsOwnScore() {
        CalibratedValues tested = new SampleCorrection(
                        SHARE, CORRELATION, level(100, 3000), level(100, 3000), new double[] {9, 5})
                .leavingEachOut(WiggleNoise.UNKNOWN);
        assertThat(tested.value()).containsExactly(new double[] {5, 6}, within(1e-9));
    }

    @Test
    void theNextSampleIsSuggestedAwayFromThoseThereAre() {
        double[] depths = IntStream.range(0, 100).asDoubleStream().toArray();
        List<SampleCorrection.Suggestion> next = new SampleCorrection(
                        SHARE, CORRELATION, level(depths), level(5, 20, 35), new double[] {5, 5, 5})
                .suggest(depths, 2);
        assertThat(next.get(0).metres()).isBetween(65.0, 90.0);
        assertThat(next.get(1).gain()).isGreaterThan(next.get(0).gain());
    }

    /** Errors of 60 wells: a bias with 40% of the variance, a first-order process over 30 m with 40%, and noise. */
    @Test
    void theCorrelationOfErrorsIsRecovered() {
        Random random = new Random(1);
        int[] well = IntStream.range(0, 60 * 300).map(row -> row / 300).toArray();
        double[] depth = IntStream.range(0, well.length)
                .mapToDouble(row -> 3 * (row % 300))
                .toArray();
        double[] errors = new double[well.length];
        double kept = Math.exp(-3 / 30.0);
        double bed = 0;
        for (int row = 0; row < well.length; row++) {
            bed = kept * bed + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            errors[row] =
                    Math.sqrt(0.4) * (bed + (well[row] % 2 == 0 ? 1 : -1)) + Math.sqrt(0.2) * random.nextGaussian();
        }
        ErrorCorrelation fitted = ErrorCorrelation.of(well, depth, errors);
        assertThat(DoubleStream.of(3, 30, 500).map(fitted::at).toArray())
                .containsExactly(new double[] {0.762, 0.547, 0.4}, within(0.06));
    }
}
