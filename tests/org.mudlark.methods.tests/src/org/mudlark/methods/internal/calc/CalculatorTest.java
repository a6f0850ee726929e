package org.mudlark.methods.internal.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.internal.preparation.FormulaError;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.rock.SyntheticWell;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.wells.Wells;

class CalculatorTest {
    private static final double NULL = Double.NaN;

    private final SyntheticWell well = new SyntheticWell(4, "ft")
            .with("RHOB", "kg/m3", row -> new double[] {2650, 2320, NULL, 9000}[row])
            .with("GR", "gAPI", row -> 30 * row)
            .with("NPHI", "%", row -> 10 + row)
            .with("DT", "us/ft", row -> 100)
            .with("GR:2", "gAPI", row -> 7)
            .withTop("Upper Fm.", 1)
            .withTop("Lower", 3);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3 - 4 / 8; 6.5",
                "-2^2; -4",
                "2^-1; 0.5",
                "2^3^2; 512",
                "2**-1**2; 0.5",
                "8 / 4 / 2; 1",
                "1 - -1e-1; 1.1",
                "2 * -3 + 1; -5",
                "log10(1000) + ln(exp(2)); 5",
                "max(1, 5, 3) - MIN(2, 4); 3",
                "clip(7, 0, 1); 1",
                "round(-2.5); -3",
                "1 < 2 and 3 < 2 or 1 = 1; 1",
                "not(1 <> 1) && 2 >= 2; 1",
                "if(null > 1 and 1 > 2, 5, 6); 6",
                "if(null > 1 or 2 > 1, 5, 6); 5",
                "ifnull(1 / 0, 9); 9",
                "ifnull(null ^ 0, 9); 9",
                "isnull(if(null, 1, 1)); 1",
                "{GR:2} + GR@file; 7",
                "DT[m/s]; 3048",
                "depth; 304.8",
                "DEPTH + depth[ft]; 2000",
                "NPHI - 100 * nphi; 0"
            })
    void givesWhatAHandCalculationDoes(String formula, double first) {
        assertThat(SyntheticWell.curve(calc("X=" + formula), "X")[0]).isCloseTo(first, within(1e-9));
    }

    @Test
    void aMeaningIsInItsStandardUnitAndANameIsTheCurveAsItStands() {
        Outcome outcome = calc("PHID[v/v] = (2.65 - rhob) / 1.65", "RAW = RHOB", "PU[%] = phid + 0.01");
        assertThat(SyntheticWell.curve(outcome, "PHID"))
                .containsExactly(new double[] {0, 0.2, NULL, NULL}, within(1e-12));
        assertThat(SyntheticWell.curve(outcome, "RAW")).containsExactly(2650, 2320, NULL, 9000);
        assertThat(SyntheticWell.curve(outcome, "PU")[1]).isCloseTo(21, within(1e-9));
        assertThat(outcome.result().curves().get(0).set().getCurves())
                .extracting(Curve::getUnit)
                .containsExactly("v/v", "kg/m3", "%");
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("RHOB has an impossible value"));
    }

    @Test
    void testsZonesAndClasses() {
        well.well()
                .getCurveSets()
                .get(0)
                .getCurves()
                .add(Wells.classCurve(
                        "ROCK", "", new double[] {0, 1, NULL, 1}, Legend.ofText(List.of("Shale", "Sand"))));
        Outcome outcome = calc("Z = if(zone == \"upper fm.\", gr, -1)", "S = ROCK != 'Shale'");
        assertThat(SyntheticWell.curve(outcome, "Z")).containsExactly(-1, 30, 60, -1);
        assertThat(SyntheticWell.curve(outcome, "S")).containsExactly(0, 1, NULL, 1);
    }

    @Test
    void countsTheRowsWithoutAnAnswerUnlessATestGuardsThem() {
        Calculator.Summary summary = (Calculator.Summary)
                calc("A = 60 / gr", "B = if(gr > 0, 60 / gr, 0)").result().summary();
        assertThat(summary.curves())
                .extracting(Calculator.CurveValues::undefined)
                .containsExactly(1, 0);
        assertThat(summary.curves()).extracting(Calculator.CurveValues::values).containsExactly(3, 4);
    }

    @Test
    void warnsOfMixedUnitsAndOfImpossibleResults() {
        assertThat(calc("X = NPHI - nphi").warnings()).anyMatch(warning -> warning.contains("mixes % and v/v"));
        assertThat(calc("VSH = gr / 45").warnings()).anyMatch(warning -> warning.contains("no shale volume can have"));
        assertThat(calc("VSH = gr / 90", "X = NPHI[v/v] - nphi").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "X=gr + GRX * 2; GRX; No well has a curve", "X=2 * dts; dts; no shear sonic",
                        "X=gr + * 2; *; value is missing",
                "X=max(gr 20); 20; operator is missing", "X=gr 20 +; 20; operator is missing",
                        "X=(gr + 1; ``; closing bracket",
                "X=gr + 1); ); closes nothing", "X=gr *; ``; value is missing", "X=gr * 0,5; ,; decimals",
                "X=log(gr); log; log10 or ln", "X=if(gr > 1, 2); if; if(test, a, b)", "X=1 < gr <= 9; <=; chained",
                "X=zone == 'Upper'; 'Upper'; \"Upper Fm.\"", "X=gr[m]; gr[m]; cannot be converted",
                        "X=1 + 'a'; 'a'; in quotes",
                "2X=gr; 2X; name", "X=random(); random; no such function", "X=gr.getClass(); .; cannot stand here",
                "X=gr # 2; #; cannot stand here", "X=; ``; value is missing", "X=X + 1; X; No well has a curve"
            })
    void pointsAtAnError(String formula, String marked, String reason) {
        assertThatThrownBy(() -> calc(formula)).isInstanceOfSatisfying(FormulaError.class, error -> {
            assertThat(error.reason()).contains(reason);
            assertThat(formula.substring(error.start(), error.end())).isEqualTo(marked);
        });
    }

    private Outcome calc(String... formulas) {
        return well.run("calc", Arguments.NONE.with("set", List.of(formulas)));
    }
}
