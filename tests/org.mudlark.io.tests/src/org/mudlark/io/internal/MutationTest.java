package org.mudlark.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mudlark.core.format.Content;
import org.mudlark.io.internal.las.LasWriter;
import org.mudlark.io.internal.table.CsvExporter;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;

/** Damaged files must give whole results that can be written again, or a refusal. Set {@code mudlark.mutations} for a longer run. */
class MutationTest {
    private static final int MUTATIONS = Integer.getInteger("mudlark.mutations", 500);
    private static final List<String> FRAGMENTS = List.of(
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            ":",
            ".",
            "..",
            "\"",
            "'",
            "#",
            "~",
            "|",
            "-",
            "*****",
            "\0",
            "\u00ff",
            "\u00c3",
            "(",
            "]",
            "{",
            "1e999",
            "e",
            "-999.25",
            "NaN",
            "<",
            "%",
            "\n~A\n",
            "\n~C\n",
            "\n~V\n",
            "\n~\n",
            "\nWRAP. YES :\n",
            "9".repeat(30),
            ",,",
            "\n\n");

    @Test
    void lasGivesACleanResultOrACleanError() {
        mutate(List.of(las(false, " "), las(true, " "), las(false, ",")), Reading::las);
    }

    @Test
    void tablesGiveACleanResultOrACleanError() {
        String table = "Report\nWell,Top,Base,MD (m),INC,AZI,TWT,Name\n,m,m,,deg,deg,ms,\n"
                + "A,1,2,1.5,0,0,1,\"a, b\"\nA,2,3,2-3,1,<4,2,c\nB,1,2,3,1,4,n.d.,d\n";
        List<String> seeds = List.of(
                table,
                table.replace(',', ' '),
                table.replace(',', ';').replace('.', ','),
                "1 2 3 4\n5 6 7 8\n",
                "1\tA\n2\t0.5\n");
        Random contents = new Random(7);
        mutate(seeds, bytes -> Reading.table(Content.values()[contents.nextInt(Content.values().length)], bytes));
    }

    private static String las(boolean wrapped, String delimiter) {
        StringBuilder text = new StringBuilder("~V\nVERS. 3.0 :\nWRAP. " + (wrapped ? "YES" : "NO")
                + " :\n~W\nSTRT.M 0 :\nSTOP.M 9 :\nNULL. -999.25 :\n"
                + "WELL. Heron : name\nEKB.M 25 :\n~Tops_Definition\nTOPT.M :\nTOPN. : {S}\n~Tops | Tops_Definition\n1"
                + delimiter + "Marl\n"
                + "~C\nDEPT.M :\nGR.GAPI :\nZONE. :\nSP.MV :\n~A DEPT GR ZONE SP\n");
        for (int row = 0; row < 8; row++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%5.1f%s%6.2f%s\"z %d\"%s%7.2f\n",
                    row * 0.5,
                    wrapped ? "\n" : delimiter,
                    row * 21.5,
                    delimiter,
                    row,
                    delimiter,
                    -row * 30.0));
        }
        return text.toString();
    }

    private static void mutate(List<String> seeds, Function<byte[], Reading> reader) {
        Random random = new Random(7);
        int read = 0;
        for (int trial = 0; trial < MUTATIONS; trial++) {
            String text = mutated(seeds.get(trial % seeds.size()), random);
            try {
                reader.apply(text.getBytes(StandardCharsets.ISO_8859_1)).wells().forEach(MutationTest::assertWhole);
                read++;
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("mudlark");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Trial " + trial + " failed on:\n" + text, e);
            }
        }
        assertThat(read).as("files that were read, not refused").isGreaterThan(MUTATIONS / 5);
    }

    private static String mutated(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = 1 + random.nextInt(5); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(9)) {
                case 0, 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.setLength(Math.max(at, text.length() / 2));
                default -> text.insert(at, FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
            }
        }
        return text.toString();
    }

    private static void assertWhole(Well well) {
        for (CurveSet set : well.getCurveSets()) {
            int rows = set.getIndex().getValues().size();
            assertThat(set.getCurves())
                    .allMatch(curve -> curve.getValues().size() == rows
                            && curve.getValues().present().allMatch(Double::isFinite));
        }
        if (!well.getCurveSets().isEmpty()) {
            assertThat(Reading.written(new CsvExporter(), well)).startsWith("WELL,");
            assertThat(Reading.las(Reading.written(new LasWriter(), well)).set().getCurves())
                    .hasSameSizeAs(well.getCurveSets().get(0).getCurves());
        }
    }
}
