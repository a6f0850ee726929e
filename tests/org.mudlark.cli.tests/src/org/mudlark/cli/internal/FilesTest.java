package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands do with files and folders. */
class FilesTest {
    @TempDir
    Path folder;

    private Path wells;
    private Path first;

    @BeforeEach
    void writeWells() throws IOException {
        wells = folder.resolve("my wells");
        first = Typed.well(wells.resolve("a.las"), "15/9-19 A");
        Typed.well(wells.resolve("b.las"), "15/9-19 B");
    }

    @Test
    void aBadFileIsReportedAndTheRestAreProcessed() throws IOException {
        Files.write(wells.resolve("broken.las"), new byte[] {0, 1, 2});
        Typed typed = Typed.command("qc", wells, "-o", folder.resolve("out"), "--format", "csv");

        assertThat(typed.status()).isEqualTo(1);
        assertThat(typed.err()).contains("broken.las", "The rest were processed");
        assertThat(folder.resolve("out").toFile().list()).containsOnly("15_9-19_A.csv", "15_9-19_B.csv", "tables");
        assertThat(Files.readAllLines(folder.resolve("out/15_9-19_A.csv")))
                .hasSize(121)
                .first()
                .asString()
                .startsWith("WELL,DEPTH,");
        assertThat(folder.resolve("out/tables/run.json")).content().contains("\"method\": \"qc\"");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Typed.well(folder.resolve("C.las"), "C");
        String before = Files.readString(input);

        assertThat(Typed.command("qc", input, "-o", folder).err()).contains("will not be overwritten");
        assertThat(Typed.command("convert", input, folder.resolve("./C.las")).status())
                .isEqualTo(2);
        assertThat(Typed.command("qc", input, "--report", input).status()).isEqualTo(2);
        assertThat(input).hasContent(before);
    }

    @Test
    void infoTakesNoCurveForWhatItsUnitRulesOut() throws IOException {
        Path logs =
                Files.writeString(folder.resolve("old.csv"), "DEPTH (m),GRD (API),RHOB (g/cc)\n1,50,2.3\n2,60,2.4\n");
        assertThat(Typed.successfully("info", logs).out())
                .contains("bulk density")
                .doesNotContain("grain density");
    }

    @Test
    void depthKeepsItsUnitUnlessAsked() throws IOException {
        Typed.successfully("convert", first, folder.resolve("m.las.gz"));
        Typed.successfully("convert", first, folder.resolve("ft.las"), "--depth-in", "ft");

        assertThat(Typed.successfully("info", folder.resolve("m.las.gz"), "--json")
                        .json()
                        .at("/curves/0/min")
                        .asDouble())
                .isEqualTo(1000);
        assertThat(Typed.successfully("info", folder.resolve("ft.las"), "--json")
                        .json()
                        .at("/curves/0/min")
                        .asDouble())
                .isCloseTo(3280.84, within(0.01));
    }

    @Test
    void sideTablesMatchSpellingsAndReportTheRest() throws IOException {
        Path tops = Files.writeString(
                folder.resolve("tops.csv"), "Well,Depth (ft),Name\n15_9-19_A,3300,Hugin\n7/1-1,10,Ness\n");
        Path project = folder.resolve("p.mudlark");
        assertThat(Typed.successfully("import", project, wells, "--tops", tops).err())
                .contains("7/1-1", "match no well");

        Typed.successfully("export", project, "-o", folder.resolve("out"));
        assertThat(folder.resolve("out/tables/tops.csv")).content().contains("15/9-19 A,1005.84", "Hugin");
    }

    @Test
    void aSideTableAmongTheLogsIsNotTakenForAWell() throws IOException {
        Path core = Files.writeString(wells.resolve("15_9-19_A core.csv"), "DEPTH,TOC\n1010,2.5\n1020,3\n");

        assertThat(Typed.successfully("import", folder.resolve("a.mudlark"), wells)
                        .err())
                .contains("--samples");
        assertThat(Typed.successfully("import", folder.resolve("b.mudlark"), wells, "--samples", core)
                        .out())
                .contains("2 wells");
    }

    @Test
    void anExportedProjectImportsAsItWas() throws IOException {
        Path one = folder.resolve("one.mudlark");
        Typed.successfully(
                "import",
                one,
                wells,
                "--samples",
                Files.writeString(folder.resolve("s.csv"), "WELL,DEPTH,TOC (wt%)\n15/9-19 A,1010,2.5\n"),
                "--tops",
                Files.writeString(
                        folder.resolve("t.csv"), "WELL,DEPTH,GROUP,FORMATION\n15/9-19 A,1005,Vestland,Hugin\n"),
                "--labels",
                Files.writeString(folder.resolve("l.csv"), "WELL,TOP,BASE,FACIES\n15/9-19 B,1005,1009,sand\n"),
                "--wells",
                Files.writeString(folder.resolve("w.csv"), "WELL,X,Y,DATUM,WATER_DEPTH\n15/9-19 B,5,6,25,90\n"),
                "--deviation",
                Files.writeString(folder.resolve("d.csv"), "WELL,MD,INC,AZI\n15/9-19 B,0,0,0\n15/9-19 B,900,20,45\n"),
                "--time-depth",
                Files.writeString(folder.resolve("z.csv"), "WELL,MD,TWT (ms)\n15/9-19 B,500,480\n15/9-19 B,900,800\n"));
        Typed.successfully("export", one, "-o", folder.resolve("first"));

        List<String> tables = List.of("samples", "tops", "labels", "wells", "deviation", "time-depth");
        List<Object> again = new ArrayList<>(List.of("import", folder.resolve("two.mudlark"), folder.resolve("first")));
        tables.forEach(table -> again.addAll(List.of("--" + table, folder.resolve("first/tables/" + table + ".csv"))));
        Typed.successfully(again.toArray());
        Typed.successfully("export", folder.resolve("two.mudlark"), "-o", folder.resolve("second"));

        for (String table : tables) {
            assertThat(folder.resolve("second/tables/" + table + ".csv"))
                    .hasSameTextualContentAs(folder.resolve("first/tables/" + table + ".csv"));
        }
    }

    @Test
    void resultsDoNotDependOnLocaleOrThreads() throws IOException {
        Locale before = Locale.getDefault();
        List<byte[]> models = new ArrayList<>();
        try {
            for (String language : List.of("en-GB", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                Path model = folder.resolve("dt.mudnet");
                Typed.successfully(
                        "train-curve",
                        wells,
                        "--target",
                        "dt",
                        "--members",
                        2,
                        "--threads",
                        models.size() + 1,
                        "-o",
                        model);
                models.add(Files.readAllBytes(model));
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(models).allMatch(model -> Arrays.equals(model, models.get(0)));
    }
}
