package org.mudlark.methods.internal.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;

/** The wells are on land, with a row every 4 m from the ground, in mudstone that obeys Eaton's equation. */
class PressureTest {
    private static final double G = 0.00980665;
    private static final double[] DEPTH = Rowwise.values(1000, row -> 4.0 * row);

    /** Half of the way to the overburden from 3,000 m down, and none above 2,200 m. */
    private static final DoubleUnaryOperator RAMP = depth -> Math.max(0, Math.min(0.5, (depth - 2200) / 1600));

    private static Well eaton(String name, DoubleUnaryOperator excess) {
        return well(
                name,
                depth -> (55 + 125 * Math.exp(-depth / 1800)) / Math.cbrt(1 - excess.applyAsDouble(depth)),
                depth -> Math.exp(depth / 2500) * Math.pow(1 - excess.applyAsDouble(depth), 1 / 1.2));
    }

    /** The density is 2.3 g/cc throughout. A ripple keeps the logs from looking stuck, or like another well's. */
    private static Well well(String name, DoubleUnaryOperator sonic, DoubleUnaryOperator resistivity) {
        DoubleUnaryOperator ripple = depth -> 1 + 1e-4 * Math.sin(depth * depth * name.hashCode());
        Well well = Bench.well(
                name,
                DEPTH,
                Map.of(
                        "GR.gAPI", Rowwise.map(DEPTH, depth -> 110 * ripple.applyAsDouble(depth)),
                        "RHOB.g/cc", Rowwise.map(DEPTH, depth -> 2.3 * ripple.applyAsDouble(depth)),
                        "DT.us/ft",
                                Rowwise.map(DEPTH, depth -> sonic.applyAsDouble(depth) * ripple.applyAsDouble(depth)),
                        "RT.ohm.m",
                                Rowwise.map(
                                        DEPTH,
                                        depth -> resistivity.applyAsDouble(depth) * ripple.applyAsDouble(depth))));
        well.setUwi(name);
        well.setDatum(0);
        well.setGroundLevel(0);
        return well;
    }

    private static double at(Outcome outcome, String curve, int depth) {
        return Bench.curve(outcome, curve)[depth / 4];
    }

    private static Outcome run(Well well, String... options) {
        return Bench.run("pressure", List.of(well), options);
    }

    @Test
    void eatonMatchesAHandCalculationWithTheTrendsGiven() {
        Outcome given = run(
                eaton("A", RAMP),
                "sonic-surface",
                "180",
                "sonic-length",
                "1800",
                "sonic-shape",
                "1",
                "resistivity-surface",
                "1",
                "resistivity-length",
                "2500");
        assertThat(at(given, "OVERBURDEN", 3500)).isCloseTo(G * 2.3 * 3500, within(0.01));
        assertThat(at(given, "HYDROSTATIC", 3500)).isCloseTo(G * 1.03 * 3500, within(1e-6));
        // Halfway from 1.03 to 2.3.
        assertThat(at(given, "PP_EATON_SONIC_EMW", 3500)).isCloseTo(1.665, within(0.005));
        assertThat(at(given, "PP_EATON_RESISTIVITY", 3500)).isCloseTo(G * 1.665 * 3500, within(0.2));
        assertThat(at(given, "PP_EATON_SONIC_EMW", 1500)).isCloseTo(1.03, within(0.005));
    }

    @Test
    void bowersUnloadsFromTheFastestRockAboveAndCompactionFollowsTheClay() {
        // 1524 + 1500 s / 20 m/s is 3774 at 30 MPa and 3024 at 20.
        Well well = well("A", depth -> 304_800.0 / (depth < 3000 ? 3774 : 3024), depth -> 2);
        Outcome unloaded = run(well, "bowers-gain", "1500", "bowers-exponent", "1", "clay", "50");
        assertThat(at(unloaded, "PP_BOWERS", 3500)).isCloseTo(G * 2.3 * 3500 - 30 * 8 / 27.0, within(0.1));
        Outcome loaded = run(well, "bowers-gain", "1500", "bowers-exponent", "1", "unloading-depth", "5000");
        assertThat(at(loaded, "PP_BOWERS", 3500)).isCloseTo(G * 2.3 * 3500 - 20, within(0.1));
        // A void ratio of 0.4 / 1.27 at 30% clay: 0.1 exp((0.98396 - 0.31496) / 0.148226) = 9.12 MPa.
        assertThat(at(run(well, "clay", "30"), "PP_COMPACTION", 2000)).isCloseTo(G * 2.3 * 2000 - 9.12, within(0.1));
        assertThat(at(unloaded, "PP_COMPACTION", 3500)).isNaN();
    }

    @Test
    void fittedTrendsFindTheOverpressureAndRaiseNoAlarmInANormalWell() {
        Outcome pressured = run(eaton("A", RAMP));
        assertThat(at(pressured, "PORE_PRESSURE_EMW", 1000)).isLessThan(1.15);
        assertThat(at(pressured, "PORE_PRESSURE_EMW", 3500)).isCloseTo(1.665, within(0.2));
        assertThat(1.665)
                .isBetween(at(pressured, "PORE_PRESSURE_EMW_LO", 3500), at(pressured, "PORE_PRESSURE_EMW_HI", 3500));
        Outcome normal = run(eaton("B", depth -> 0));
        assertThat(at(normal, "PORE_PRESSURE_EMW", 3500)).isLessThan(1.15);
        assertThat(at(normal, "PORE_PRESSURE_EMW_LO", 3500)).isCloseTo(1.03, within(0.001));
        assertThat(pressured.result().verdict()).contains("No measured pressure", "no basis for planning");
        assertThat(String.join(" ", pressured.warnings())).contains("measured depth stands in for vertical depth");
    }

    @Test
    void aDeepLogIsOnlyAGuessUntilSomethingAnchorsTheTrends() {
        Well deep = eaton("A", RAMP);
        deep.getCurveSets()
                .get(0)
                .getCurves()
                .forEach(curve -> curve.setValues(Values.of(Rowwise.values(
                        DEPTH.length,
                        row -> DEPTH[row] < 3000
                                ? Double.NaN
                                : curve.getValues().get(row)))));
        Outcome lone = run(deep);
        assertThat(at(lone, "PRESSURE_FLAG", 3500)).isEqualTo(64);
        assertThat(at(lone, "PORE_PRESSURE_EMW_LO", 3500)).isCloseTo(1.03, within(0.001));
        assertThat(lone.result().verdict())
                .startsWith("Flagged 100%")
                .contains("taken to be vertical")
                .doesNotContain("reaches");
        assertThat(at(run(deep, "sonic-length", "1800"), "PRESSURE_FLAG", 3500)).isZero();

        List<Well> withOffset = List.of(deep, eaton("B", depth -> 0));
        assertThat(at(Bench.run("pressure", withOffset), "PRESSURE_FLAG", 3500))
                .as("with no survey")
                .isEqualTo(64);
        deep.getCurveSets().get(0).getCurves().add(Wells.curve("TVD", "m", "", DEPTH));
        assertThat(at(Bench.run("pressure", withOffset), "PRESSURE_FLAG", 3500)).isZero();
    }

    @Test
    void deepMudstoneThatIsNormalByAPublishedTrendMayBeHydrostatic() {
        // Japsen's marine shale has 79.7 us/ft at 3,900 m.
        Outcome outcome = run(well(
                "A", depth -> depth < 3700 ? 55 + 115 * Math.exp(-Math.pow(depth / 1900, 1.5)) : 79, depth -> 2));
        assertThat(at(outcome, "PORE_PRESSURE_EMW", 3900)).isGreaterThan(1.6);
        assertThat(at(outcome, "PORE_PRESSURE_EMW_LO", 3900)).isCloseTo(1.03, within(0.001));
    }

    @Test
    void feetGiveWhatMetresGive() {
        Well feet = eaton("A", RAMP);
        feet.setDepthUnit("ft");
        feet.getCurveSets().get(0).setIndex(Wells.curve("DEPT", "ft", "", Rowwise.map(DEPTH, depth -> depth / 0.3048)));
        Bench.addSample(feet, 3200 / 0.3048, "PRESSURE", "psi", 8000);
        Well metres = eaton("A", RAMP);
        Bench.addSample(metres, 3200, "PRESSURE", "bar", 551.58);
        assertThat(at(run(feet), "PORE_PRESSURE", 3500)).isCloseTo(at(run(metres), "PORE_PRESSURE", 3500), within(0.3));
    }

    @Test
    void aMudWeightLowersTheEstimateButNeverRaisesIt() {
        Well well = eaton("A", RAMP);
        Map.of(500, 14.0, 1500, 14.0, 3400, 10.0, 3600, 10.0)
                .forEach((depth, weight) -> Bench.addSample(well, depth, "MUD_WEIGHT", "ppg", weight));
        Outcome bounded = run(well);
        assertThat(at(bounded, "PORE_PRESSURE_EMW", 1000)).isLessThan(1.15);
        assertThat(at(bounded, "PORE_PRESSURE_EMW", 3500)).isCloseTo(1.198, within(0.001));
        assertThat(at(bounded, "PORE_PRESSURE_EMW_HI", 3500)).isGreaterThan(1.6);
        assertThat(bounded.result().verdict()).contains("lowered");
        Bench.addSample(well, 3500, "LEAK_OFF", "g/cc", 1.5);
        assertThat(at(run(well), "PORE_PRESSURE_EMW_HI", 3500)).isCloseTo(1.5, within(0.001));
    }

    @Test
    void pressuresOfOtherWellsCalibrateAHiddenOne() {
        // The logs say 1.665 g/cc and the gauges 1.95, as where pressure arose after compaction.
        List<Well> wells = List.of(eaton("A", RAMP), eaton("B", RAMP), eaton("C", RAMP), eaton("D", RAMP));
        for (Well well : wells.subList(1, 4)) {
            Map.of(1500, 1.03, 3100, 1.95, 3500, 1.95, 3800, 1.95)
                    .forEach((depth, weight) -> Bench.addSample(well, depth, "PRESSURE", "MPa", G * weight * depth));
        }
        Outcome calibrated = Bench.run("pressure", wells);
        assertThat(at(calibrated, "PORE_PRESSURE_EMW", 3500)).isCloseTo(1.95, within(0.1));
        assertThat(((Pressure.Summary) calibrated.result().summary()).pressures())
                .satisfies(check -> {
                    assertThat(check.independentWells()).isEqualTo(3);
                    assertThat(check.scores().get(0).rmse()).isLessThan(0.1);
                    // Hydrostatic is 0.92 g/cc out at three depths of four.
                    assertThat(check.scores().get(1).rmse()).isCloseTo(0.92 * Math.sqrt(0.75), within(0.01));
                });
    }

    @Test
    void aWellsOwnPressureIsHonouredButIsHiddenFromItsScore() {
        Well well = eaton("A", depth -> 0);
        Bench.addSample(well, 3500, "PRESSURE", "MPa", G * 1.8 * 3500);
        Outcome outcome = run(well);
        assertThat(at(outcome, "PORE_PRESSURE_EMW", 3500)).isCloseTo(1.8, within(0.01));
        assertThat(((Pressure.Summary) outcome.result().summary()).pressures())
                .satisfies(check -> assertThat(check.scores().get(0).rmse()).isGreaterThan(0.5));
    }

    @Test
    void badHoleAtTheTopOfTheDensityLogDoesNotMoveTheOverburden() {
        Well well = eaton("A", RAMP);
        DoubleUnaryOperator density = depth -> 2.7 - 0.9 * Math.exp(-depth / 2000);
        Curve log = well.getCurveSets().get(0).getCurves().stream()
                .filter(curve -> curve.getName().equals("RHOB"))
                .findFirst()
                .orElseThrow();
        log.setValues(Values.of(Rowwise.map(
                DEPTH, depth -> depth < 1500 ? Double.NaN : density.applyAsDouble(depth) - (depth < 1540 ? 0.9 : 0))));
        // The integral of the density to 1,500 m is 4050 - 1800 (1 - exp(-0.75)).
        assertThat(at(run(well), "OVERBURDEN", 1500)).isCloseTo(G * 3100.3, within(0.5));
    }

    @Test
    void missingLogsAreFlaggedAndBadRecordsAreNamed() {
        assertThat(at(run(Bench.without(eaton("A", RAMP), "DT")), "PRESSURE_FLAG", 1500))
                .isEqualTo(4);
        assertThat(at(run(Bench.without(eaton("A", RAMP), "RHOB", "RT")), "PORE_PRESSURE_EMW", 3500))
                .isGreaterThan(1.4);
        assertThatThrownBy(() -> run(Bench.without(eaton("A", RAMP), "DT", "RT", "RHOB")))
                .isInstanceOf(BadInputException.class);
        Well well = eaton("A", RAMP);
        Bench.addSample(well, 3000, "PRESSURE", "MPa", 450);
        assertThat(String.join(" ", run(well).warnings())).contains("left out 1 pressure", "lab.csv, line 2");
        Bench.addSample(well, 3100, "PRESSURE", "", 45);
        assertThatThrownBy(() -> run(well)).hasMessageContaining("lab.csv, line 3: PRESSURE has no unit");
    }
}
