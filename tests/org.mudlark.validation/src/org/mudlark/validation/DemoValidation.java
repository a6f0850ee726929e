package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.demo.Demo;
import org.mudlark.core.run.OpenProject;

/** The demonstration, and the commands that it suggests. */
class DemoValidation {
    @TempDir
    Path folder;

    @Test
    void runsEveryPapersMethodAndRecordsIt() {
        Demo demo = Demo.run(folder, Demo.Effort.QUICK, 2, Progress.NONE);
        assertThat(OpenProject.open(demo.project()).project().getHistory())
                .extracting(run -> run.getMethod())
                .contains(
                        "train-mudstone",
                        "minerals",
                        "train-facies",
                        "pickett",
                        "train-seismic",
                        "predict-seismic",
                        "seal",
                        "passey",
                        "train-curve");
        assertThat(demo.outcomes())
                .allSatisfy(outcome -> assertThat(outcome.result().figures())
                        .as(outcome.declaration().id())
                        .isNotEmpty());
        for (String suggestion :
                demo.suggestions().subList(1, demo.suggestions().size())) {
            Mudlark.run(Stream.of(suggestion.split(" ")).skip(1).toArray());
        }
        assertThat(folder.resolve("predictions/M-8.las")).isNotEmptyFile();
    }
}
