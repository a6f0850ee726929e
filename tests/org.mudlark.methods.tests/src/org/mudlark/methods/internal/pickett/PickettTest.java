package org.mudlark.methods.internal.pickett;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mudlark.core.UsageException;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Line;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.core.interpretation.WaterLine;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.rock.SyntheticWell;
import org.mudlark.model.project.HeaderEntry;
import org.mudlark.model.project.ProjectFactory;

class PickettTest {
    private static final int ROWS = 600;

    /** Two zones of sand between shales: m = 1.7 and aRw = 0.08 above, with pay at its top, and m = 2.1 and aRw = 0.03 below. */
    private final SyntheticWell well = new SyntheticWell(ROWS, "m")
            .with("GR", "gAPI", row -> (isShale(row) ? 120 : 20) + Math.sin(row))
            .with("RHOB", "g/cc", row -> 2.65 - 1.65 * porosity(row))
            .with("RT", "ohm.m", PickettTest::resistivity)
            .withTop("Upper", 0)
            .withTop("Lower", ROWS / 2);

    @Test
    void fitsEachZone() {
        List<WaterLine> lines = summary(well.run("pickett")).lines();
        assertThat(lines).extracting(WaterLine::zone).containsExactly("Whole well", "Upper", "Lower");
        assertThat(lines.get(1).m()).isCloseTo(1.7, within(0.01));
        assertThat(lines.get(1).aRw()).isCloseTo(0.08, within(0.001));
        assertThat(lines.get(2).m()).isCloseTo(2.1, within(0.01));
    }

    @Test
    void aDraggedLineSetsTheSaturation() {
        Arguments zone = Arguments.NONE.with("zone", "Upper");
        Outcome outcome =
                well.run("pickett", PickettSummary.withLineThrough(zone, 1, 0.02, 0.1, 0.02 * Math.pow(10, 1.7)));
        assertThat(summary(outcome).m()).isEqualTo(1.7);
        // A quarter of the true aRw halves Sw.
        assertThat(SyntheticWell.curve(outcome, "PICKETT_SW")[210]).isCloseTo(0.5, within(1e-9));
        assertThat(SyntheticWell.curve(outcome, "PICKETT_SW")[400]).isNaN();
    }

    @Test
    void linesAppliedZoneByZoneReachEvaluate() {
        well.keep(well.run("pickett", "zone", "Upper"));
        well.keep(well.run("pickett", "zone", "Lower", "m", "2.1", "a-rw", "0.0075"));
        double[] saturation = SyntheticWell.curve(well.run("evaluate"), "SW");
        assertThat(saturation[10]).isCloseTo(0.25, within(0.01));
        assertThat(saturation[410]).isCloseTo(0.5, within(0.01));
    }

    @Test
    void saysWhenPorosityIsTooNarrow() {
        Random random = new Random(3);
        Outcome outcome = new SyntheticWell(300, "m")
                .with("RHOB", "g/cc", row -> 2.32 + 0.01 * random.nextGaussian())
                .with("RT", "ohm.m", row -> 1.25 * Math.exp(0.05 * random.nextGaussian()))
                .run("pickett");
        assertThat(summary(outcome).lines().get(0).basis()).isEqualTo(WaterLine.Basis.M_ASSUMED);
        assertThat(summary(outcome).aRw()).isCloseTo(0.05, within(0.002));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("too narrow"));
    }

    @Test
    void aDriftingSpAndTheHeaderGiveRwAndA() {
        well.with("SP", "mV", row -> 0.05 * row - (isShale(row) ? 0 : 80));
        header("RMF", "OHMM", "1.0");
        header("RMFT", "F", "75");
        // At 150 F: K = 80.95, Rwe = 0.85 x 10^(-80 / K) = 0.0873, Rw = 0.1006 at 75 F and 0.05246 at 150 F.
        PickettSummary summary = summary(well.run("pickett", "zone", "Upper", "temperature", "65.556"));
        assertThat(summary.rw()).isCloseTo(0.05246, within(1e-4));
        assertThat(summary.a()).isCloseTo(0.08 / 0.05246, within(0.02));
    }

    @Test
    void thePlotsPermeabilityLinesFollowThePaperAndEndOnTheWaterLine() {
        Chart chart = (Chart)
                well.run("pickett", "m", "2", "a-rw", "0.05").result().figures().get(0);
        Line line = chart.layers().stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .filter(each -> each.name().equals("100 mD"))
                .findFirst()
                .orElseThrow();
        double slope = Math.log(line.x()[1] / line.x()[0]) / Math.log(line.y()[1] / line.y()[0]);
        assertThat(line.x()[0] * Math.pow(0.2 / line.y()[0], slope)).isCloseTo(31.25, within(1e-6));
        assertThat(line.x()[0]).isCloseTo(0.05 / Math.pow(line.y()[0], 2), within(1e-9));
    }

    @Test
    void refusalsSayWhatToDo() {
        assertThatThrownBy(() -> well.run("pickett", "zone", "Middle")).hasMessageContaining("Upper and Lower");
        assertThatThrownBy(() -> well.run("pickett", "depths", "1:2")).hasMessageContaining("run from 1000");
        assertThatThrownBy(() -> well.run("pickett", "depths", "1041:1048")).hasMessageContaining("too few");
        assertThatThrownBy(() -> well.run("pickett", "m", "20")).isInstanceOf(UsageException.class);
    }

    private void header(String mnemonic, String unit, String value) {
        HeaderEntry entry = ProjectFactory.eINSTANCE.createHeaderEntry();
        entry.setMnemonic(mnemonic);
        entry.setUnit(unit);
        entry.setValue(value);
        well.well().getHeader().add(entry);
    }

    private static boolean isShale(int row) {
        return row % 100 >= 80;
    }

    private static double porosity(int row) {
        return 0.18 + 0.1 * Math.sin(row / 5.0);
    }

    private static double resistivity(int row) {
        double wet = row < ROWS / 2 ? 0.08 / Math.pow(porosity(row), 1.7) : 0.03 / Math.pow(porosity(row), 2.1);
        return isShale(row) ? 0.3 + 0.01 * Math.sin(row) : row < 80 ? 16 * wet : wet;
    }

    private static PickettSummary summary(Outcome outcome) {
        return (PickettSummary) outcome.result().summary();
    }
}
