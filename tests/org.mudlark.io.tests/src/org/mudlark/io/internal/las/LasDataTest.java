package org.mudlark.io.internal.las;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mudlark.io.internal.Reading;

class LasDataTest {
    /** The data starts on line 12. */
    static final String HEADER = """
            ~Version
            VERS. 2.0 :
            WRAP. NO :
            ~Well
            NULL. -999.25 :
            WELL. Heron 1 :
            ~Curve
            DEPT.M :
            GR.GAPI :
            RHOB.G/CC :
            ~A
            """;

    private static Reading read(String data) {
        return Reading.las(HEADER + data);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 50 2.5\n11 60 2.25\n",
                "10 50 2.5\r11 60 2.25\r",
                "10 50 2.5\r\r\n11 60 2.25\r\r\n\u001a",
                "10\t50\t2.5\n11\t\t60 2.25",
                "10,50,2.5\n11, 60, 2.25,\n",
                "10;50;2,5\n11;60;2,25\n",
                "10,0 50,0 2,5\n11,0 60,0 2,25\n",
                "1.0E+01 5.0D+01 .25e1\n+11. 060 2.25\n",
                "# a remark\n10 50 2.5 # another\n\n\f11\u00a060 2.25\0\0\n",
                "DEPT GR RHOB\nM GAPI G/CC\n---- -- ----\n10 50 2.5\nDEPT GR RHOB\n11 60 2.25\nEND OF LOG 2\n",
                "10 50 2.5\n~A\n11 60 2.25\n~Other\n12 70 2\n",
                "10\n50 2.5\n11\n60 2.25\n",
                "10 50\n2.5\n11 60\n2.25\n",
                "10 50 2.5 11 60 2.25\n12 NaN NaN\n"
            })
    void readsTheSameRowsHoweverTheyAreLaidOut(String data) {
        Reading las = read(data);
        assertThat(Arrays.copyOf(las.values("DEPT"), 2)).containsExactly(10, 11);
        assertThat(Arrays.stream(las.values("GR")).filter(Double::isFinite).toArray())
                .containsExactly(50, 60);
        assertThat(Arrays.stream(las.values("RHOB")).filter(Double::isFinite).toArray())
                .containsExactly(2.5, 2.25);
    }

    @Test
    void padsShortRowsAndNamesTheirLines() {
        Reading las = read("10 50\n11 60 2.25\n12 70\n13 80\n");
        assertThat(las.values("DEPT")).containsExactly(10, 11, 12, 13);
        assertThat(las.values("RHOB")).containsExactly(NaN, 2.25, NaN, NaN);
        assertThat(las.warned()).contains("lines 12, 14, 15: fewer values");
    }

    @Test
    void leavesABlankFieldOfFixedWidthInItsPlace() {
        Reading las = read("  10.0  50.0  2.50\n  11.0        2.25\n  12.0 170.0  2.40\n");
        assertThat(las.values("GR")).containsExactly(50, NaN, 170);
        assertThat(las.values("RHOB")).containsExactly(2.5, 2.25, 2.4);
    }

    @Test
    void partsNumbersThatRanTogether() {
        Reading las = read("10.00 50.00-2.50\n11.00-999.25-999.25\n12.00170.00 2.40\n13.00 ************\n");
        assertThat(las.values("GR")).containsExactly(50, NaN, 170, NaN);
        assertThat(las.values("RHOB")).containsExactly(-2.5, NaN, 2.4, NaN);
    }

    @Test
    void repairsFaultsFarBelowTheFirstRowsToo() {
        String rows = IntStream.range(0, 3000).mapToObj(i -> i + ".5 50 2.5\n").collect(Collectors.joining());
        Reading las = read(rows + "# stop\n3000.5 60\n3001.5 -1.#IND 2.25\n3002.5 70.0-2.0\n3003.5 1 2 3\n");
        assertThat(Arrays.copyOfRange(las.values("GR"), 2999, 3004)).containsExactly(50, 60, NaN, 70, 1);
        assertThat(Arrays.copyOfRange(las.values("RHOB"), 2999, 3004)).containsExactly(2.5, NaN, 2.25, -2, 2);
        assertThat(las.warned()).contains("line 3013: fewer values", "line 3016: more values");
    }

    @Test
    void aShortWrappedStepDoesNotShiftTheNext() {
        String header = HEADER.replace("WRAP. NO", "WRAP. YES").replace("~A", "DT.US/F :\n~A");
        Reading las = Reading.las(header + "10\n50 2.5\n90\n11\n60 2.25\n12\n70 2.4\n80\n13\n71 2.3\n81\n");
        assertThat(las.values("DEPT")).containsExactly(10, 11, 12, 13);
        assertThat(las.values("DT")).containsExactly(90, NaN, 80, 81);
        assertThat(las.warned()).contains("line 16: a wrapped step has fewer");
    }

    @Test
    void doesNotWrapFullRowsThatAreSaidToBeWrapped() {
        Reading las = Reading.las(HEADER.replace("WRAP. NO", "WRAP. YES") + "10 50 2.5\n11 60\n12 70 2.4\n");
        assertThat(las.values("RHOB")).containsExactly(2.5, NaN, 2.4);
    }

    @Test
    void readsOneValuePerLine() {
        Reading las = Reading.las(HEADER.replace("WRAP. NO", "WRAP. YES") + "10\n50\n2.5\n11\n60\n2.25\n");
        assertThat(las.values("GR")).containsExactly(50, 60);
    }

    @Test
    void matchesNullsAsWholeValuesAndNeverInTheIndex() {
        Reading las = read("-999.25 -999.250 -999.2501\n-999 -1999.25 -9999\n");
        assertThat(las.values("DEPT")).containsExactly(-999.25, -999);
        assertThat(las.values("GR")).containsExactly(NaN, -1999.25);
        assertThat(las.values("RHOB")).containsExactly(-999.2501, NaN);
        assertThat(las.warned()).contains("-9999 is read as null");
    }

    @Test
    void keepsAnUndeclaredNullThatACurvePassesThrough() {
        assertThat(read("10 -998.5 2\n11 -999 2\n12 -999.5 2\n").values("GR")).containsExactly(-998.5, -999, -999.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "null",
                "(null)",
                "N/A",
                "#N/A",
                "1.#QNAN",
                "-1.#INF00",
                "Inf",
                "--",
                "*****",
                "ERR",
                "oops"
            })
    void readsAWordAmongNumbersAsNullWithAWarning(String word) {
        Reading las = read("10 50 2.5\n11 " + word + " 2.25\n12 70 2.4\n");
        assertThat(las.values("GR")).containsExactly(50, NaN, 70);
        assertThat(las.values("RHOB")).containsExactly(2.5, 2.25, 2.4);
        assertThat(las.warned()).contains("line 13");
    }

    @Test
    void keepsTextDatesAndIdentifiers() {
        String header = HEADER.replace("GR.GAPI :", "WHEN. :\nZONE. :\nPLUG. : {S}");
        Reading las = Reading.las(header + """
                10 2031-01-02 04:05:06 'Upper Sand' 007 2.5
                11 2031-01-02 04:05:07 "2" 008 2.25
                12 2031-01-02 04:05:08 -999.25 010 2.4
                """);
        assertThat(las.words("WHEN"))
                .containsExactly("2031-01-02 04:05:06", "2031-01-02 04:05:07", "2031-01-02 04:05:08");
        assertThat(las.words("ZONE")).containsExactly("Upper Sand", "2", "");
        assertThat(las.words("PLUG")).containsExactly("007", "008", "010");
        assertThat(las.values("RHOB")).containsExactly(2.5, 2.25, 2.4);
    }

    @Test
    void joinsTheWordsOfUnquotedText() {
        Reading las = Reading.las(
                HEADER.replace("GR.GAPI", "ZONE.") + "10 Upper Grey Sand 2.5\n11 Marl 2.25\n12 Unit 2 2.4\n");
        assertThat(las.words("ZONE")).containsExactly("Upper Grey Sand", "Marl", "Unit 2");
        assertThat(las.values("RHOB")).containsExactly(2.5, 2.25, 2.4);
    }

    @Test
    void findsTheAbsentCurveFromAHeading() {
        for (String title : List.of("~A DEPTH RHOB", "# DEPT RHOB\n~A", "~A\n#DEPT RHOB", "~A\nDEPT RHOB")) {
            Reading las = Reading.las(HEADER.replace("~A", title) + "10 2.5\n11 2.25\n");
            assertThat(las.values("GR")).as(title).containsExactly(NaN, NaN);
            assertThat(las.values("RHOB")).as(title).containsExactly(2.5, 2.25);
        }
    }

    @Test
    void keepsColumnsThatNoCurveDefines() {
        Reading las = Reading.las(HEADER.replace("~A", "~A DEPT GR RHOB PEF") + "10 50 2.5 3\n11 60 2.25 4\n");
        assertThat(las.values("PEF")).containsExactly(3, 4);
    }

    @Test
    void keepsUpwardAndRepeatedDepthsInTheirOrder() {
        Reading las = read("12 1 2\n11.5 2 2\n11.5 3 2\n10 4 2\n");
        assertThat(las.values("DEPT")).containsExactly(12, 11.5, 11.5, 10);
        assertThat(las.warned()).contains("depth repeats or turns back, first at 11.5");
    }

    @Test
    void saysWhenTheDataStopsShort() {
        String header = HEADER.replace("NULL.", "STRT.M 10 :\nSTOP.M 900 :\nNULL.");
        assertThat(Reading.las(header + "10 1 2\n11 2 2\n").warned()).contains("ends at 11, short of STOP at 900");
    }

    @Test
    void readsWideWrappedSteps() {
        String curves = IntStream.range(0, 700).mapToObj(i -> "C" + i + ". :\n").collect(Collectors.joining());
        StringBuilder las = new StringBuilder("~V\nVERS. 2.0 :\nWRAP. YES :\n~C\nDEPT.M :\n" + curves + "~A");
        for (int step = 0; step < 6; step++) {
            las.append('\n').append(step);
            for (int i = 0; i < 700; i++) {
                las.append(String.format(Locale.ROOT, i % 3 == 0 ? "\n%24.2f" : "%24.2f", step * 1000.0 + i));
            }
        }
        assertThat(Reading.las(las.toString()).values("C699")).containsExactly(699, 1699, 2699, 3699, 4699, 5699);
    }
}
