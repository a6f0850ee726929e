package org.mudlark.methods.internal.seismic.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.Freshness;
import org.mudlark.core.run.History;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Sources;
import org.mudlark.core.run.Staleness;
import org.mudlark.core.seismic.HorizonReader;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.methods.internal.seismic.training.ErrorLogs;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Run;

/** Sums of a window by hand, and a map of the synthetic survey from a project. */
class MapTest {

    private static final SyntheticSurvey SURVEY = new SyntheticSurvey(3);
    private static final TimeAxis AXIS = new TimeAxis(0, 4, 100);

    @TempDir
    static Path folder;

    private static OpenProject project;
    private static Outcome training;
    private static Run trained;

    @BeforeAll
    static void train() {
        SURVEY.write(folder.resolve("survey.sgy"));
        Outputs outputs = new Outputs(List.of(), Warnings.IGNORED);
        outputs.addTable(folder, SURVEY.horizons());
        project = OpenProject.create();
        project.project().getWells().addAll(SURVEY.wells().subList(0, 3));
        training = new Runner(project.project())
                .run(
                        Request.of(
                                "train-seismic",
                                Arguments.NONE
                                        .with(
                                                "volume",
                                                folder.resolve("survey.sgy").toString())
                                        .with("target", "PHIE")
                                        .with("members", "2")
                                        .with("attributes", "amplitude,integral")
                                        .with(
                                                "horizon",
                                                "TOP=" + outputs.write().get(0))
                                        .with("window", "TOP-40:TOP+80")),
                        Progress.NONE);
        trained = project.add(training, "porosity");
    }

    /** The window runs from 7 to 22 ms, so its samples at 8, 12, 16 and 20 ms stand for 3, 4, 4 and 4 ms of it. */
    private static MapCell cell(double... errors) {
        SeismicModel model = training.model().orElseThrow().payload(SeismicModel.class);
        TraceWindow window = TraceWindow.parse("7:22", name -> Optional.empty());
        return new WindowEstimator(
                        new ErrorLogs(List.of(errors)),
                        model,
                        List.of(),
                        AXIS,
                        0.8,
                        Optional.of(new CutOff(0.15, false)))
                .estimate(
                        new Trace(1, 1, 0, 0, new float[0], false, new byte[0]),
                        window.at(new Bin(1, 1), AXIS).orElseThrow(),
                        new float[] {0.1f, 0.1f, 0.2f, 0.2f},
                        new float[] {0.02f, 0.02f, 0.02f, 0.02f},
                        new float[] {1, 1, 1, 1});
    }

    @Test
    void errorsThatGoTogetherDoNotAverageOut() {
        MapCell together = cell(1);
        MapCell alternating = cell(1, -1);
        assertThat(together.get(Value.MEAN)).isCloseTo(2.3f / 15, within(1e-7f));
        assertThat(together.get(Value.SD)).isEqualTo(0.02f);
        assertThat(alternating.get(Value.SD))
                .as("no less than of four independent errors")
                .isEqualTo(0.01f);
        assertThat(alternating.get(Value.UPPER)).isCloseTo(2.3f / 15 + 0.012816f, within(1e-5f));
        assertThat(alternating.get(Value.PROBABILITY))
                .as("a third of a deviation above")
                .isCloseTo(0.6306f, within(1e-3f));
        // With the error the values are 0.12, 0.12, 0.22 and 0.22, which pass 0.15 at 13.2 ms.
        assertThat(together.get(Value.THICKNESS)).isCloseTo(22 - 13.2f, within(1e-5f));
    }

    @Test
    void theTableTheGridAndTheVolumesAgree() throws IOException {
        Path out = folder.resolve("out");
        Arguments window = Arguments.NONE.with("window", "TOP:TOP+40").with("inlines", "1043:1048");
        predict(window.with("cut-off", "0.15").with("below", "true"), out);
        Map<Bin, String[]> rows = Files.readAllLines(out.resolve("tables/map.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .collect(Collectors.toMap(
                        row -> new Bin(Integer.parseInt(row[0]), Integer.parseInt(row[1])), row -> row));
        assertThat(rows).hasSize(6 * 60);
        assertThat(rows.get(new Bin(1048, 2060))[6])
                .as("the corner without picks")
                .isEmpty();
        assertThat(Double.parseDouble(rows.get(new Bin(1044, 2010))[4]))
                .as("between picks")
                .isCloseTo(SURVEY.time(SyntheticSurvey.Marker.TOP, 1044, 2010), within(0.2));

        Horizon grid = Registry.installed()
                .readers(HorizonReader.class)
                .get(0)
                .read(out.resolve("maps/top.zmap"), Warnings.IGNORED)
                .get(0);
        SurveyMap map = SurveyMap.of(SURVEY);
        assertThat(IntStream.range(0, grid.getZ().size()))
                .hasSizeGreaterThan(250)
                .allSatisfy(i -> {
                    SurveyMap.Spot spot = map.spotAt(new SurveyMap.Point(
                                    grid.getX().get(i), grid.getY().get(i)))
                            .orElseThrow();
                    assertThat(grid.getZ().get(i))
                            .isCloseTo(
                                    SURVEY.time(SyntheticSurvey.Marker.TOP, (int) Math.round(spot.inline()), (int)
                                            Math.round(spot.crossline())),
                                    within(1.0));
                });
        try (Volume lower = Volumes.open(out.resolve("lower.sgy"), VolumeOptions.AUTOMATIC);
                Volume probability = Volumes.open(out.resolve("probability.sgy"), VolumeOptions.AUTOMATIC)) {
            for (int trace = 0; trace < 60; trace++) {
                float[] bounds = lower.read(trace).samples();
                float[] chances = probability.read(trace).samples();
                for (int i = 0; i < bounds.length; i++) {
                    assertThat(chances[i] > 0.1)
                            .as("%s, %s", chances[i], bounds[i])
                            .isEqualTo(chances[i] != 0 && bounds[i] < 0.15);
                }
            }
        }

        predict(Arguments.NONE.with("window", "1600:1620").with("inlines", "1043:1043"), out);
        assertThat(List.of("probability.sgy", "tables/map.csv", "maps/top.zmap", "map.cells"))
                .noneMatch(name -> Files.exists(out.resolve(name)));
    }

    private static void predict(Arguments options, Path out) {
        new Runner(project.project())
                .run(
                        Request.of(
                                        "predict-seismic",
                                        options.with("model", "porosity").with("volume", "survey"))
                                .into(out),
                        Progress.NONE);
    }

    @Test
    void aProjectKeepsTheHorizonOfARunWhichIsStaleWhenThatIsReplaced() throws IOException {
        assertThat(History.argumentsOf(trained).words("horizon")).containsExactly("TOP");
        assertThat(training.model().orElseThrow().card().provenance().lines().toString())
                .contains("TOP=horizons.csv");
        Path saved = folder.resolve("saved.mudlark");
        project.saveAs(saved);
        OpenProject again = OpenProject.open(saved);
        assertThat(new Staleness(again.project())
                        .of(trained.getNumber())
                        .orElseThrow()
                        .state())
                .isEqualTo(Freshness.State.FRESH);
        Path picks = Files.writeString(folder.resolve("top.csv"), "inline,xline,twt\n1001,2001,1700\n");
        again.add(Batch.read(Sources.of(List.of(picks)), Warnings.IGNORED, Progress.NONE), Warnings.IGNORED);
        assertThat(again.project().getHorizons()).hasSize(1);
        assertThat(new Staleness(again.project())
                        .of(trained.getNumber())
                        .orElseThrow()
                        .sentence())
                .contains("The horizon TOP has changed");
    }
}
