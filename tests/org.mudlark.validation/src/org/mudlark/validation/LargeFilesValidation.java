package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mudlark.cli.internal.Main;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellReader;
import org.mudlark.model.Warnings;

/** Synthetic logs of ten times the usual size, and files past the limits under a small heap. Times are printed, not asserted. */
class LargeFilesValidation {
    private static final int USUAL_ROWS = 20_000;
    private static final int CURVES = 15;
    private static final String SMALL_HEADER = "~C\nDEPT.M :\nGR.GAPI :\n~A\n";

    @TempDir
    Path folder;

    private record Cost(double megabytes, double seconds, double allocated) {}

    @ParameterizedTest
    @ValueSource(strings = {"las", "csv"})
    void memoryGrowsNoFasterThanTheFile(String format) throws IOException {
        Cost large = cost(logs(format, 10 * USUAL_ROWS));
        Cost usual = cost(logs(format, USUAL_ROWS));
        for (Cost cost : new Cost[] {usual, large}) {
            Mudlark.report(
                    "Reading %.1f MB of %s: %.3f s of CPU, %.0f MB/s, %.0f MB allocated",
                    cost.megabytes(), format, cost.seconds(), cost.megabytes() / cost.seconds(), cost.allocated());
        }
        assertThat(large.allocated() / usual.allocated()).isLessThan(14);
    }

    private Path logs(String format, int rows) throws IOException {
        boolean las = format.equals("las");
        StringBuilder text = new StringBuilder(las ? "~C\nDEPT.M :\n" : "DEPT");
        text.append(IntStream.range(1, CURVES)
                .mapToObj(i -> las ? "C" + i + ". :\n" : ",C" + i)
                .collect(Collectors.joining()));
        text.append(las ? "~A\n" : "\n");
        Random random = new Random(7);
        for (int row = 0; row < rows; row++) {
            text.append(row).append(".5");
            for (int curve = 1; curve < CURVES; curve++) {
                text.append(las ? "  " : ",")
                        .append(random.nextInt(200))
                        .append('.')
                        .append(random.nextInt(1000, 10_000));
            }
            text.append('\n');
        }
        return Files.writeString(folder.resolve(rows + "." + format), text);
    }

    /** The best of a few readings, by which time the code is compiled. */
    private static Cost cost(Path file) throws IOException {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        WellReader reader = Registry.installed().reader(WellReader.class, file);
        long time = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 5; attempt++) {
            long startTime = thread.getCurrentThreadCpuTime();
            long startBytes = thread.getCurrentThreadAllocatedBytes();
            reader.read(file, Content.LOGS, ReadOptions.DETECT, Warnings.IGNORED);
            time = Math.min(time, thread.getCurrentThreadCpuTime() - startTime);
            bytes = Math.min(bytes, thread.getCurrentThreadAllocatedBytes() - startBytes);
        }
        return new Cost(Files.size(file) / 1e6, time / 1e9, bytes / 1e6);
    }

    @Test
    void aFilePastALimitIsRefusedUnderASmallHeap() throws IOException, InterruptedException {
        assertThat(infoUnderSmallHeap(25)).contains("past the limit of 20,000,000 lines");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws IOException, InterruptedException {
        assertThat(infoUnderSmallHeap(19))
                .contains("Out of memory", "MUDLARK_HEAP")
                .doesNotContain("\tat ");
    }

    private String infoUnderSmallHeap(int millionRows) throws IOException, InterruptedException {
        Path file = folder.resolve("large.las.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(SMALL_HEADER.getBytes(StandardCharsets.US_ASCII));
            byte[] rows = "1 2\n".repeat(1_000_000).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < millionRows; i++) {
                out.write(rows);
            }
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "info",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(1);
        return output;
    }
}
