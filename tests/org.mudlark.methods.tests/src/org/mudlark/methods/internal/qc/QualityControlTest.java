package org.mudlark.methods.internal.qc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.rock.SyntheticWell;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

class QualityControlTest {
    private final SyntheticWell well = new SyntheticWell(400, "ft")
            .with("RHOB", "g/cc", row -> row == 50 ? 1.6 : row == 60 ? 9 : row == 70 ? Double.NaN : density(row))
            .with("GR", "gAPI", row -> row >= 100 && row < 130 ? 55 : 60 + 20 * Math.sin(row / 7.0))
            .with("CALI", "in", row -> row >= 200 && row < 210 ? 12 : 8.6)
            .with("DRHO", "g/cc", row -> row == 300 ? 0.3 : 0.01);

    @Test
    void flagsEachFaultInItsOwnLogAndNothingElse() {
        Outcome outcome = well.run("qc");
        double[] expected = new double[400];
        expected[50] = 2;
        expected[60] = 16;
        expected[70] = 8;
        Arrays.fill(expected, 200, 210, 1);
        expected[300] = 1;
        assertThat(SyntheticWell.curve(outcome, "RHOB_QC")).isEqualTo(expected);
        Arrays.fill(expected, 100, 130, 4);
        assertThat(SyntheticWell.curve(outcome, "QC_FLAG")).isEqualTo(expected);
    }

    @Test
    void badHoleDoesNotMakeGammaRaySuspect() {
        QualityFlags flags = QualityFlags.of(Logs.of(well.well()));
        assertThat(flags.suspect(List.of(Meaning.GAMMA_RAY)).stream().toArray())
                .isEqualTo(IntStream.range(100, 130).toArray());
        assertThat(flags.suspect(List.of(Meaning.DENSITY, Meaning.SONIC)).cardinality())
                .isEqualTo(13);
    }

    @Test
    void findsTheShiftInFeetFromTheDrillersDepth() {
        for (int row = 85; row < 350; row += 9) {
            Sample sample = ProjectFactory.eINSTANCE.createSample();
            sample.setKind(SampleKind.CORE);
            sample.setLine(row);
            sample.setTop(1000 + 0.5 * row - 1);
            sample.getMeasurements().add(Wells.measurement("OrigDepth", "", 1000 + 0.5 * row - 6));
            sample.getMeasurements().add(Wells.measurement("RHOB", "g/cc", density(row)));
            well.well().getSamples().add(sample);
        }
        QualityControl.Summary summary =
                (QualityControl.Summary) well.run("qc").result().summary();
        assertThat(summary.depthShift()).isCloseTo(6, within(0.5));
        assertThat(summary.depthShifts().get(0).alreadyApplied()).isEqualTo(5);
    }

    private static double density(int row) {
        return 2.4 + 0.1 * Math.sin(row * row / 2000.0);
    }
}
