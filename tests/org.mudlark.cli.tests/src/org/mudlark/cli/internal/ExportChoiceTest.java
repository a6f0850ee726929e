package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports of some wells, curves and depths, and at another step. */
class ExportChoiceTest {

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void importTwoWells() throws IOException {
        project = folder.resolve("p.mudlark");
        // RHOB has a null at 1002 m and, like the others, a gap from 1004 to 1010 m.
        Path a = las(
                "a.las",
                "A",
                "DEPT.m :\nGR.gAPI :\nRHOB.g/cc :\nFACIES. :",
                "1000 10.5 2.0 1\n1001 20.5 2.2 1\n1002 40.5 -999.25 3\n1003 60.5 2.4 3\n"
                        + "1004 60.5 2.4 3\n1010 90.5 2.6 2\n1011 92.5 2.6 2");
        Path fine = las("fine.las", "A", "DEPT.m :\nPEF.b/e :", "1000.1 1.1\n1000.4 1.4\n1000.7 1.7\n1001.0 2.0");
        Path b = las("b.las", "B", "DEPT.ft :\nGR.gAPI :", "3000 5.5\n3001 6.5\n3002 7.5");
        Path tops = Files.writeString(folder.resolve("tops.csv"), "WELL,DEPTH (m),NAME\nA,1001,Sand\nA,1003,Shale\n");
        Typed.successfully("import", project, a, fine, b, "--tops", tops);
    }

    @Test
    void onlyTheChosenCurvesAndDepthsAreWritten() throws IOException {
        assertThat(exported("A", "--only", "A", "--curves", "rhob,FACIES", "--depths", "1001:1003"))
                .containsExactly("RHOB,FACIES", "1001,2.2,1", "1002,,3", "1003,2.4,3");
        assertThat(folder.resolve("out/B.csv")).doesNotExist();
        assertThat(exported("A", "--curves", "GR", "--zone", "sand")).containsExactly("GR", "1001,20.5", "1002,40.5");
    }

    @Test
    void aStepJoinsTheLogsAndNeitherBlendsClassesNorBridgesAGap() throws IOException {
        List<String> rows = exported("A", "--only", "A", "--step", "0.25");

        assertThat(rows)
                .startsWith("GR,RHOB,FACIES,PEF")
                .contains("1000.25,13,2.05,1,1.25", "1001.75,35.5,,3,", "1007,,,,", "1010.5,91.5,2.6,2,")
                .hasSize(1 + 45);
    }

    @Test
    void depthsInSeveralUnitsNeedOneToBeNamed() throws IOException {
        assertThat(refusal("--step", "0.5")).contains("different units", "--depth-in");
        // 3,000 to 3,002 ft is 914.4 to 915.0096 m.
        assertThat(exported("B", "--step", "0.5", "--depth-in", "m"))
                .map(row -> row.split(",")[0])
                .containsExactly("GR", "914.5", "915");
    }

    @Test
    void whatIsNotThereIsNamed() {
        assertThat(refusal("--curves", "GR,SONIC")).contains("a curve SONIC");
        assertThat(refusal("--zone", "Chalk")).contains("a zone Chalk");
        assertThat(refusal("--only", "A", "--depths", "1:2")).contains("at those depths");
        assertThat(refusal("--run", "1", "--step", "1")).contains("--curves SW@1");
        assertThat(export("--curves", "RHOB").err()).contains("no RHOB to write");
    }

    private Path las(String file, String well, String curves, String rows) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "~V\nVERS. 2.0 :\n~W\nNULL. -999.25 :\nWELL. " + well + " :\n~C\n" + curves + "\n~A\n" + rows + "\n");
    }

    private Typed export(String... options) {
        return Typed.command(Stream.concat(
                        Stream.of("export", project, "-o", folder.resolve("out"), "--format", "csv"),
                        Stream.of(options))
                .toArray());
    }

    private String refusal(String... options) {
        Typed typed = export(options);
        assertThat(typed.status()).isNotZero();
        return typed.err().replaceAll("\\s+", " ");
    }

    /** The curves' names, and then the rows from the depth on. */
    private List<String> exported(String well, String... options) throws IOException {
        Typed typed = export(options);
        assertThat(typed.status()).as(typed.err()).isZero();
        return Files.readAllLines(folder.resolve("out/" + well + ".csv")).stream()
                .map(line -> line.replaceFirst("^" + well + ",|^WELL,[^,]*,", ""))
                .toList();
    }
}
