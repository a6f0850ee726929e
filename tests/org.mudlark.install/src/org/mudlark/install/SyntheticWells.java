package org.mudlark.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Three small wells of alternating sand and shale, as wells/A.las, B.las and C.las. */
final class SyntheticWells {
    static final int ROWS = 200;

    private static final String HEADER = """
            ~Version
            VERS. 2.0 :
            WRAP. NO :
            ~Well
            STRT.M 2000.0 :
            STOP.M 2099.5 :
            STEP.M 0.5 :
            NULL. -999.25 :
            WELL. %s :
            ~Curve
            DEPT.M :
            GR.GAPI :
            DT.US/F :
            RHOB.G/CC :
            NPHI.V/V :
            RT.OHMM :
            ~ASCII
            """;

    private SyntheticWells() {}

    static void writeIn(Path home) throws IOException {
        Path folder = Files.createDirectories(home.resolve("wells"));
        for (char name = 'A'; name <= 'C'; name++) {
            var las = new StringBuilder(String.format(Locale.ROOT, HEADER, name));
            for (int row = 0; row < ROWS; row++) {
                double shale = 0.5 + 0.5 * Math.sin(row / 7.0 + name);
                las.append(String.format(
                        Locale.ROOT,
                        "%.1f %.2f %.2f %.3f %.3f %.2f%n",
                        2000 + row * 0.5,
                        25 + 100 * shale,
                        70 + 30 * shale,
                        2.3 + 0.2 * shale,
                        0.18 + 0.15 * shale,
                        8 - 6 * shale));
            }
            Files.writeString(folder.resolve(name + ".las"), las);
        }
    }
}
