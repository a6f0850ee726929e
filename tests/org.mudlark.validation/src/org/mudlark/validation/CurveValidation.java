package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code train-curve} on the Volve and FORCE wells, and the families among them. */
class CurveValidation {
    private static final Path VOLVE = Mudlark.shared("data/volve");

    @TempDir
    Path folder;

    @Test
    void sonicInHiddenWells() {
        Stream<Path> wells = Stream.of(
                        "15-9-19-A.las",
                        "15-9-19-BT2.las",
                        "15_9-F-11_A_merged.las",
                        "15_9-F-1_B_merged.las",
                        "15_9-F-12_merged.las")
                .map(VOLVE::resolve);
        JsonNode sonic = train(Stream.concat(wells, Stream.of("--target", "DT")));
        assertThat(sonic.get("hidden").asText()).isEqualTo("wells");
        assertThat(sonic.get("rmse").asDouble()).isLessThan(7.1);
        assertThat(sonic.get("coverage").asDouble()).isBetween(0.77, 0.82);
    }

    @Test
    void corePermeabilityInHiddenDepthBlocks() {
        JsonNode permeability = train(Stream.of(
                VOLVE.resolve("15-9-19-A.las"), "--samples", VOLVE.resolve("15_9-19A-CORE.csv"), "--target", "CKHG"));
        assertThat(permeability.get("unit").asText()).isEqualTo("decades");
        assertThat(permeability.get("rmse").asDouble()).isLessThan(0.94);
        assertThat(permeability.get("coverage").asDouble()).isBetween(0.81, 0.9);
    }

    /** The operator's interpretation, from the logs alone. */
    @ParameterizedTest
    @CsvSource({"VSH, 0.116", "PHIF, 0.0215", "SW, 0.096"})
    void interpretedCurvesInHiddenWells(String curve, double most) {
        Stream<Path> wells = Stream.of(
                        "-9-19-A",
                        "-9-19-BT2",
                        "_9-F-11_A_merged",
                        "_9-F-11_B_merged",
                        "_9-F-12_merged",
                        "_9-F-1_B_merged",
                        "_9-F-1_C_merged")
                .map(name -> VOLVE.resolve("15" + name + ".las"));
        JsonNode scores = train(Stream.concat(wells, Stream.of("--target", curve, "--members", 3)));
        assertThat(scores.get("rmse").asDouble()).isLessThan(most);
        assertThat(scores.get("coverage").asDouble()).isBetween(0.76, 0.84);
    }

    /** Every second well, from the second: those that had no part in choosing a setting. Mudlark 0.1.0 has 10.91. */
    @Test
    @EnabledIfSystemProperty(named = "mudlark.studies", matches = "true")
    void sonicInHiddenForceWells() throws IOException {
        JsonNode sonic = train(Stream.concat(WellTableText.oddForceWells().stream(), Stream.of("--target", "DTC")));
        assertThat(sonic.get("rmse").asDouble()).isLessThan(0.9 * 10.91);
        assertThat(sonic.get("coverage").asDouble()).isBetween(0.8, 0.84);
    }

    /** F-11 A and B share 1,282 values of their gamma ray. */
    @Test
    void sidetracksAreOneFamily() {
        JsonNode porosity = train(Stream.of(
                VOLVE.resolve("15_9-F-11_A_merged.las"),
                VOLVE.resolve("15_9-F-11_B_merged.las"),
                VOLVE.resolve("15_9-F-12_merged.las"),
                "--target",
                "PHIF",
                "--inputs",
                "RHOB",
                "--members",
                1));
        assertThat(porosity.get("wells").asInt()).isEqualTo(3);
        assertThat(porosity.get("independent_wells").asInt()).isEqualTo(2);
        assertThat(porosity.get("hidden").asText()).isEqualTo("depth_blocks");
    }

    private JsonNode train(Stream<Object> words) {
        Stream<Object> command = Stream.of("train-curve", "-o", folder.resolve("curve.mudnet"), "--json");
        JsonNode scores = Mudlark.run(Stream.concat(command, words).toArray())
                .json()
                .get("targets")
                .get(0);
        Mudlark.report(
                "%s, hiding %s: RMSE %.3f %s (the %s %.3f), %.0f%% inside the 80%% interval, %d values in %d wells",
                scores.get("name").asText(),
                scores.get("hidden").asText(),
                scores.get("rmse").asDouble(),
                scores.get("unit").asText(),
                scores.get("baselines").get(0).get("name").asText(),
                scores.get("baselines").get(0).get("rmse").asDouble(),
                100 * scores.get("coverage").asDouble(),
                scores.get("samples").asInt(),
                scores.get("wells").asInt());
        return scores;
    }
}
