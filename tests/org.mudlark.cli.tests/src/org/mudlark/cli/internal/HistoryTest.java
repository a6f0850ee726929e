package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.run.OpenProject;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;

class HistoryTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void importWells() throws IOException {
        project = folder.resolve("p.mudlark");
        Typed.successfully(
                "import", project, Typed.well(folder.resolve("a.las"), "A"), Typed.well(folder.resolve("b.las"), "B"));
    }

    @Test
    void aHistoryReplaysAfterItsFilesHaveGone() throws IOException {
        Path model = folder.resolve("sonic.mudnet");
        Typed.successfully(
                "train-curve", project, "--target", "DT", "--inputs", "GR", "--members", 2, "-o", model, "--record");
        Typed.successfully("predict", model, project);
        for (String file : List.of("sonic.mudnet", "a.las", "b.las")) {
            Files.delete(folder.resolve(file));
        }

        assertThat(Typed.successfully("history", project, "--json").json().findValuesAsText("method"))
                .containsExactly("import", "train-curve", "predict");
        assertThat(Typed.successfully("replay", project, "--json").json().findValuesAsText("finding"))
                .containsExactly("skipped", "same", "same");
    }

    @Test
    void replayNoticesACurveThatDiffers() {
        Typed.successfully("qc", project);
        OpenProject open = OpenProject.open(project);
        Curve computed = open.project()
                .getWells()
                .get(1)
                .getCurveSets()
                .get(1)
                .getCurves()
                .get(0);
        computed.setValues(Values.of(
                Arrays.stream(computed.getValues().toArray()).map(value -> 77).toArray()));
        open.save();

        Typed replay = Typed.command("replay", project);
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out()).contains("different", computed.getName() + " in B");
    }

    @Test
    void aProjectIsLeftAloneWhenTheResultsGoElsewhere() throws IOException {
        byte[] before = Files.readAllBytes(project);
        assertThat(Typed.successfully("qc", project, "-o", folder.resolve("out"))
                        .err())
                .contains("--record");
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void importingAFileTwiceAddsItOnce() {
        assertThat(Typed.successfully("import", project, folder.resolve("a.las"))
                        .err())
                .contains("not added again");
        assertThat(OpenProject.open(project).project().getWells().get(0).getCurveSets())
                .hasSize(1);
    }
}
