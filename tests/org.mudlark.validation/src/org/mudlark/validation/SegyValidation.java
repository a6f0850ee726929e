package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public SEG-Y files against their expected values. */
class SegyValidation {

    /** Keys that tell how the expected values were found, rather than what they are. */
    private static final Set<String> REMARKS =
            Set.of("segyio_says", "segyio_strict_open", "values_from", "doubtful", "reason", "note");

    @Test
    void everyFileMatchesItsExpectedValues() throws IOException {
        Path folder = Mudlark.shared("formats/segy");
        JsonNode files =
                new ObjectMapper().readTree(folder.resolve("expected.json").toFile());
        List<String> faults = new ArrayList<>();
        for (Map.Entry<String, JsonNode> file : files.properties()) {
            compare(
                    file.getKey(),
                    file.getValue(),
                    Mudlark.run("info", folder.resolve(file.getKey()), "--json").json(),
                    faults);
        }
        Mudlark.report("SEG-Y: %d files, %d values that differ", files.size(), faults.size());
        assertThat(files).isNotEmpty();
        assertThat(faults).isEmpty();
    }

    @Test
    void gathersAreRefusedByTheMethods(@TempDir Path folder) {
        Mudlark run = Mudlark.attempt(
                "train-seismic",
                Mudlark.shared("formats/segy/segyio/small-ps.sgy"),
                Mudlark.shared("data/f3/pseudo_well_logs.csv"),
                "--target",
                "AI",
                "-o",
                folder.resolve("m.mudnet"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("pre-stack");
    }

    private static void compare(String path, JsonNode expected, JsonNode actual, List<String> faults) {
        if (expected.isObject()) {
            expected.properties().stream()
                    .filter(entry -> !REMARKS.contains(entry.getKey()))
                    .forEach(entry -> compare(
                            path + " " + entry.getKey(), entry.getValue(), actual.path(entry.getKey()), faults));
            return;
        }
        boolean same = expected.isNumber() && actual.isNumber()
                ? Math.abs(expected.asDouble() - actual.asDouble()) <= 1e-7 * Math.abs(expected.asDouble())
                : expected.equals(actual);
        if (!same) {
            faults.add(path + " is " + actual + ", not " + expected);
        }
    }
}
