package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Result;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.methods.internal.rock.RowDoubt;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.units.Meaning;

/** The pay that {@code evaluate} finds in real wells, against the operator's curves and the labels of FORCE. */
class PayValidation {
    private static final Path VOLVE = Mudlark.shared("data/volve");

    @TempDir
    Path folder;

    @Test
    void theShaleWellHasSaltAndBadHoleButNoPay() {
        JsonNode well = evaluate(Mudlark.shared("data/shale-well/well_a.las"), "--rw", 0.012)
                .get("zones")
                .get(0);
        Mudlark.report(
                "evaluate, shale well: %.1f m of pay; left out %s",
                well.get("net_pay").asDouble(), well.get("left_out"));
        assertThat(well.get("net_pay").asDouble()).isLessThan(1);
        assertThat(well.get("left_out").get("apparent_pay").asDouble()).isGreaterThan(30);
    }

    /** With one water line for all depths, the pay was 51 and 659 m. */
    @ParameterizedTest
    @CsvSource({"15-9-19-BT2.las, 20", "15_9-F-11_B_merged.las, 115"})
    void volveComesNearTheOperatorWithDefaults(String file, double metres) {
        double operators = operatorsPay(VOLVE.resolve(file));
        JsonNode run = evaluate(VOLVE.resolve(file));
        Mudlark.report("evaluate, %s: the operator %.1f m; defaults %s", file, operators, pay(run));
        assertThat(run.at("/zones/0/net_pay").asDouble()).isCloseTo(operators, within(metres));
        assertThat(operators)
                .isBetween(
                        run.at("/uncertainty/0/p90").asDouble(),
                        run.at("/uncertainty/0/p10").asDouble());
    }

    /** The rules were set on the other half of the wells. */
    @Test
    void theCoalAndSaltOfForceStayOutOfPay() throws IOException {
        Map<Double, String> rocks = Map.of(90000.0, "coal", 88000.0, "halite", 30000.0, "sandstone");
        Map<String, Map<RowDoubt, Integer>> counts = new TreeMap<>();
        List<Path> files;
        try (Stream<Path> all = Files.list(Mudlark.shared("data/force2020/wells"))) {
            files = all.sorted().toList();
        }
        for (int i = 1; i < files.size(); i += 2) {
            Logs logs = read(files.get(i));
            double[] labels = logs.find("FORCE_2020_LITHOFACIES_LITHOLOGY").orElseThrow();
            if (!logs.has(Meaning.DENSITY)
                    || Arrays.stream(labels).noneMatch(label -> label == 90000 || label == 88000)) {
                continue;
            }
            Arguments arguments = Arguments.NONE.with("rw", "0.05").with("keep-flagged", "true");
            Result.WellCurves curves = Runner.of(List.of(logs.well()))
                    .run(Request.of("evaluate", arguments), Progress.NONE)
                    .result()
                    .curves()
                    .get(0);
            Values net = curves.curve("NET").orElseThrow().getValues();
            Values doubts = curves.curve("EVALUATE_DOUBT").orElseThrow().getValues();
            double[] resistivity = logs.orNulls(Meaning.DEEP_RESISTIVITY);
            for (int row = 0; row < labels.length; row++) {
                if (net.get(row) == 2 && rocks.containsKey(labels[row])) {
                    String rock = rocks.get(labels[row])
                            + (labels[row] == 30000 && resistivity[row] > 5 ? " over 5 ohm.m" : "");
                    counts.computeIfAbsent(rock, key -> new EnumMap<>(RowDoubt.class))
                            .merge(RowDoubt.values()[(int) doubts.get(row)], 1, Integer::sum);
                }
            }
        }
        ToDoubleFunction<String> barred = rock -> counts.get(rock).entrySet().stream()
                        .filter(count -> count.getKey().isFalsePorosity())
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                / counts.get(rock).values().stream().mapToInt(Integer::intValue).sum();
        counts.forEach((rock, count) -> Mudlark.report(
                "evaluate, FORCE %s that passes the cut-offs: %.0f%% kept out; %s",
                rock, 100 * barred.applyAsDouble(rock), count));
        assertThat(barred.applyAsDouble("coal")).isGreaterThan(0.8);
        assertThat(barred.applyAsDouble("halite")).isGreaterThan(0.9);
        assertThat(barred.applyAsDouble("sandstone over 5 ohm.m")).isLessThan(0.04);
    }

    private JsonNode evaluate(Object... words) {
        return Mudlark.run(Stream.of(Stream.of("evaluate"), Stream.of(words), Stream.of("-o", folder, "--json"))
                        .flatMap(each -> each)
                        .toArray())
                .json();
    }

    private static String pay(JsonNode run) {
        JsonNode range = run.get("uncertainty").get(0);
        return String.format(
                Locale.ROOT,
                "%.1f m (%.1f to %.1f)",
                run.get("zones").get(0).get("net_pay").asDouble(),
                range.get("p90").asDouble(),
                range.get("p10").asDouble());
    }

    /** By the default cut-offs. */
    private static double operatorsPay(Path file) {
        Logs logs = read(file);
        double[] shale = logs.find("VSH").orElseThrow();
        double[] porosity = logs.find("PHIF").orElseThrow();
        double[] saturation = logs.find("SW").orElseThrow();
        return logs.index().step()
                * IntStream.range(0, shale.length)
                        .filter(row -> shale[row] <= 0.4 && porosity[row] >= 0.08 && saturation[row] <= 0.6)
                        .count();
    }

    private static Logs read(Path file) {
        return Logs.of(Registry.installed()
                .reader(WellReader.class, file)
                .read(file, Content.LOGS, ReadOptions.DETECT, Warnings.IGNORED)
                .wells()
                .get(0));
    }
}
