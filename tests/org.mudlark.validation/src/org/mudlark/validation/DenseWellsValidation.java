package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.numerics.internal.Rowwise;

/** Whether real seismic adds to what 70 close wells say by themselves. */
class DenseWellsValidation {

    private static final int FILE_HEADER = 3600;
    private static final int TRACE_HEADER = 240;

    private final Path field = Mudlark.shared("data/dense-wells");

    @TempDir
    Path folder;

    @Test
    void theSeismicLowersTheErrorOfTheWellsAlone() {
        JsonNode summary = train("real seismic", field.resolve("survey.sgy"));
        assertThat(overWellsAlone(summary)).isLessThan(0.92);
        assertThat(summary.get("beats_baselines").asBoolean()).isTrue();
        assertThat(summary.get("coverage").asDouble()).isBetween(0.77, 0.84);
    }

    /** The traces keep their band and their layering, and only lose their places. */
    @Test
    void tracesFromOtherPlacesAddNothing() throws IOException {
        byte[] file = Files.readAllBytes(field.resolve("survey.sgy"));
        int size = TRACE_HEADER + Float.BYTES * ByteBuffer.wrap(file).getShort(3220);
        List<byte[]> traces = Arrays.asList(Rowwise.list(
                        (file.length - FILE_HEADER) / size,
                        i -> Arrays.copyOfRange(
                                file, FILE_HEADER + i * size + TRACE_HEADER, FILE_HEADER + (i + 1) * size))
                .toArray(byte[][]::new));
        Collections.shuffle(traces, new Random(1));
        for (int i = 0; i < traces.size(); i++) {
            System.arraycopy(traces.get(i), 0, file, FILE_HEADER + i * size + TRACE_HEADER, size - TRACE_HEADER);
        }
        JsonNode summary = train("shuffled traces", Files.write(folder.resolve("shuffled.sgy"), file), "--members", 2);
        assertThat(overWellsAlone(summary)).isBetween(0.98, 1.05);
        assertThat(summary.get("beats_baselines").asBoolean()).isFalse();
    }

    private JsonNode train(String name, Path volume, Object... options) {
        Object[] usual = {
            "train-seismic",
            volume,
            field.resolve("wells"),
            "--wells",
            field.resolve("positions.csv"),
            "--target",
            "AI_NORM",
            "-o",
            folder.resolve("model.mudnet"),
            "--json"
        };
        JsonNode summary = Mudlark.run(
                        Stream.of(usual, options).flatMap(Arrays::stream).toArray())
                .json();
        Mudlark.report(
                "Dense wells, %s: RMSE %.4f (cokriging alone %.4f), %.3f of the wells alone; %.0f%% in the 80%% interval; %s",
                name,
                summary.at("/hidden/rmse").asDouble(),
                summary.get("cokriging_rmse").asDouble(),
                overWellsAlone(summary),
                100 * summary.get("coverage").asDouble(),
                summary.get("baselines"));
        return summary;
    }

    private static double overWellsAlone(JsonNode summary) {
        return summary.at("/hidden/rmse").asDouble()
                / StreamSupport.stream(summary.get("baselines").spliterator(), false)
                        .filter(rival -> rival.get("name").asText().endsWith("wells"))
                        .mapToDouble(rival -> rival.get("rmse").asDouble())
                        .min()
                        .orElseThrow();
    }
}
