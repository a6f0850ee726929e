package org.mudlark.io.internal.las;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.io.internal.Reading;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

class LasWriterTest {
    private static Well well(double[] depths, Curve... curves) {
        Well well = Wells.well("Heron 1", "ft");
        CurveSet set = Wells.curveSet("", Domain.DEPTH, Wells.curve("DEPT", "ft", "", depths));
        set.getCurves().addAll(List.of(curves));
        well.getCurveSets().add(set);
        return well;
    }

    private static Reading again(Well well) {
        return Reading.las(Reading.written(new LasWriter(), well));
    }

    @Test
    void alignsEachColumnWithThePlacesThatItNeeds() {
        String text = Reading.written(
                new LasWriter(),
                well(new double[] {10, 10.5}, Wells.curve("GR", "gAPI", "", new double[] {1.125, NaN})));
        assertThat(text).endsWith("""
                ~A DEPT      GR
                   10.0   1.125
                   10.5 -999.25
                """);
    }

    @ParameterizedTest
    @CsvSource({"10, 10.1524, 10.3048, 0.1524", "12, 11.5, 11, -0.5", "10, 10.5, 11.5, 0", "10, 10, 10, 0"})
    void givesTheStepOnlyWhereItIsEven(double first, double second, double third, String step) {
        assertThat(again(well(new double[] {first, second, third})).header("STEP"))
                .isEqualTo(step);
    }

    @Test
    void keepsTheHeaderOfAFileThatWasRead() {
        String header = LasDataTest.HEADER.replace(
                "~Curve", "STEP.M 0.15240 :\nAPI. 00420 :\n~P\nTCS.hh:mm 04:50 : stopped\n~O\nStuck.\n~Curve");
        Reading copy = again(
                Reading.las(header + "10.000 1 2\n10.152 1 2\n10.305 1 2\n").well());
        assertThat(List.of(copy.header("STEP"), copy.header("API"), copy.header("TCS")))
                .containsExactly("0.1524", "00420", "04:50");
        assertThat(copy.well().getNotes()).isEqualTo("Stuck.");
    }

    @Test
    void writesWhatAWellsTableAdded() {
        Well well = well(new double[] {10});
        well.setDatum(25);
        well.setX(4500.5);
        well.setRegion("North");
        Well copy = again(well).well();
        assertThat(List.of(copy.getDatum(), copy.getX(), copy.getRegion())).containsExactly(25.0, 4500.5, "North");
    }

    @Test
    void choosesANullThatNoReadingEquals() {
        Reading copy = again(well(
                new double[] {1, 2, 3, 4}, Wells.curve("Z", "m", "", new double[] {-998.75, -999.25, -999.75, NaN})));
        assertThat(copy.values("Z")).containsExactly(-998.75, -999.25, -999.75, NaN);
    }

    @Test
    void writesComputedClassesAsCodesWithTheirNames() {
        Well well = well(
                new double[] {1, 2},
                Wells.classCurve("MINERAL", "", new double[] {1, 0}, Legend.ofText(List.of("Quartz", "Calcite"))));
        well.getCurveSets().get(0).setDerived(true);
        Reading copy = again(well);
        assertThat(copy.values("MINERAL")).containsExactly(1, 0);
        assertThat(copy.words("MINERAL")).containsExactly("Calcite", "Quartz");
    }

    @Test
    void noTextCanStartASectionOrAddACurve() {
        Well well =
                well(new double[] {1, 2}, Wells.curve("~A. b:c", "g cc", "one\nDT.US/F : two", new double[] {5, 6}));
        well.setName("Heron\n~A\n1 2");
        well.setNotes("~A\n7 8");
        Reading copy = again(well);
        assertThat(copy.names()).containsExactly("DEPT", "_A_b_c");
        assertThat(copy.values("_A_b_c")).containsExactly(5, 6);
        assertThat(copy.warnings()).isEmpty();
    }
}
