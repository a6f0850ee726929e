package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.model.Values;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;

/** Public tables and workbooks, imported as they are. The counts and the last depths were read off the files. */
class TablesValidation {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formats/las/tables/15_9-19.csv                          | logs       |        |  4101 | 4124.8583
            formats/las/tables/L0509WellData.csv                    | logs       |        |  1921 | 4801.8
            formats/las/tables/lasio_example.xlsx                   | logs       |        |     3 | 1669.75
            formats/las/tables/lasio_units-brackets.csv             | logs       |        |     3 | 1669.75
            formats/las/tables/lasio_units-line.csv                 | logs       |        |     3 | 1669.75
            formats/las/tables/lasio_units-none.csv                 | logs       |        |     3 | 1669.75
            formats/las/tables/lasio_units-parentheses.csv          | logs       |        |     3 | 1669.75
            formats/las/tables/15_9-19A-CORE.csv                    | samples    |        |   728 | 3999.95
            formats/las/tables/15_9_19_SR_TOPS_NPD.csv              | tops       |        |    23 | 4340
            formats/las/tables/L07-01_Stratigraphy_Data.csv         | tops       | L07-01 |    41 | 3870.5
            formats/las/tables/P-129_deviation_survey.csv           | deviation  |        |    45 | 1872
            formats/las/tables/P-130_deviation_survey.csv           | deviation  |        |   163 | 2579.3
            formats/las/tables/P-135_deviation_survey.xlsx          | deviation  | P-135  |    19 | 936
            formats/las/tables/P11-A-02_SURV.csv                    | deviation  |        |    91 | 2691
            formats/las/tables/Well_1515_directional.csv            | deviation  |        |    83 | 4800
            formats/las/tables/colorado_400844163_directional.csv   | deviation  |        |   175 | 15993.823
            data/shale-well/original/log.xlsx                       | logs       |        | 17603 | 3092.6532
            data/shale-well/original/gri.xlsx                       | samples    |        |    40 | 3060.27
            data/shale-well/original/sra.xls                        | samples    |        |    68 | 3052.5
            data/shale-well/original/xrd.xls                        | samples    |        |    51 | 3057.89
            data/poseidon/boreas1/Boreas1_dev.txt                   | deviation  |        |   134 | 5210
            data/poseidon/boreas1/Boreas1_vel.txt                   | time-depth |        |   209 | 5114
            data/penobscot/tops.txt                                 | tops       |        |     9 | 3964.534
            """)
    void importsATable(String file, String content, String wellName, int rows, double lastDepth) throws IOException {
        Path project = folder.resolve("tables.mudlark");
        if (content.equals("logs")) {
            Mudlark.run("import", project, Mudlark.shared(file));
        } else {
            Path logs = Files.writeString(
                    folder.resolve("logs.csv"), "WELL,DEPTH (m),GR\n" + Objects.toString(wellName, "A") + ",0,50\n");
            Mudlark.run("import", project, logs, "--" + content, Mudlark.shared(file));
        }
        Well well = wellsOf(project).get(0);
        Values depths = switch (content) {
            case "logs" -> well.getCurveSets().get(0).getIndex().getValues();
            case "samples" ->
                Values.of(well.getSamples().stream().mapToDouble(Sample::getTop).toArray());
            case "tops" ->
                Values.of(well.getTops().stream()
                        .filter(top -> !top.getName().isEmpty())
                        .mapToDouble(Top::getDepth)
                        .toArray());
            case "deviation" -> well.getDeviation().getDepth();
            default -> well.getTimeDepth().getDepth();
        };
        assertThat(depths.size()).isEqualTo(rows);
        assertThat(depths.get(rows - 1)).isCloseTo(lastDepth, within(1e-9));
    }

    @Test
    void infoDescribesEveryTable() throws IOException {
        try (Stream<Path> tables = Files.list(Mudlark.shared("formats/las/tables"))) {
            List<Path> files = tables.toList();
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Mudlark.run("info", file, "--json")
                                    .json()
                                    .path("rows")
                                    .asInt())
                            .isPositive());
            Mudlark.report("Tables: %d of %1$d read", files.size());
        }
    }

    @Test
    void foldersOfSideFilesWithoutHeadersReachTheirWells() {
        Path project = folder.resolve("f3.mudlark");
        Path f3 = Mudlark.shared("data/f3");
        Mudlark.run(
                "import",
                project,
                f3.resolve("Lasfiles"),
                "--tops",
                f3.resolve("Tops"),
                "--deviation",
                f3.resolve("Track"),
                "--time-depth",
                f3.resolve("Checkshot"));
        List<Well> wells = wellsOf(project);
        assertThat(wells)
                .hasSize(4)
                .allMatch(well -> well.getDeviation() != null
                        && well.getTimeDepth() != null
                        && !well.getTops().isEmpty());
        assertThat(wells.get(0).getTimeDepth().getTwoWayTime().get(1)).isCloseTo(544, within(1e-9));
    }

    private static List<Well> wellsOf(Path project) {
        return new ProjectFile(project).read().getWells();
    }
}
