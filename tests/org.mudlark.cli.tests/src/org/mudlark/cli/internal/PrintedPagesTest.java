package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a printed log and a report say of their wells. */
class PrintedPagesTest {

    @TempDir
    Path folder;

    @Test
    void aLogToScaleHasItsWellsHeaderAndTheParametersOfEachZone() throws IOException {
        Path project = folder.resolve("p.mudlark");
        Path las = Typed.well(folder.resolve("a.las"), "A");
        Files.writeString(las, Files.readString(las).replace("~C", "FLD. North <Bank> :\nEKB.m 25 :\n~C"));
        Typed.successfully(
                "import",
                project,
                las,
                "--tops",
                Files.writeString(folder.resolve("t.csv"), "WELL,DEPTH,NAME\nA,1030,Sand\n"));
        Typed.successfully("parameters", project, "--set", "rw=0.05");
        Typed.successfully("parameters", project, "--zone", "Sand", "--set", "rw=0.021");
        Typed.successfully("evaluate", project, "--record", "--m", "1.9");

        assertThat(printed(project, "gr,SW"))
                .contains("North &lt;Bank&gt;", "25 m above sea level", "m = 1.9", "rw = 0.05 ohm.m")
                .containsPattern("(?s)1029\\.[78] to 1059\\.[78] m MD.{1,300}rw = 0.021 ohm.m")
                .doesNotContain("stale");
        assertThat(printed(project, "gr")).contains("North").doesNotContain("rw =");

        Typed.successfully("parameters", project, "--set", "rw=0.06");
        assertThat(printed(project, "SW"))
                .contains("rw = 0.05 ohm.m", "The parameter rw")
                .doesNotContain("0.06 ohm.m");
    }

    @Test
    void aReportNamesTheWellsThatItDoesNotDraw() throws IOException {
        for (String name : List.of("W-1", "W-2", "W-3", "W-4", "W-5", "W-6", "W-10", "W-1 B")) {
            Typed.well(folder.resolve("wells/" + name.length() + name + ".las"), name);
        }
        Path report = folder.resolve("r.html");

        for (String method : List.of("evaluate", "qc")) {
            Typed.successfully(method, folder.resolve("wells"), "--report", report);
            assertThat(report).content().contains("Only 6 of the 8 wells", "There is none for W-10 and W-1 B.");
        }
        Typed.successfully("qc", folder.resolve("wells"), "--only", "W-1,W-10", "--report", report);
        assertThat(report).content().doesNotContain("There is none for");
    }

    private String printed(Path project, String tracks) throws IOException {
        Path file = folder.resolve("log.svg");
        Typed.successfully("plot", project, "--tracks", tracks, "--scale", "1:500", "--width", "1400", "-o", file);
        return Files.readString(file);
    }
}
