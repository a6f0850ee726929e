package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Draws real wells in every format. The pictures are left in target/figures, to be looked at. */
class FiguresValidation {

    private static final Path FIGURES = Path.of("target", "figures");

    @Test
    void aNorthSeaWellWithAllItsTops() throws IOException {
        for (String format : List.of("png", "svg", "pdf")) {
            Mudlark.run(
                    "plot",
                    Mudlark.shared("data/force2020/wells/16-11-1_ST3.las.gz"),
                    "--tops",
                    Mudlark.shared("data/force2020/tops.csv"),
                    "-o",
                    FIGURES.resolve("16-11-1." + format));
            Mudlark.report("16/11-1 ST3 as %s: %,d bytes", format, Files.size(FIGURES.resolve("16-11-1." + format)));
        }
        assertThat(FIGURES.resolve("16-11-1.svg"))
                .content()
                .contains(
                        ">GR<",
                        ">RDEP<",
                        ">RHOB<",
                        ">NPHI<",
                        ">DTC<",
                        ">Ekofisk Fm.<",
                        ">Tor Fm.<",
                        ">Hod Fm.<",
                        ">ZECHSTEIN GP.<",
                        ">Halite<");
    }

    @Test
    void anInterpretedWellWithItsCore() {
        Mudlark.run(
                "plot",
                Mudlark.shared("data/volve/15-9-19-A.las"),
                "--samples",
                Mudlark.shared("data/volve/15_9-19A-CORE.csv"),
                "--depths",
                "3800:4020",
                "--scale",
                "1:500",
                "-o",
                FIGURES.resolve("15-9-19-A.svg"));
        assertThat(FIGURES.resolve("15-9-19-A.svg"))
                .content()
                .contains(">PHIF<", ">SW<", ">KLOGH<", ">Samples<", "1:500<");
    }
}
