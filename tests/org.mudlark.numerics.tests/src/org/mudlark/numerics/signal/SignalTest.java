package org.mudlark.numerics.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTest {

    private static double[] series(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static float[] trace(int count, IntToDoubleFunction value) {
        float[] trace = new float[count];
        IntStream.range(0, count).forEach(i -> trace[i] = (float) value.applyAsDouble(i));
        return trace;
    }

    /** Random reflectors under a 30 Hz wavelet, at 4 ms; {@code level} gives the reflectors' time at each sample. */
    private static float[] seismic(long seed, DoubleUnaryOperator level) {
        double[] reflections = new Random(seed).doubles(300, -1, 1).toArray();
        Ricker wavelet = new Ricker(30);
        return trace(
                200,
                i -> IntStream.range(0, 300)
                        .mapToDouble(k -> reflections[k] * wavelet.at(4 * (level.applyAsDouble(i) + 50 - k)))
                        .sum());
    }

    @Test
    void theHilbertTransformOfACosineIsASine() {
        float[] quadrature = new float[400];
        new Hilbert(400).transform(trace(400, i -> Math.cos(0.7 * i)), quadrature);
        IntStream.range(100, 300)
                .forEach(i -> assertThat((double) quadrature[i]).isCloseTo(Math.sin(0.7 * i), within(0.01)));
    }

    @Test
    void theFastAngleKeepsItsBound() {
        for (double angle = -3.14; angle < 3.14; angle += 0.003) {
            assertThat((double) Hilbert.angle((float) (7 * Math.sin(angle)), (float) (7 * Math.cos(angle))))
                    .isCloseTo(angle, within(2e-5));
        }
        assertThat(Hilbert.angle(0, 0)).isZero();
    }

    @Test
    void sumsAndDifferencesAgreeWithHandCalculation() {
        float[] trace = {1, 4, 9, 16};
        float[] result = new float[4];
        Traces.integrate(trace, result);
        assertThat(result).containsExactly(0.5f, 3, 9.5f, 22);
        Traces.differentiate(trace, result);
        assertThat(result).containsExactly(3, 4, 6, 7);
        Traces.curvature(trace, result);
        assertThat(result).containsExactly(0, 2, 2, 0);
        assertThat(Traces.mean(new float[] {3, 0, 6, 9}, 1)).containsExactly(2, 3, 5, 8);
    }

    @Test
    void theLowPassKeepsLowFrequenciesInPlaceAndGapsEmpty() {
        double[] mixed = series(
                400, i -> i == 350 ? Double.NaN : Math.sin(2 * Math.PI * 0.08 * i) + Math.sin(2 * Math.PI * 0.122 * i));
        double[] filtered = LowPass.filter(mixed, 0.1);
        IntStream.range(50, 300)
                .forEach(i -> assertThat(filtered[i]).isCloseTo(Math.sin(2 * Math.PI * 0.08 * i), within(0.02)));
        assertThat(IntStream.range(0, 400).filter(i -> Double.isNaN(filtered[i])))
                .containsExactly(350);
    }

    @Test
    void thinBedsDoNotAliasWhenALogIsThinned() {
        double[] positions = series(4000, row -> 10 + row / 40.0);
        double[] log = UnevenLog.of(positions, series(4000, row -> 5 + Math.cos(2 * Math.PI * positions[row])))
                .bandLimited(120, 0.3);
        assertThat(log[9]).isNaN();
        assertThat(log[111]).isNaN();
        IntStream.range(25, 95).forEach(i -> assertThat(log[i]).isCloseTo(5, within(0.02)));
    }

    @Test
    void aLogAlreadyAtTheSamplesIsUnchanged() {
        assertThat(UnevenLog.of(new double[] {3, 1, 2}, new double[] {7, 4, 9}).bandLimited(4, 0.5))
                .endsWith(4, 9, 7);
    }

    @Test
    void theSplineNeverTurnsBackAtASuddenChangeOfVelocity() {
        MonotoneSpline spline =
                new MonotoneSpline(new double[] {0, 100, 110, 300, 400}, new double[] {0, 5, 100, 100, 150});
        assertThat(series(500, depth -> spline.at(depth - 50))).isSorted();
        assertThat(spline.at(110)).isEqualTo(100);
        assertThat(spline.at(420)).isEqualTo(160);
        assertThat(new MonotoneSpline(new double[] {0, 1, 5}, new double[] {0, 2, 10}).at(3))
                .isCloseTo(6, within(1e-12));
    }

    /** A Ricker spectrum, u exp(1 - u) with u the square of f over the peak, is a tenth at 0.196 and 2.21 times the peak. */
    @Test
    void theBandOfARickerWaveletIsMeasured() {
        Bandwidth band = Bandwidth.of(
                LongStream.range(0, 30).mapToObj(seed -> seismic(seed, i -> i)).toList(), 4);
        assertThat(band.peak()).isCloseTo(30, within(4.0));
        assertThat(band.low()).isCloseTo(5.9, within(3.0));
        assertThat(band.high()).isCloseTo(66.3, within(3.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aTieFindsTheShiftAndThePolarity(int sign) {
        double[] beds = new Random(1).doubles(40, 5000, 7000).toArray();
        double[] impedance = series(600, cell -> beds[cell / 15]);
        double[] trace = series(
                150,
                i -> IntStream.range(1, 40)
                        .mapToDouble(bed -> sign
                                * Math.log(beds[bed] / beds[bed - 1])
                                * new Ricker(25).at(4 * i - (15 * bed - 0.5) - 11))
                        .sum());
        Tie tie = Tie.find(impedance, trace, 4, 31).orElseThrow();
        assertThat(List.of(tie.shift(), tie.frequency(), tie.reversed())).containsExactly(11.0, 25.0, sign < 0);
        assertThat(tie.correlation()).isGreaterThan(0.99);
    }

    @Test
    void reflectorsAreFollowedUpADipThatSteepensWithTime() {
        List<float[]> traces = IntStream.range(0, 11)
                .mapToObj(node -> seismic(3, i -> i - (node - 5) * (0.5 + i / 200)))
                .toList();
        List<Flattening.Link> links = IntStream.range(0, 10)
                .mapToObj(node ->
                        new Flattening.Link(node, node + 1, Alignment.between(traces.get(node), traces.get(node + 1))))
                .toList();
        float[][] levels = Flattening.levels(11, links, 200);
        for (int i = 40; i < 160; i += 10) {
            assertThat((double) levels[0][i]).isCloseTo(i + 5 * (0.5 + i / 200.0), within(0.5));
            assertThat((double) levels[10][i]).isCloseTo(i - 5 * (0.5 + i / 200.0), within(0.5));
        }
    }
}
