package org.mudlark.core.seismic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GeometryTest {

    private static Geometry of(boolean inlineSorted, int... pairs) {
        Geometry.Builder builder = new Geometry.Builder(true, inlineSorted);
        for (int i = 0; i < pairs.length; i += 2) {
            builder.add(pairs[i], pairs[i + 1]);
        }
        return builder.build();
    }

    @Test
    void holdsARaggedSurveyAsOneRunALine() {
        Geometry geometry = of(true, 5, 14, 5, 12, 5, 10, 7, 16, 7, 14);
        assertThat(geometry.runs()).hasSize(2);
        assertThat(geometry.crosslines()).isEqualTo(new LineRange(10, 16, 2, 4));
        assertThat(geometry.traceAt(5, 10)).hasValue(2);
        assertThat(geometry.traceAt(5, 11)).isEmpty();
        assertThat(geometry.traceAt(5, 16)).isEmpty();
        assertThat(geometry.traceAt(6, 14)).isEmpty();
    }

    @Test
    void findsTheTracesOfInlinesInEitherSortOrder() {
        assertThat(Geometry.grid(1, 4, 1, 3).tracesOfInlines(2, 3)).containsExactly(new TraceRange(3, 6));
        assertThat(of(false, 1, 8, 2, 8, 3, 8, 1, 9, 2, 9, 3, 9).tracesOfInlines(2, 3))
                .containsExactly(new TraceRange(1, 2), new TraceRange(4, 2));
    }

    @Test
    void countsARepeatedPlaceOnceAndGivesItsFirstTrace() {
        Geometry geometry = of(true, 1, 1, 1, 2, 1, 3, 1, 2);
        assertThat(geometry.occupiedBins()).isEqualTo(3);
        assertThat(geometry.traceAt(1, 2)).hasValue(1);
    }

    @Test
    void aWindowKeepsTheSamplesInsideIt() {
        TimeAxis axis = new TimeAxis(100, 4, 11);
        assertThat(axis.between(103, 112)).hasValue(new TimeAxis(104, 4, 3));
        assertThat(axis.between(0, 1e9)).hasValue(axis);
        assertThat(axis.between(101, 103)).isEmpty();
    }
}
