package org.mudlark.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Replay;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;

/** Files of each released format version, made from the synthetic field. They must never be written again. */
class FormatVersionsTest {
    @TempDir
    Path folder;

    @Test
    void aProjectOfVersionOneOpensWhole() throws IOException {
        Project project = OpenProject.open(copyOf("version1/field.mudlark")).project();
        Well well = project.getWells().get(0);

        assertThat(well.getName()).isEqualTo("M-8");
        assertThat(well.getCurveSets().get(0).getIndex().getValues().toArray())
                .hasSize(40)
                .startsWith(1790)
                .endsWith(1829);
        assertThat(well.getSamples().get(0).getMeasurements().get(0).getValue()).isEqualTo(6.5);
        assertThat(well.getTops().get(0).getName()).isEqualTo("Source Rock");
        assertThat(well.getLabels().get(0).getLabel()).isEqualTo("mudstone");
        assertThat(well.getDeviation().getInclination().toArray()).containsExactly(0, 10);
        assertThat(well.getTimeDepth().getTwoWayTime().toArray()).containsExactly(1500, 1640);
        assertThat(project.getSurveys())
                .extracting(Survey::getPath)
                .containsExactly(folder.resolve("seismic/survey.sgy").toString());
        assertThat(project.getModels())
                .extracting(StoredModel::getMethod)
                .containsExactly("train-mudstone", "train-facies", "train-curve");
    }

    @Test
    void itsModelsStillPredictWhatTheyDid() throws IOException {
        Project project = OpenProject.open(copyOf("version1/field.mudlark")).project();
        List<CurveSet> stored = project.getWells().get(0).getCurveSets().stream()
                .filter(CurveSet::isDerived)
                .toList();

        assertThat(stored).hasSize(3);
        for (CurveSet set : stored) {
            Run run = project.getHistory().get(set.getRun() - 1);
            Result.WellCurves again = Replay.again(project, run, 1, Progress.NONE)
                    .result()
                    .curves()
                    .get(0);
            assertThat(set.getCurves())
                    .filteredOn(curve -> curve.getName().matches(".*_(PRED|LO|HI|PROB)"))
                    .isNotEmpty()
                    .allSatisfy(curve -> assertThat(again.curve(curve.getName())
                                    .orElseThrow()
                                    .getValues()
                                    .toArray())
                            .as(curve.getName())
                            .containsExactly(curve.getValues().toArray(), within(1e-2)));
        }
    }

    @Test
    void aSeismicModelOfVersionOneOpensAndApplies() throws IOException {
        Path model = copyOf("version1/seismic.mudnet");
        assertThat(TrainedModel.read(model).figures()).isNotEmpty();
        assertThat(TrainedModel.read(model).card().wells()).containsExactly("S-01", "S-02", "S-03", "S-04");

        Typed.successfully("synthetic-field", "-o", folder, "--step", 1);
        Typed.successfully(
                "predict-seismic",
                model,
                folder.resolve("seismic/survey.sgy"),
                "-o",
                folder.resolve("out"),
                "--window",
                "1600:1800");
        assertThat(Typed.successfully("info", folder.resolve("out/mean.sgy"), "--json")
                        .json()
                        .at("/amplitude/mean")
                        .asDouble())
                .as("mean porosity")
                .isBetween(0.05, 0.3);
    }

    private Path copyOf(String resource) throws IOException {
        Path copy = folder.resolve(Path.of(resource).getFileName());
        try (InputStream in = FormatVersionsTest.class.getResourceAsStream(resource)) {
            Files.copy(in, copy);
        }
        return copy;
    }
}
