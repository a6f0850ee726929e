package org.mudlark.methods.internal.facies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.model.project.Well;

/** Synthetic wells of ten-metre beds, whose logs lie in the ranges of Table 1 of Pandey, Chatterjee and Choudhury. */
class CauveryTest {
    private static final List<String> LOGS = List.of("GR.API", "RT.ohm.m", "RXO.ohm.m", "NPHI.v/v", "RHOB.g/cc");
    private static final double[][] RANGES = {
        {50, 63, 13, 30, 3, 10, 0.08, 0.17, 2.00, 2.39},
        {25, 58.4, 5, 11.6, 5, 18, 0.13, 0.21, 2.24, 2.54},
        {63, 86, 0.78, 4.84, 1.22, 4.18, 0.41, 0.57, 2.02, 2.16}
    };
    private static final double[] CODES =
            IntStream.range(0, 60).mapToDouble(row -> 10 + 10 * (row / 10 % 3)).toArray();

    @Test
    void tellsTheThreeClassesApartAndFallsBackInAWellWithoutRxo() {
        Outcome trained = Bench.run(
                "train-facies",
                List.of(well(1), well(2), well(3)),
                "target",
                "ZONE",
                "recipe",
                "cauvery",
                "members",
                "1");

        Outcome whole = Bench.apply("predict", trained, List.of(well(4)));
        Outcome lacking = Bench.apply("predict", trained, List.of(Bench.without(well(4), "RXO")));

        assertThat(Bench.curve(whole, "ZONE_PRED")).isEqualTo(CODES);
        assertThat(Bench.curve(lacking, "ZONE_PRED")).isEqualTo(CODES);
        assertThat(Arrays.stream(Bench.curve(lacking, "ZONE_FLAG"))).allMatch(Flag.MISSING_INPUT::isIn);
        assertThat(lacking.warnings()).anyMatch(warning -> warning.contains("goes without flushed-zone resistivity"));
    }

    @Test
    void withoutLabelsOrRxoItSaysSoAndLearnsTheQuickLookRules() {
        Outcome trained =
                Bench.run("train-facies", List.of(Bench.without(well(1), "RXO")), "recipe", "cauvery", "members", "1");

        assertThat(String.join(" ", trained.warnings())).contains("quick-look rules are learned", "goes on without it");
        assertThat(trained.model().orElseThrow().card().targets()).containsExactly("FLUID");
    }

    @Test
    void quickLookFollowsCrossoverAndSeparation() {
        // Shale, gas, oil, water, and sand that has a crossover but no separation.
        Well well = Bench.well(
                "Rules",
                new double[] {1, 2, 3, 4, 5},
                Map.of(
                        "GR.API", new double[] {130, 25, 25, 25, 25},
                        "RT.ohm.m", new double[] {2, 60, 30, 2, 2},
                        "RXO.ohm.m", new double[] {2, 5, 5, 2, 2},
                        "NPHI.v/v", new double[] {0.4, 0.08, 0.16, 0.17, 0.08},
                        "RHOB.g/cc", new double[] {2.45, 2.15, 2.3, 2.3, 2.15}));

        assertThat(QuickLook.propose(Logs.of(well)).words())
                .containsExactly("Shale", "Hydrocarbon", "Hydrocarbon", "Water", "");
    }

    private static Well well(int seed) {
        Random random = new Random(seed);
        Map<String, double[]> curves = new HashMap<>(Map.of("ZONE.", CODES));
        for (String log : LOGS) {
            int at = 2 * LOGS.indexOf(log);
            curves.put(
                    log,
                    Arrays.stream(CODES)
                            .mapToObj(code -> RANGES[(int) code / 10 - 1])
                            .mapToDouble(range -> random.nextDouble(range[at], range[at + 1]))
                            .toArray());
        }
        return Bench.well(
                "W" + seed, IntStream.range(0, CODES.length).asDoubleStream().toArray(), curves);
    }
}
