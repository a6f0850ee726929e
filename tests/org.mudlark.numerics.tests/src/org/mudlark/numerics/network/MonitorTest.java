package org.mudlark.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void nestedTasksKeepTheirOrderAndTheirProgressAddsUp(int threads) {
        List<Double> heard = new ArrayList<>();
        List<List<Integer>> results =
                Monitor.of(threads, heard::add).map(2, (i, outer) -> outer.map(3, (j, inner) -> 10 * i + j));

        assertThat(results).containsExactly(List.of(0, 1, 2), List.of(10, 11, 12));
        assertThat(heard).isSorted();
        assertThat(heard.get(heard.size() - 1)).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFailureStopsTheOtherTasksAndArrivesUnwrapped(int threads) {
        RuntimeException failure = new IllegalStateException("no rows");
        Monitor monitor = Monitor.silent(threads);

        assertThatThrownBy(() -> monitor.map(3, (i, part) -> {
                    while (i > 0) {
                        part.advanceTo(0);
                    }
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(monitor.map(1, (i, part) -> "usable again")).hasSize(1);
    }

    @Test
    void theListenerCancelsTraining() {
        Monitor monitor = Monitor.of(2, done -> {
            if (done > 0.01) {
                throw new CancellationException("by the user");
            }
        });
        Examples.Dense examples = new Examples.Dense(1, new float[1000], KernelTest.random(1000, 1), new float[1000]);
        Arrays.fill(examples.weights(), 1);
        Schedule schedule = Schedule.adam(0.01).withEpochs(1000);
        int[] rows = IntStream.range(0, 1000).toArray();

        assertThatThrownBy(() -> monitor.map(
                        2,
                        (i, part) -> Training.run(
                                Architecture.regression(Activation.TANH, 2),
                                schedule,
                                examples,
                                rows,
                                new int[0],
                                i,
                                part)))
                .hasMessage("by the user");
    }
}
