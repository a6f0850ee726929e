package org.mudlark.io.internal.las;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.mudlark.io.internal.las.LasDataTest.HEADER;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.format.Content;
import org.mudlark.io.internal.Reading;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;

class LasHeaderTest {
    private static final String ROWS = "10 50 2.5\n11 60 2.25\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CURVES    | GR.GAPI: gamma: raw               | GR      | GAPI     | ``              | gamma: raw
            CURVES    | GR:2.GAPI : second                | GR:2    | GAPI     | ``              | second
            CURVES    | .RT.OHM.M 07 120 : deep           | RT      | OHM.M    | 07 120          | deep
            CURVES    | TDEP..1IN :                       | TDEP    | .1IN     | ``              | ``
            CURVES    | Temp..degC : mud                  | Temp.   | degC     | ``              | mud
            CURVES    | R0.5 .OHMM : short                | R0.5    | OHMM     | ``              | short
            CURVES    | DT .[US/M]                        | DT      | US/M     | ``              | ``
            CURVES    | GR GAPI : gamma, v. 2             | GR      | GAPI     | ``              | gamma, v. 2
            CURVES    | HKLD.1000 lbf : load              | HKLD    | 1000 lbf | ``              | load
            WELL      | DATE. 9/4/2031 6:15:40            | DATE    | ``       | 9/4/2031 6:15:40 | ``
            WELL      | LOC . Lat: 60 Lon: 2 : Location   | LOC     | ``       | Lat: 60 Lon: 2  | Location
            WELL      | NULL.-999.25:                     | NULL    | ``       | -999.25         | ``
            WELL      | NULL -999.25 : no value           | NULL    | ``       | -999.25         | no value
            WELL      | WELL.Heron 1 : name               | WELL    | ``       | Heron 1         | name
            WELL      | WELL. 12:30 : name                | WELL    | ``       | 12:30           | name
            WELL      | WELL.   0042:WELL                 | WELL    | ``       | 0042            | WELL
            WELL      | COMPANY: Heron Ltd.               | COMPANY | ``       | Heron Ltd.      | ``
            ELSEWHERE | TCS.hh:mm 21:30 3-JAN: Time: end  | TCS     | hh:mm    | 21:30 3-JAN     | Time: end
            ELSEWHERE | BS.IN 8:12 inch hole above        | BS      | IN       | 8:12 inch hole above | ``
            """)
    void splitsAHeaderLine(
            HeaderLine.Place place, String line, String mnemonic, String unit, String value, String description) {
        assertThat(HeaderLine.parse(line, place)).contains(new HeaderLine(mnemonic, unit, value, description));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VERS. 1.2 :  | WELL. WELL : Heron: 1
            VERS. 1.20 : | WELL. Heron: 1 : WELL
            VERS. 1.2 :  | WELL. : Heron: 1
            WRAP. NO :   | WELL. WELL NAME : Heron: 1
            VERS. 2.0 :  | well. Heron: 1 :
            """)
    void findsTheWellNameOnEitherSideOfTheColon(String version, String line) {
        String las = HEADER.replace("VERS. 2.0 :", version).replace("WELL. Heron 1 :", line);
        assertThat(Reading.las(las + ROWS).well().getName()).isEqualTo("Heron: 1");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Bjørnøya №7",
        "UTF-16, Bjørnøya №7",
        "UTF-16LE, 井 7",
        "UTF-16BE, Ørn",
        "x-UTF-32LE-BOM, Ørn",
        "windows-1252, São João",
        "windows-1251, Северная скважина",
        "KOI8-R, Северная скважина",
        "GBK, 大庆油田第一口探井"
    })
    void detectsTheEncoding(String encoding, String name) {
        byte[] bytes = (HEADER.replace("Heron 1", name) + ROWS).getBytes(Charset.forName(encoding));
        assertThat(Reading.las(bytes).well().getName()).isEqualTo(name);
    }

    @Test
    void takesANamedEncoding() {
        byte[] bytes = (HEADER.replace("Heron 1", "Łódź") + ROWS).getBytes(Charset.forName("windows-1250"));
        assertThat(Reading.las(bytes, "encoding", "windows-1250").well().getName())
                .isEqualTo("Łódź");
        assertThatThrownBy(() -> Reading.las(bytes, "encoding", "martian")).hasMessageContaining("--encoding");
    }

    @Test
    void keepsDuplicateAndUnnamedCurves() {
        Reading las = Reading.las(HEADER.replace("RHOB.G/CC :", "gr.GAPI :\n.OHMM :\nGR_2. :") + "10 1 2 3 4\n");
        assertThat(las.names()).containsExactly("DEPT", "GR", "gr_3", "UNKNOWN", "GR_2");
    }

    @Test
    void countsABareNameAsACurveOnlyIfTheDataHasAColumnForIt() {
        assertThat(Reading.las(HEADER.replace("GR.GAPI :", "GR") + ROWS).values("RHOB"))
                .containsExactly(2.5, 2.25);
        assertThat(Reading.las(HEADER.replace("GR.GAPI :", "Logs\nGR.GAPI :\n.......") + ROWS)
                        .names())
                .containsExactly("DEPT", "GR", "RHOB");
    }

    @ParameterizedTest
    @CsvSource({"~ascii", "~Log_Data", "~ DEPT GR RHOB", "~Data", "~ADATA", "# no title"})
    void findsTheDataUnderAnyTitle(String title) {
        String vendor =
                "~Tops\nMarl 10.5\n~Comments\nRun 2. No faults: none\n~Annotations\nCasing at 9 m\n~ a lot of mud\nwas lost\n";
        Reading las = Reading.las(HEADER.replace("~A", title.startsWith("~") ? vendor + title : title) + ROWS);
        assertThat(las.well().getCurveSets()).hasSize(1);
        assertThat(las.values("RHOB")).containsExactly(2.5, 2.25);
    }

    @Test
    void readsSectionsInAnyOrder() {
        Reading las = Reading.las("~A\n10 -1\n11 60\n~C\nDEPT.M :\nGR.GAPI :\n~W\nNULL. -1 :\n~V\nVERS. 2.0 :\n");
        assertThat(las.values("GR")).containsExactly(NaN, 60);
    }

    @Test
    void readsFilesThatWereJoinedEndToEnd() {
        Reading las = Reading.las(HEADER + ROWS + HEADER.replace("Heron 1", "Heron 2") + ROWS);
        assertThat(las.wells()).extracting(Well::getName).containsExactly("Heron 1", "Heron 2");
    }

    @Test
    void takesPositionAndElevationsInMetres() {
        Well well = Reading.las(
                        HEADER.replace("~Curve", "EKB.FT 100 :\nEGL.M -80 :\nX. 4500.5 :\nY. -999.25 :\n~Curve") + ROWS)
                .well();
        assertThat(well.getDatum()).isCloseTo(30.48, within(1e-9));
        assertThat(well.getWaterDepth()).isEqualTo(80);
        assertThat(well.getX()).isEqualTo(4500.5);
        assertThat(well.getY()).isNaN();
    }

    @Test
    void anIndexInSecondsIsTime() {
        assertThat(Reading.las(HEADER.replace("DEPT.M", "ETIM.S") + ROWS).set().getDomain())
                .isEqualTo(Domain.TIME);
    }

    @Test
    void readsEveryDataSetOfVersionThreeWithTheLogsFirst() {
        Reading las = Reading.las("""
                ~Version
                VERS. 3.0 :
                DLM . COMMA :
                ~Well
                NULL. -999.25 :
                ~Tops_Definition
                TOPN. : {S}
                TOPT.FT : {F}
                ~Tops_Data | Tops_Definition
                "Sand, upper",100
                ~Core_Definition
                CORET.M :
                COREB.M :
                TOC.% :
                ~Core[1] | Core_Definition
                10,10.25,1.5
                ~Inclinometry_Definition
                MD.M :
                DEVI.DEG :
                AZIM.DEG :
                ~Inclinometry
                0,0,0
                500,3,45
                ~Log_Definition
                DEPT.M :
                GR.GAPI :
                ~Log_Data
                10,
                11,60
                """);
        Well well = las.well();
        assertThat(well.getCurveSets())
                .extracting(CurveSet::getName)
                .containsExactly("Log_Data", "Tops_Data", "Core[1]", "Inclinometry");
        assertThat(las.values("GR")).containsExactly(NaN, 60);
        assertThat(well.getTops()).extracting(Top::getName, Top::getDepth).containsExactly(tuple("Sand, upper", 30.48));
        assertThat(well.getSamples().get(0).getMeasurements().get(0).getValue()).isEqualTo(1.5);
        assertThat(well.getDeviation().getInclination().toArray()).containsExactly(0, 3);
    }

    @Test
    void givesATimeDepthTableByTheDescriptionOfItsTime() {
        String las = HEADER.replace("GR.GAPI :", "TIME.S : one-way time") + "100 0.05 2\n200 0.125 2\n";
        Well well = Reading.table(Content.TIME_DEPTH, las).well();
        assertThat(well.getName()).isEqualTo("Heron 1");
        assertThat(well.getTimeDepth().getTwoWayTime().toArray()).containsExactly(100, 250);
    }

    @ParameterizedTest
    @CsvSource({
        "'', the file is empty",
        "'10 50 2.5', not a LAS file",
        "%PDF-1.7, a PDF document",
        "~Version, no curves and no data"
    })
    void saysWhyAFileIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Reading.las(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
