package org.mudlark.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mudlark.core.format.Content;
import org.mudlark.io.internal.Reading;
import org.mudlark.model.project.Well;

class CsvExporterTest {
    private static Well well(String text) {
        return Reading.table(Content.LOGS, text).well();
    }

    @Test
    void keepsASpreadsheetFromRunningText() {
        Well well = well("WELL;MD;@SUM(1);GR\n=1+1;1;+x,y;-5\n=1+1;2;-;\n=1+1;3;a;\n");
        assertThat(Reading.written(new CsvExporter(), well)).isEqualTo("""
                WELL,DEPTH,'@SUM(1),GR
                '=1+1,1,"'+x,y",-5
                '=1+1,2,'-,
                '=1+1,3,a,
                """);
    }

    @Test
    void givesEachColumnOneUnitAcrossWells() {
        Well first = well("WELL,MD (m),RHOB (g/cc)\nA,1,2.5\n");
        Well second = well("WELL,MD (ft),GR,RHOB (kg/m3)\nB,100,50,2400\n");
        assertThat(Reading.written(new CsvExporter(), first, second))
                .isEqualTo("WELL,DEPTH,RHOB,GR\nA,1,2.5,\nB,30.48,2.4,50\n");
    }

    @Test
    void roundsOnlyWhatWasComputed() {
        Well well = well("WELL,MD,X\nA,1000.123456789,0.1234567891234\n");
        assertThat(Reading.written(new CsvExporter(), well)).endsWith("A,1000.123456789,0.1234567891234\n");
        well.getCurveSets().get(0).setDerived(true);
        assertThat(Reading.written(new CsvExporter(), well)).endsWith("A,1000.123456789,0.12345679\n");
    }
}
