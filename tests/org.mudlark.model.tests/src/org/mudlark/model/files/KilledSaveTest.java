package org.mudlark.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Project;
import org.mudlark.model.wells.Wells;

/** Real processes, killed or racing while they save. */
@Timeout(300)
class KilledSaveTest {
    private static final int ROWS = 150_000;
    private static final int KILLS = 6;

    @TempDir
    Path folder;

    /** Saves without end. The name of the well is the seed of its curve. */
    static final class EndlessSaver {
        private EndlessSaver() {}

        public static void main(String[] args) {
            ProjectFile file = new ProjectFile(Path.of(args[0]));
            for (long seed = 1; seed < 10_000; seed++) {
                file.overwrite(Projects.of(String.valueOf(seed), Projects.noise(seed, ROWS)));
            }
        }
    }

    /** Adds five tops, one save at a time, and starts again from the file whenever a save is refused. */
    static final class TopAdder {
        private TopAdder() {}

        public static void main(String[] args) {
            int added = 0;
            for (int attempt = 0; added < 5 && attempt < 1000; attempt++) {
                try {
                    ProjectFile file = new ProjectFile(Path.of(args[0]));
                    Project project = file.read();
                    project.getWells().get(0).getTops().add(Wells.top(args[1] + added, "", added));
                    file.save(project);
                    added++;
                } catch (BadInputException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    @Test
    void theProjectOpensAfterEveryKill() throws Exception {
        Path path = folder.resolve("p.mudlark");
        new ProjectFile(path).save(Projects.of("0", Projects.noise(0, ROWS)));
        for (int kill = 0; kill < KILLS; kill++) {
            Set<Path> leftEarlier = partFiles();
            Process saver = start(EndlessSaver.class, path.toString());
            long killAt = kill * 200_000L;
            while (partFiles().stream()
                    .noneMatch(
                            part -> !leftEarlier.contains(part) && part.toFile().length() >= killAt)) {
                assertThat(saver.isAlive()).isTrue();
                Thread.sleep(1);
            }
            saver.destroyForcibly().waitFor();

            Project project = new ProjectFile(path).read();
            long seed = Long.parseLong(project.getWells().get(0).getName());
            assertThat(Arrays.equals(Projects.curveOf(project).getValues().toArray(), Projects.noise(seed, ROWS)))
                    .isTrue();
        }
        assertThat(partFiles()).as("saves that were cut short").isNotEmpty();
    }

    @Test
    void twoProcessesLoseNoneOfEachOthersChanges() throws Exception {
        Path path = folder.resolve("p.mudlark");
        new ProjectFile(path).save(Projects.of("A", Projects.noise(0, 1000)));
        Process one = start(TopAdder.class, path.toString(), "one");
        Process other = start(TopAdder.class, path.toString(), "other");

        assertThat(List.of(one.waitFor(), other.waitFor())).containsOnly(0);
        assertThat(new ProjectFile(path).read().getWells().get(0).getTops()).hasSize(10);
    }

    private Set<Path> partFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".part")).collect(Collectors.toSet());
        }
    }

    private static Process start(Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
