package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Trains on a few wells drawn at random, and sets what the model promised beside what it delivers in others. */
class FewWellsValidation {
    private static final int OTHER_WELLS = 30;

    private record Delivery(double coverage, boolean rmseInRange) {}

    /** The mean coverage of some draws, the share in which it is 65% or more, and the share in which the range holds. */
    private record Study(double coverage, double mostlyCovered, double rangeHeld) {}

    @TempDir
    Path folder;

    /** The mean of twelve draws is uncertain by three points, so the study below is what holds it under 88%. */
    @Test
    void fiveCarbonWells() throws IOException {
        WellTableText toc = WellTableText.toc();
        assertThat(draw("TOC", toc, toc.withAtLeast(10, toc.half(1)), 5, 12).coverage())
                .isBetween(0.78, 0.93);
    }

    @Test
    void sonicFromThreeWells() throws IOException {
        WellTableText sonic = WellTableText.sonic();
        assertThat(draw("DTC", sonic, sonic.withAtLeast(50, sonic.rows().keySet()), 3, 3)
                        .coverage())
                .isBetween(0.78, 0.88);
    }

    /** With the next, the table in docs/networks.md. They train 180 models. */
    @Test
    @EnabledIfSystemProperty(named = "mudlark.studies", matches = "true")
    void manyDrawsOfCarbonWells() throws IOException {
        WellTableText toc = WellTableText.toc();
        study("TOC", toc, toc.withAtLeast(10, toc.half(1)), 40);
    }

    @Test
    @EnabledIfSystemProperty(named = "mudlark.studies", matches = "true")
    void manyDrawsOfSonicWells() throws IOException {
        WellTableText sonic = WellTableText.sonic();
        study("DTC", sonic, sonic.withAtLeast(50, sonic.rows().keySet()), 20);
    }

    private void study(String target, WellTableText table, List<String> pool, int draws) throws IOException {
        List<Study> all = new ArrayList<>();
        for (int wells : new int[] {3, 5, 10}) {
            all.add(draw(target, table, pool, wells, draws));
        }
        assertThat(all).allSatisfy(study -> {
            assertThat(Math.round(100 * study.coverage)).isBetween(78L, 88L);
            assertThat(study.mostlyCovered).isGreaterThanOrEqualTo(0.9);
            assertThat(study.rangeHeld).isGreaterThanOrEqualTo(0.7);
        });
        // A range that holds four times in five does so in 19 of 20 draws too often for each count to be held under
        // 90%.
        assertThat(all.stream().mapToDouble(Study::rangeHeld).average().orElseThrow())
                .isLessThanOrEqualTo(0.9);
    }

    private Study draw(String target, WellTableText table, List<String> pool, int wells, int draws) throws IOException {
        List<Delivery> all = new ArrayList<>();
        Path model = folder.resolve("few.mudnet");
        for (int draw = 0; draw < draws; draw++) {
            List<String> order = new ArrayList<>(pool);
            Collections.shuffle(order, new Random(1000L * wells + draw));
            Stream<Object> command =
                    target.equals("TOC") ? Stream.of("train-mudstone") : Stream.of("train-curve", "--target", target);
            Path training = table.write(folder.resolve("training.csv"), order.subList(0, wells), "");
            JsonNode range = Mudlark.run(
                            Stream.concat(command, Stream.of(training, "--members", 3, "-o", model, "--json"))
                                    .toArray())
                    .json()
                    .get("targets")
                    .get(0)
                    .get("rmse_range");
            Path others = table.write(
                    folder.resolve("others.csv"),
                    order.subList(wells, Math.min(order.size(), wells + OTHER_WELLS)),
                    "");
            JsonNode check = Mudlark.run(
                            "predict", model, others, "--format", "csv", "-o", folder.resolve("out"), "--json")
                    .json()
                    .get("checks")
                    .get(0);
            double rmse = check.get("rmse").asDouble();
            all.add(new Delivery(
                    check.get("coverage").asDouble(),
                    range.get(0).asDouble() <= rmse && rmse <= range.get(1).asDouble()));
        }
        Study study = new Study(
                all.stream().mapToDouble(Delivery::coverage).average().orElseThrow(),
                all.stream().filter(each -> each.coverage >= 0.65).count() / (double) draws,
                all.stream().filter(Delivery::rmseInRange).count() / (double) draws);
        Mudlark.report(
                "%s from %d wells, %d draws: the 80%% interval holds %.1f%%, and 65%% or more in %.0f%%; rmse_range holds in %.0f%%",
                target, wells, draws, 100 * study.coverage, 100 * study.mostlyCovered, 100 * study.rangeHeld);
        return study;
    }
}
