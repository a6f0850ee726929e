package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code tie} with its defaults, on every real well that has seismic. */
class TieValidation {
    @TempDir
    Path folder;

    /** The reference data's own tie is 0.84, with a Ricker wavelet at +8 ms. */
    @Test
    void torosaTiesAndItsTableNeedsNoFurtherShift() {
        Path torosa = Mudlark.shared("data/poseidon/torosa1");
        Path trace = torosa.resolve("Torosa1_seismic_alongwell_0_0.sgy");
        Path logs = torosa.resolve("Torosa1_TZV_DEPTH_CS_CALIBRATED_LOGS.LAS");
        JsonNode well = tie(trace, logs);
        assertThat(well.get("correlation").asDouble()).isGreaterThan(0.87);
        assertThat(well.get("shift_ms").asDouble()).isCloseTo(8, within(1.5));
        assertThat(well.get("chance_correlation").asDouble()).isBetween(0.45, 0.57);

        Path table = folder.resolve("out/tables/time-depth.csv");
        JsonNode again = Mudlark.run("tie", trace, logs, "--time-depth", table, "-o", folder.resolve("again"), "--json")
                .json()
                .at("/wells/0");
        assertThat(again.get("shift_ms").asDouble()).isCloseTo(0, within(1.1));
        assertThat(again.get("start_correlation").asDouble()).isGreaterThan(0.85);
    }

    @Test
    void boreasTiesFromOneWayTimes() {
        Path boreas = Mudlark.shared("data/poseidon/boreas1");
        JsonNode well = tie(
                boreas.resolve("Boreas1_seismic_alongwell_0_0.sgy"),
                boreas.resolve("Boreas1Decim.las"),
                "--time-depth",
                boreas.resolve("Boreas1_vel.txt"),
                "--deviation",
                boreas.resolve("Boreas1_dev.txt"));
        assertThat(well.get("correlation").asDouble()).isGreaterThan(0.55);
        assertThat(well.get("beats_chance").asBoolean()).isTrue();
    }

    @Test
    void penobscotTiesFromItsSonicAlone() throws IOException {
        Path penobscot = Mudlark.shared("data/penobscot");
        JsonNode well = tie(
                penobscot.resolve("penobscot_xl1155.sgy"),
                penobscot.resolve("L-30.las"),
                "--wells",
                position("PENOBSCOT L-30,1190,1155"));
        assertThat(well.get("times_from").asText()).isEqualTo("sonic");
        assertThat(well.get("correlation").asDouble()).isGreaterThan(0.63);
        assertThat(well.get("chance_correlation").asDouble()).isLessThan(0.37);
    }

    @Test
    void f021TiesNoBetterThanChanceAndKeepsItsTimes() throws IOException {
        Path f3 = Mudlark.shared("data/f3");
        JsonNode well = tie(
                f3.resolve("inline362.sgy"),
                f3.resolve("Lasfiles/F02-1_logs.las"),
                "--time-depth",
                f3.resolve("Checkshot/F02-1_TD.txt"),
                "--wells",
                position("F02-1,362,336"));
        assertThat(well.get("applied").asBoolean()).isFalse();
        assertThat(folder.resolve("out/F02-1.las")).doesNotExist();
    }

    private Path position(String row) throws IOException {
        return Files.writeString(folder.resolve("wells.csv"), "WELL,INLINE,CROSSLINE\n" + row + "\n");
    }

    private JsonNode tie(Object... inputs) {
        JsonNode summary = Mudlark.run(
                        Stream.of(new Object[] {"tie"}, inputs, new Object[] {"-o", folder.resolve("out"), "--json"})
                                .flatMap(Stream::of)
                                .toArray())
                .json();
        Mudlark.report("%s", summary.get("verdict").asText());
        return summary.at("/wells/0");
    }
}
