package org.mudlark.methods.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.Progress;
import org.mudlark.core.UsageException;
import org.mudlark.core.logs.CurveChoices;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Freshness;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Replay;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Rerun;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Staleness;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Each step on synthetic wells, whose rows are 0.25 m apart from 1,000 m, and what later runs then read. */
class ConditionTest {
    private static final int ROWS = 1201;
    private static final double NULL = Double.NaN;

    private final OpenProject open = OpenProject.create();

    @Test
    void normalisesToTheFieldOrAKeyWellAndAResistivityInDecades() {
        // Ramps, whose 5th and 95th percentiles are 10 and 190 in A.
        for (int i = 0; i < 3; i++) {
            double gain = 1 + 0.2 * i;
            double offset = 10 * i;
            Well well = well("ABC".substring(i, i + 1));
            add(well, "GR", "gAPI", depth -> offset + gain * (depth - 1000) * 2 / 3);
            add(well, "RT", "ohm.m", depth -> Math.pow(10, gain * (depth - 1000) / 150));
        }
        Outcome field = run("normalise", "gr,rt");
        assertThat(made(field, "A", "GR_PREP")[600]).isCloseTo(10 + 1.2 * 100, within(1e-9));
        assertThat(made(field, "C", "RT_PREP")[600]).isCloseTo(Math.pow(10, 1.2), within(1e-9));
        assertThat(made(run("normalise", "GR", "key-well", "a"), "C", "GR_PREP")[600])
                .isCloseTo(100, within(1e-9));
        assertThat(made(run("normalise", "gr", "target-levels", "gr=0:100", "levels", "A:gr=50:150"), "A", "GR_PREP")[
                        600])
                .isCloseTo(50, within(1e-9));
    }

    @Test
    void measuresLevelsInTheReferenceZoneAloneAndNamesAWellWithoutIt() {
        for (String name : List.of("A", "B", "C")) {
            Well well = well(name);
            add(
                    well,
                    "GR",
                    "gAPI",
                    depth -> depth < 1100 && name.equals("B") ? 300 : depth - 1000 + (name.equals("B") ? 7 : 0));
            well.getTops().add(Wells.top(name.equals("C") ? "Other" : "Shared", "", 1100));
        }
        Outcome outcome = run("normalise", "gr", "key-well", "A", "reference-zone", "Shared");
        assertThat(made(outcome, "B", "GR_PREP")[0]).isCloseTo(293, within(1e-9));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.startsWith("Well C: GR is not normalised"));
        open.add(outcome);
        open.add(run("despike", "gr"));
        assertThat(run("despike", "gr", "only", "B,C").warnings())
                .filteredOn(warning -> warning.contains("though it is in other wells"))
                .singleElement()
                .asString()
                .startsWith("Well C:");
    }

    @Test
    void bridgesSpikesAndShortErasuresAndLeavesLongOnesNullForLaterRuns() {
        Well well = well("A");
        add(well, "RHOB", "kg/m3", depth -> depth == 1010 ? 1500 : 2000 + depth - 1000);
        open.add(run("despike", "rhob", "erase", "rhob=1020:1020.5", "erase", "A:RHOB=1100:1110"));
        double[] read = Logs.of(well).require(Meaning.DENSITY);
        assertThat(Statistics.select(read, new int[] {40, 81, 399, 400, 440, 441}))
                .containsExactly(new double[] {2.01, 2.02025, 2.09975, NULL, NULL, 2.11025}, within(1e-9));
    }

    @Test
    void splicesInTheLogsUnitAndWarnsOfAStep() {
        Well well = well("A");
        add(well, "DT", "us/ft", depth -> depth < 1200 ? 100 + beds(depth) : NULL);
        add(well, "RUN2", "us/m", depth -> depth > 1150 ? (120 + beds(depth)) / 0.3048 : NULL);
        assertThat(made(run("splice", "dt=RUN2"), "A", "DT_PREP")[799]).isEqualTo(100 + beds(1199.75));
        Outcome outcome = run("splice", "dt=RUN2,1160:1300");
        assertThat(made(outcome, "A", "DT_PREP")[799]).isCloseTo(120 + beds(1199.75), within(1e-9));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("RUN2 reads 20 us/ft above DT"));
        open.add(run("splice", "dts=RUN2"));
        assertThat(Logs.of(well).curve(Meaning.SHEAR_SONIC)).map(Curve::getName).contains("DTS_PREP");
    }

    @Test
    void movesAToolStringToTheGammaRayAndLeavesAnAlignedLogToTheBit() {
        Well well = well("A");
        add(well, "GR", "gAPI", depth -> 70 + 10 * beds(depth));
        add(well, "RHOB", "g/cc", depth -> 2.4 - 0.05 * beds(depth + 1.5));
        add(well, "PEF", "b/e", depth -> depth / 100 - 9);
        add(well, "DT", "us/ft", depth -> 90 + 3 * beds(depth));
        Outcome outcome = run("match", "rhob+pef,dt");
        assertThat(made(outcome, "A", "PEF_PREP")[600]).isCloseTo(11.485 - 9, within(0.001));
        assertThat(made(outcome, "A", "DT_PREP")).isEqualTo(Logs.of(well).require(Meaning.SONIC));
        assertThat(outcome.result().verdict()).contains("Moved RHOB+PEF by up to 1.5 m", "Left DT in place");
    }

    @Test
    void movesNothingOnNoiseAndSaysThatTheMatchIsUnknown() {
        Random random = new Random(1);
        Well well = well("A");
        add(well, "GR", "gAPI", depth -> 70 + random.nextGaussian());
        add(well, "DT", "us/ft", depth -> 90 + random.nextGaussian());
        assertThat(run("match", "dt").result().verdict()).contains("Left DT in place", "not known");
    }

    @Test
    void followsTiesStraightBetweenThemAndLevelBeyond() {
        add(well("A"), "MARK", "", depth -> depth);
        double[] moved = made(run("tie", "MARK=1101:1100", "tie", "MARK=1197:1200"), "A", "MARK_PREP");
        assertThat(Statistics.select(moved, new int[] {0, 400, 600, 800, 1200}))
                .containsExactly(1001, 1101, 1149, 1197, 1297);
    }

    @Test
    void shiftsEachCoreRunByItselfForLaterRunsWithoutAlteringASample() {
        Well well = well("A");
        add(well, "RHOB", "g/cc", depth -> 2.4 - 0.05 * beds(depth));
        for (double depth = 1100; depth < 1160; depth += 0.5) {
            int run = (int) (depth - 1100) / 20;
            Sample sample = ProjectFactory.eINSTANCE.createSample();
            sample.setTop(depth);
            sample.getMeasurements().add(Wells.measurement("CORE_NO", "", run));
            sample.getMeasurements()
                    .add(Wells.measurement("PHI", "v/v", 0.2 + 0.03 * beds(depth + new double[] {-2, 0, 3}[run])));
            well.getSamples().add(sample);
        }
        open.add(run("shift-core", "true"));
        assertThat(coreDepths(well)).containsExactly(new double[] {1098, 1120, 1143}, within(0.11));
        open.add(run("core-shift", "A=1140:1160:5"));
        assertThat(coreDepths(well)).containsExactly(new double[] {1098, 1120, 1145}, within(0.11));
        assertThat(well.getSamples().get(0).getTop()).isEqualTo(1100);
    }

    @Test
    void resamplesByTheMeanAndGivesLaterRunsTheNewRowsAndEveryScatteredValue() {
        Well well = well("A");
        add(well, "GR", "gAPI", depth -> depth - 1000 + (depth * 4 % 2 == 0 ? 30 : 10));
        add(well, "TOC", "wt%", depth -> depth % 10 == 0.5 ? 2 : NULL);
        open.add(run("step", "1"));
        Logs logs = Logs.of(well);
        assertThat(logs.rows()).isEqualTo(301);
        assertThat(logs.require(Meaning.GAMMA_RAY)[100]).isCloseTo(120, within(1e-9));
        assertThat(logs.measured(Meaning.TOC)).hasSize(30);
    }

    @Test
    void takesThePlaceOfAChosenCurveUntilTheUserChoosesAgainAndGoesStaleWithIt() {
        Well well = well("A");
        add(well, "GR", "gAPI", depth -> 50);
        Curve chosen = add(well, "OTHER", "gAPI", depth -> depth - 1000);
        CurveChoices.choose(chosen, Meaning.GAMMA_RAY);
        open.add(run("normalise", "gr", "levels", "gr=0:100", "target-levels", "gr=10:110"));
        open.add(run("erase", "gr=1200:1300"));
        Outcome later =
                new Runner(open.project()).run(Request.of("calc", Arguments.NONE.with("set", "X=gr")), Progress.NONE);
        open.add(later);
        assertThat(made(later, "A", "X")).startsWith(10).endsWith(NULL);
        assertThat(later.warnings()).singleElement().asString().contains("conditioned logs are used", "OTHER_PREP");
        assertThat(stale()).isEmpty();

        open.edit("Edit.", () -> chosen.setValues(Values.of(Rowwise.values(ROWS, row -> row + 5))));
        assertThat(stale()).containsExactly(1, 2, 3);
        open.add(Rerun.ofStale(open.project(), 1, Progress.NONE));
        assertThat(Logs.of(well).find("X").orElseThrow()).startsWith(15).endsWith(NULL);
        assertThat(Replay.of(open.project(), 1, Progress.NONE))
                .extracting(Replay.Step::finding)
                .doesNotContain(Replay.Finding.DIFFERENT, Replay.Finding.FAILED);

        open.edit("Choose.", () -> CurveChoices.choose(chosen, Meaning.GAMMA_RAY));
        assertThat(Logs.of(well).curve(Meaning.GAMMA_RAY)).contains(chosen);
        assertThat(stale()).contains(7).doesNotContain(5);
    }

    @Test
    void aNeutronIsConvertedToLimestoneOnlyOnce() {
        Well well = well("A");
        add(well, "NPSS", "%", depth -> 24);
        double[] before = Logs.of(well).require(Meaning.NEUTRON);
        CurveSet file = run("despike", "nphi").result().curves().get(0).set();
        file.setDerived(false);
        well.getCurveSets().add(file);
        assertThat(Logs.of(well).curve(Meaning.NEUTRON)).map(Curve::getName).contains("NPSS_PREP");
        assertThat(Logs.of(well).require(Meaning.NEUTRON)).isEqualTo(before).doesNotContain(0.24);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "percentiles; 5:90; Say what to do",
                "despike; dts; no shear sonic",
                "key-well; A; no effect without",
                "match; gr; to itself",
                "erase; gr=1000:1001; which well",
                "erase; Z:gr=1:2; no well 'Z'",
                "erase; A:gr=2:1; smaller number first",
                "erase; A:gr=0:9999; Nothing would be left",
                "tie; A:gr=1:2; run only from",
                "splice; gr=NONE; to splice from",
                "shift-core; true; No well has core",
                "normalise; gr,GR; twice"
            })
    void refusesWithACure(String option, String value, String message) {
        List.of("A", "B").forEach(name -> add(well(name), "GR", "gAPI", depth -> 70 + beds(depth)));
        assertThatThrownBy(() -> run(option, value))
                .isInstanceOfAny(UsageException.class, BadInputException.class)
                .hasMessageContaining(message);
    }

    /** Beds of 1 to 6 m that never repeat. */
    private static double beds(double depth) {
        return Math.sin(depth * 1.1 + 3 * Math.sin(depth / 5.3)) + Math.sin(depth * 2.3 + 4 * Math.sin(depth / 3.7));
    }

    private static double[] coreDepths(Well well) {
        List<Measured> numbers = Logs.of(well).measured("CORE_NO");
        return Rowwise.values(
                3,
                run -> numbers.stream()
                        .filter(each -> each.value() == run)
                        .findFirst()
                        .orElseThrow()
                        .depth());
    }

    private List<Integer> stale() {
        Staleness staleness = new Staleness(open.project());
        return open.project().getHistory().stream()
                .map(Run::getNumber)
                .filter(run -> staleness
                        .of(run)
                        .filter(freshness -> freshness.state() == Freshness.State.STALE)
                        .isPresent())
                .toList();
    }

    private Well well(String name) {
        Well well = Wells.well(name, "m");
        well.getCurveSets()
                .add(Wells.curveSet(
                        "logs",
                        Domain.DEPTH,
                        Wells.curve("DEPT", "m", "", Rowwise.values(ROWS, row -> 1000 + row / 4.0))));
        open.project().getWells().add(well);
        return well;
    }

    private static Curve add(Well well, String name, String unit, DoubleUnaryOperator value) {
        CurveSet set = well.getCurveSets().get(0);
        Curve curve = Wells.curve(
                name, unit, "", Rowwise.map(set.getIndex().getValues().toArray(), value));
        set.getCurves().add(curve);
        return curve;
    }

    private Outcome run(String... options) {
        Arguments arguments = new Arguments(Rowwise.list(
                options.length / 2, i -> new Arguments.Argument(options[2 * i], options[2 * i + 1])));
        return new Runner(open.project()).run(Request.of("condition", arguments), Progress.NONE);
    }

    private static double[] made(Outcome outcome, String well, String curve) {
        return outcome.result().curves().stream()
                .filter(curves -> curves.well().equals(well))
                .flatMap(curves -> curves.curve(curve).stream())
                .findFirst()
                .orElseThrow()
                .getValues()
                .toArray();
    }
}
