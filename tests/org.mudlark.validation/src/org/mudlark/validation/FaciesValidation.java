package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaciesValidation {
    private static final Path FORCE = Mudlark.shared("data/force2020");
    private static final List<String> VOLVE = List.of(
            "15-9-19-A",
            "15-9-19-BT2",
            "15_9-F-11_A_merged",
            "15_9-F-11_B_merged",
            "15_9-F-12_merged",
            "15_9-F-1_B_merged",
            "15_9-F-1_C_merged");

    /** They had no part in choosing the recipe for small tables. */
    private static final List<String> SET_ASIDE = List.of("CROSS H CATTLE", "NEWBY", "SHANKLE");

    private static final Path PANOMA = Mudlark.shared("data/panoma/facies.csv");

    @TempDir
    Path folder;

    /** One network in place of the default eighteen. */
    @Test
    void lithologyOfHiddenForceWells() {
        JsonNode summary = Mudlark.run(
                        "train-facies",
                        FORCE.resolve("wells"),
                        "--target",
                        "FORCE_2020_LITHOFACIES_LITHOLOGY",
                        "--tops",
                        FORCE.resolve("tops.csv"),
                        "--wells",
                        FORCE.resolve("wells.csv"),
                        "--penalty",
                        FORCE.resolve("penalty_matrix.csv"),
                        "--members",
                        1,
                        "--json",
                        "-o",
                        folder.resolve("force.mudnet"))
                .json();

        Mudlark.report(
                "FORCE 2020, one network, %d hidden wells: score %.3f (always shale %.3f), accuracy %.3f, calibration error %.3f",
                summary.get("wells").asInt(),
                summary.get("score").asDouble(),
                summary.get("baseline_score").asDouble(),
                summary.get("accuracy").asDouble(),
                summary.get("calibration_error").asDouble());
        assertThat(summary.get("rows").asInt()).isEqualTo(1_170_511);
        assertThat(summary.get("score").asDouble()).isGreaterThan(-0.58);
        assertThat(summary.get("calibration_error").asDouble()).isLessThan(0.025);
        assertThat(summary.get("accuracy").asDouble()).isGreaterThan(0.765);
        assertThat(summary.get("beats_baselines").asBoolean()).isTrue();
    }

    @Test
    void faciesOfPanomaWellsThatWereSetAside() throws IOException {
        List<String> lines = Files.readAllLines(PANOMA);
        Map<Boolean, List<String>> aside = lines.stream()
                .skip(1)
                .collect(Collectors.partitioningBy(line -> SET_ASIDE.contains(line.split(",")[0])));
        Path model = folder.resolve("panoma.mudnet");
        Mudlark.run(
                "train-facies",
                table("training.csv", lines.get(0), aside.get(false)),
                "--target",
                "Facies",
                "-o",
                model);
        JsonNode summary = Mudlark.run(
                        "predict",
                        model,
                        table("new.csv", lines.get(0), aside.get(true)),
                        "-o",
                        folder.resolve("out"),
                        "--json")
                .json();
        Mudlark.report(
                "Panoma, %d rows of three wells from four others: accuracy %.3f",
                summary.get("labelled_rows").asInt(), summary.get("accuracy").asDouble());
        assertThat(summary.get("accuracy").asDouble()).isGreaterThan(0.45);
    }

    /** Beds of five rows get one of four labels at random. A network learns them by heart, and finds them again in a sidetrack. */
    @Test
    void randomLabelsAreNotFoundThroughSidetracks() throws IOException {
        Map<String, List<String[]>> wells = Files.readAllLines(PANOMA).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(cells -> cells[0], TreeMap::new, Collectors.toList()));
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        wells.forEach((name, own) -> {
            int[] labels = random.ints(own.size(), 1, 5).toArray();
            for (String hole : List.of(name, "Hole " + rows.size())) {
                IntStream.range(0, hole.equals(name) ? 150 : 130)
                        .mapToObj(row -> String.join(
                                ",",
                                hole,
                                own.get(row)[1],
                                String.join(",", Arrays.copyOfRange(own.get(row), 5, 10)),
                                String.valueOf(labels[row / 5])))
                        .forEach(rows::add);
            }
        });
        JsonNode summary = Mudlark.run(
                        "train-facies",
                        table("random.csv", "WELL,DEPTH,GR,ILD,DeltaPHI,PHIND,PE,Facies", rows),
                        "--target",
                        "Facies",
                        "--members",
                        1,
                        "--json",
                        "-o",
                        folder.resolve("random.mudnet"))
                .json();
        Mudlark.report(
                "Random labels, each well with a sidetrack: accuracy %.3f",
                summary.get("accuracy").asDouble());
        assertThat(summary.get("wells").asInt()).isEqualTo(14);
        assertThat(summary.get("independent_wells").asInt()).isEqualTo(7);
        assertThat(summary.get("accuracy").asDouble()).isLessThan(0.33);
        assertThat(summary.get("beats_baselines").asBoolean()).isFalse();
        assertThat(summary.get("verdict").asText()).contains("CHURCHMAN BIBLE and Hole 0");
    }

    private Path table(String name, String heading, List<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(heading), rows.stream()).toList());
    }

    @Test
    void cauveryRecipeFindsTheFluidsOfHiddenVolveWells() throws IOException {
        List<Object> command = new ArrayList<>(List.of("train-facies"));
        List<String> labels = new ArrayList<>(List.of("WELL,TOP,BASE,FLUID"));
        for (String name : VOLVE) {
            Path well = Mudlark.shared("data/volve/" + name + ".las");
            command.add(well);
            labels.addAll(ruleDerivedLabels(well));
        }
        Path table = Files.write(folder.resolve("labels.csv"), labels);
        command.addAll(
                List.of("--labels", table, "--recipe", "cauvery", "--json", "-o", folder.resolve("fluid.mudnet")));

        Mudlark run = Mudlark.run(command.toArray());

        JsonNode summary = run.json();
        Mudlark.report(
                "Volve, Cauvery recipe, %d hidden wells, %d rows: balanced accuracy %.3f, recalls %s",
                summary.get("wells").asInt(),
                summary.get("rows").asInt(),
                summary.get("balanced_accuracy").asDouble(),
                summary.get("classes").findValuesAsText("recall"));
        assertThat(run.err()).contains("(Rxo), so the recipe goes on without it");
        assertThat(summary.get("balanced_accuracy").asDouble()).isGreaterThanOrEqualTo(0.92);
    }

    /** Shale where the operator's VSH is at least 0.5; elsewhere hydrocarbon where SW is below 0.5, and otherwise water. */
    private List<String> ruleDerivedLabels(Path well) throws IOException {
        Path csv = folder.resolve(well.getFileName() + ".csv");
        Mudlark.run("convert", well, csv);
        List<String[]> rows = Files.readAllLines(csv).stream()
                .map(line -> line.split(",", -1))
                .toList();
        List<String> names = Arrays.stream(rows.get(0))
                .map(heading -> heading.split("[ (\\[]")[0])
                .toList();
        int shale = names.indexOf("VSH");
        int water = names.indexOf("SW");
        return rows.stream()
                .skip(1)
                .filter(row -> !row[shale].isEmpty() && !row[water].isEmpty())
                .map(row -> String.join(
                        ",",
                        row[0],
                        row[1],
                        row[1],
                        Double.parseDouble(row[shale]) >= 0.5
                                ? "Shale"
                                : Double.parseDouble(row[water]) < 0.5 ? "Hydrocarbon" : "Water"))
                .toList();
    }
}
