package org.mudlark.methods.internal.seismic.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.BinSize;
import org.mudlark.methods.internal.seismic.survey.Cube;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.signal.Hilbert;

class AttributesTest {

    private static final TimeAxis TIMES = new TimeAxis(0, 4, 400);
    private static final double RADIANS_PER_MS = 2 * Math.PI * 25 / 1000;

    private static float[] ofCosine(StandardAttribute attribute) {
        float[] trace = Cube.of(1, 1, TIMES, (inline, crossline, time) -> 3 * Math.cos(RADIANS_PER_MS * time))
                .traces()
                .get(0)
                .samples();
        float[] values = new float[trace.length];
        attribute.compute(new AveragedTrace(TIMES, new Bin(7, 9), trace, new Hilbert(trace.length)), values);
        return values;
    }

    /** Sample 201 of a 25 Hz cosine of amplitude 3 is at a phase of 36 degrees. */
    @ParameterizedTest
    @CsvSource({
        "TIME, 804",
        "INLINE, 7",
        "CROSSLINE, 9",
        "AMPLITUDE, 2.427",
        "QUADRATURE, 1.763",
        "ENVELOPE, 3",
        "PHASE, 0.628",
        "PHASE_COSINE, 0.809",
        "PHASE_SINE, 0.588",
        "FREQUENCY, 25",
        "AVERAGE_FREQUENCY, 25",
        "DERIVATIVE, -1.036",
        "SECOND_DERIVATIVE, -0.927"
    })
    void aCosineHasItsKnownAttributes(StandardAttribute attribute, float expected) {
        assertThat(ofCosine(attribute)[201]).isCloseTo(expected, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource(StandardAttribute.class)
    void aMutedOrTinyTraceGivesFiniteValues(StandardAttribute attribute) {
        for (int count : new int[] {1, 2, 50}) {
            float[] values = new float[count];
            attribute.compute(
                    new AveragedTrace(new TimeAxis(0, 4, count), new Bin(1, 1), new float[count], new Hilbert(count)),
                    values);
            assertThat(IntStream.range(0, count).allMatch(i -> Float.isFinite(values[i])))
                    .isTrue();
        }
    }

    @Test
    void aContributedAttributeIsOfferedAndSeenThroughItsWindow() {
        Attributes attributes = new Attributes(Map.of(
                "twice",
                (trace, values) ->
                        IntStream.range(0, values.length).forEach(i -> values[i] = 2 * trace.amplitude()[i])));
        assertThat(attributes.offered(true)).contains("twice");
        TimeAxis times = new TimeAxis(0, 4, 3);
        float[] trace = {1, 2, 3};
        PlacedWell well = new PlacedWell(
                "A", 0, new double[3], new double[3], List.of(new PlacedWell.Leg(new Bin(1, 1), trace, 0, 3)));
        WellInterpolation wells = new WellInterpolation(
                WellTrend.of(List.of(well), times, Structure.FLAT, new BinSize(1, 1), 1), WellInterpolation.ALL_WELLS);
        assertThat(new InputColumns(LaggedAttribute.window("twice", 1), attributes, wells, times)
                        .of(new Bin(1, 1), trace)
                        .inputs())
                .isDeepEqualTo(new float[][] {{2, 2, 4}, {2, 4, 6}, {4, 6, 6}});
    }

    @Test
    void averagingLeavesOutDeadTracesAndStopsAtTheEdge() throws IOException {
        TraceAveraging averaging = new TraceAveraging(
                Cube.of(
                        3,
                        3,
                        new TimeAxis(0, 4, 1),
                        (inline, crossline, time) -> inline == 1 && crossline == 2 ? 0 : 10 * inline + crossline),
                1);
        assertThat(averaging.at(new Bin(2, 2)).orElseThrow()).containsExactly((22 + 21 + 23 + 32) / 4f);
        assertThat(averaging.at(new Bin(1, 1)).orElseThrow()).containsExactly((11 + 21) / 2f);
        assertThat(averaging.at(new Bin(1, 2))).isEmpty();
    }

    @Test
    void aWellIsNeverPartOfItsOwnTrend() {
        TimeAxis times = new TimeAxis(0, 4, 2);
        List<PlacedWell> wells = IntStream.range(0, 3)
                .mapToObj(i -> new PlacedWell(
                        "W" + i,
                        i,
                        new double[] {i * i, i * i},
                        new double[2],
                        List.of(new PlacedWell.Leg(new Bin(1, 10 * i), new float[2], 0, 2))))
                .toList();
        WellTrend trend = WellTrend.of(wells, times, Structure.FLAT, new BinSize(1, 1), 1);
        assertThat(new WellInterpolation(trend, well -> well == 1)
                        .at(new Bin(1, 10), times, new float[2])
                        .attribute(WellAttribute.WELL_TREND))
                .containsExactly(2, 2);
    }
}
