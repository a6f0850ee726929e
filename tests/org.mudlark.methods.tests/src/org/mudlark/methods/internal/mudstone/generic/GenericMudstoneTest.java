package org.mudlark.methods.internal.mudstone.generic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Well;

class GenericMudstoneTest {
    private static final double NONE = Double.NaN;
    private static final List<String> LOGS = List.of("GR", "RT", "DT", "RHOB", "NPHI");

    /** A shale that wobbles a little, so that no log is taken for stuck. */
    private static Well shale(String name) {
        return Bench.well(
                name,
                IntStream.range(0, 60).mapToDouble(row -> 2000 + row).toArray(),
                Map.of(
                        "GR.gAPI",
                        near(100),
                        "RT.ohm.m",
                        near(2),
                        "DT.us/ft",
                        near(95),
                        "RHOB.g/cc",
                        near(2.45),
                        "NPHI.v/v",
                        near(0.31)));
    }

    private static double[] near(double value) {
        return IntStream.range(0, 60)
                .mapToDouble(row -> value * (1 + 0.002 * Math.sin(row)))
                .toArray();
    }

    private static Outcome predict(Well well) {
        return Bench.run("predict", List.of(well), "model", "generic-mudstone");
    }

    private static MudSolution solve(double gammaRay, double density, double neutron, double separation) {
        return MudSolution.of(new MudReading(gammaRay, NONE, density, neutron, separation, 2000), 0);
    }

    @Test
    void solidsMixAsByHand() {
        // 42.32 g of clay and of silt, 10 of kerogen and 5.36 of pyrite take 15.333, 15.850, 8 and 1.072 cc.
        MudSolids solids = MudSolids.of(0.5, 8);
        assertThat(solids.density()).isCloseTo(100 / 40.255, within(1e-4));
        assertThat(solids.kerogen()).isCloseTo(8 / 40.255, within(1e-4));
        assertThat(solids.neutron()).isCloseTo((5.980 - 0.317 + 4.8 - 0.032) / 40.255, within(1e-4));
        assertThat(solids.gammaRay()).isCloseTo(59.248 + 8.464 + 120, within(1e-9));
    }

    @Test
    void aGammaRayThatIsHighThroughoutIsMostlyTheWellsOwn() {
        MudReading usual = new MudReading(100, 95, 2.45, 0.31, 0, 2000);
        MudReading hot = new MudReading(160, 95, 2.45, 0.31, 0, 2000);
        ToDoubleFunction<MudReading> asAWell = logs -> MudSolution.of(logs, MudSolution.gammaRayLevel(List.of(logs)))
                .clay()
                .mean();
        assertThat(asAWell.applyAsDouble(hot)).isCloseTo(asAWell.applyAsDouble(usual), within(3.5));
        assertThat(MudSolution.of(hot, 0).clay().mean())
                .as("one hot bed")
                .isGreaterThan(asAWell.applyAsDouble(usual) + 7);
    }

    @Test
    void poresThatTheSonicShowsInDenseRockMeanHeavyGrains() {
        // At 85 us/ft Issler's porosity is 0.10, and with that the grains would be 2.87 g/cc.
        assertThat(MudSolution.of(new MudReading(100, 85, 2.68, 0.28, 0, 3000), 0)
                        .grainDensity()
                        .mean())
                .isBetween(2.73, 2.8);
    }

    @Test
    void lightShallowMudIsOozeOnlyIfItsGammaRayIsLow() {
        DoubleBinaryOperator grains =
                (gammaRay, burial) -> MudSolution.of(new MudReading(gammaRay, NONE, 1.4, NONE, 0, burial), 0)
                        .grainDensity()
                        .mean();
        assertThat(grains.applyAsDouble(15, 400)).isLessThan(2.4);
        assertThat(grains.applyAsDouble(70, 150)).isGreaterThan(2.6);
        assertThat(grains.applyAsDouble(15, 1500)).isGreaterThan(2.6);
    }

    @Test
    void siltClayAndSourceRockAreToldApart() {
        // The logs of 25 and 75% clay at a porosity of 0.1, and of the solids above at the same.
        // Each is drawn part of the way to the average mudstone.
        assertThat(solve(59, 2.51, 0.167, 0).clay().mean()).isBetween(25.0, 40.0);
        assertThat(solve(116, 2.55, 0.348, 0).clay().mean()).isBetween(65.0, 75.0);
        MudSolution source = solve(179, 2.34, 0.321, 1.2);
        assertThat(source.clay().mean()).isBetween(50.0, 62.0);
        assertThat(source.carbon().mean()).isCloseTo(8, within(2.5));
        assertThat(source.grainDensity().mean()).isCloseTo(2.48, within(0.08));
        assertThat(source.plausible()).isTrue();
        assertThat(solve(30, 1.35, 0.6, 2.5).plausible()).as("coal").isFalse();
    }

    @Test
    void aWashoutThatNoCaliperShowsIsNoticedButSoftMudIsNot() {
        assertThat(new MudReading(100, 80, 1.75, 0.5, 0, 2000).hasDoubtfulDensity())
                .isTrue();
        assertThat(new MudReading(50, 175, 1.6, 0.6, 0, 100).hasDoubtfulDensity())
                .isFalse();
    }

    @Test
    void anyOneLogGivesAnAnswerWithAWiderInterval() {
        Outcome all = predict(shale("A"));
        assertThat(all.result().verdict()).startsWith("This model is uncalibrated, and is not the networks");
        assertThat(Bench.curve(all, "CLAY_FLAG")).containsOnly(0);
        for (String kept : LOGS) {
            Outcome one = predict(Bench.without(
                    shale("A"), LOGS.stream().filter(log -> !log.equals(kept)).toArray(String[]::new)));
            assertThat(Bench.curve(one, "CLAY_SD")[5]).as(kept).isGreaterThan(Bench.curve(all, "CLAY_SD")[5]);
            assertThat(Flag.MISSING_INPUT.isIn(Bench.curve(one, "TOC_FLAG")[5]))
                    .as(kept)
                    .isTrue();
            for (String target : List.of("CLAY", "TOC", "GRAIN_DENSITY")) {
                assertThat(Bench.curve(one, target + "_PRED")[5])
                        .isStrictlyBetween(Bench.curve(one, target + "_LO")[5], Bench.curve(one, target + "_HI")[5]);
            }
        }
    }

    @Test
    void samplesChangeNothingUnlessItIsToAdapt() {
        Well sampled = shale("A");
        IntStream.range(0, 6).forEach(i -> Bench.addSample(sampled, 2005 + 10 * i, "CLAY", "%", 30));
        assertThat(Bench.curve(predict(sampled), "CLAY_PRED"))
                .containsExactly(Bench.curve(predict(shale("A")), "CLAY_PRED"));
        assertThat(
                        Bench.curve(
                                Bench.run("predict", List.of(sampled), "model", "generic-mudstone", "adapt", "true"),
                                "CLAY_PRED")[30])
                .isCloseTo(30, within(4.0));
    }

    @Test
    void sealTakesItsClayAndSaysWhatThatIs() {
        Outcome seal = Bench.run("seal", List.of(shale("A")), "model", "generic-mudstone");
        double grains = Bench.curve(predict(shale("A")), "GRAIN_DENSITY_PRED")[0];
        assertThat(Bench.curve(seal, "PHI_MUD")[0]).isCloseTo((grains - 2.45) / (grains - 1.03), within(1e-9));
        assertThat(String.join(" ", seal.warnings())).contains("uncalibrated");
    }

    @Test
    void onlyEveryOtherWellSetsTheIntervalAndNoneTheValue() {
        List<Well> wells = List.of(shale("B"), shale("A"));
        for (int i = 0; i < 40; i++) {
            Bench.addSample(wells.get(1), 2005 + i, "TOC", "wt%", 0.2 + 0.05 * i);
            Bench.addSample(wells.get(0), 2005 + i, "TOC", "wt%", 9);
        }
        Outcome built = Bench.run("build-generic-mudstone", wells);
        assertThat(built.result().verdict()).contains("held 0%");
        Outcome own = Bench.apply("predict", built, List.of(shale("C")));
        assertThat(Arrays.stream(Bench.curve(own, "TOC_HI"))).allMatch(upper -> upper > 1.8 && upper < 2.2);
        assertThat(Bench.curve(own, "TOC_PRED")).containsExactly(Bench.curve(predict(shale("C")), "TOC_PRED"));
        assertThatThrownBy(() -> Bench.run("build-generic-mudstone", List.of(shale("C"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("predict generic-mudstone");
    }
}
