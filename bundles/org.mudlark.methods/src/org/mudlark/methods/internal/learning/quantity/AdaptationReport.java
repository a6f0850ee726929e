package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mudlark.core.Words;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.numerics.statistics.Score;

/** What {@code --adapt} did, and where further samples would help. */
public final class AdaptationReport {
    private static final int SUGGESTIONS = 5;

    /**
     * One target's keys in {@code --json}. Each sample is predicted without itself. The errors are of the wells with two
     * samples or more, and null if there is none.
     *
     * @param samplesAloneRmse of a mean of the well's other samples, weighted by nearness
     * @param detailKept the share of the prediction's changes from bed to bed that the samples bear out, from 0 to 1
     */
    public record Adapted(
            String target,
            String unit,
            int wells,
            int samples,
            double rmse,
            double unadaptedRmse,
            double samplesAloneRmse,
            double coverage,
            double detailKept) {}

    private record NextSample(PredictedLog well, SampleCorrection.Suggestion suggestion) {}

    private AdaptationReport() {}

    /** From the predictions of one target, all of which were adapted. */
    public static Adapted of(List<PredictedLog> all) {
        TargetQuantity target = all.get(0).target();
        List<PredictedLog> tested =
                all.stream().filter(well -> well.check().measured().length > 1).toList();
        double[] measured = SampleCheck.stack(tested, SampleCheck::measured);
        ToDoubleFunction<Function<SampleCheck, double[]>> rmse =
                column -> Score.of(measured, SampleCheck.stack(tested, column)).rmse();
        return new Adapted(
                target.name(),
                target.errorUnit(),
                (int) all.stream()
                        .filter(well -> well.check().measured().length > 0)
                        .count(),
                SampleCheck.stack(all, SampleCheck::measured).length,
                rmse.applyAsDouble(check -> check.predicted().value()),
                rmse.applyAsDouble(
                        check -> check.correction().orElseThrow().uncorrected().value()),
                rmse.applyAsDouble(check -> check.correction().orElseThrow().samplesAlone()),
                PredictedLog.coverage(tested),
                1
                        - all.stream()
                                .map(well ->
                                        well.check().correction().orElseThrow().evidence())
                                .reduce(WiggleNoise.UNKNOWN, WiggleNoise::plus)
                                .noise());
    }

    public static String verdict(Adapted adapted) {
        if (adapted.samples == 0) {
            return adapted.target
                    + " is not adapted: no well has a sample of it where it is predicted. Give them with --samples.";
        }
        String done = adapted.target + " is adapted to " + Words.count(adapted.samples, "sample") + " in "
                + Words.count(adapted.wells, "well") + ", and near them keeps " + Words.percent(adapted.detailKept)
                + " of its detail from bed to bed.";
        if (Double.isNaN(adapted.rmse)) {
            return done + " With one sample to a well, the gain cannot be measured.";
        }
        return done + " With each left out in turn, the RMSE is " + Verdicts.withUnit(adapted.rmse, adapted.unit)
                + ", against "
                + Words.number(adapted.unadaptedRmse, 3) + " unadapted and " + Words.number(adapted.samplesAloneRmse, 3)
                + " from the other samples alone, and the interval held " + Words.percent(adapted.coverage)
                + ". Far from the samples, expect the unadapted error.";
    }

    public static Table nextSamples(List<PredictedLog> all) {
        List<NextSample> rows = new ArrayList<>();
        for (PredictedLog well : all) {
            double unit = well.logs().metresPerUnit();
            double[] metres = Arrays.stream(well.soundDepths())
                    .map(depth -> unit * depth)
                    .sorted()
                    .toArray();
            well.check()
                    .correction()
                    .ifPresent(correction -> correction
                            .suggest(metres, SUGGESTIONS)
                            .forEach(suggestion -> rows.add(new NextSample(well, suggestion))));
        }
        return Table.of(
                        "next-samples",
                        "Where further samples would help most, the best first, in each well's depth unit",
                        rows)
                .text("Well", row -> row.well.logs().name())
                .text("Target", row -> row.well.target().name())
                .number(
                        "Depth",
                        "",
                        1,
                        row -> row.suggestion.metres() / row.well.logs().metresPerUnit())
                .number("Expected fall in RMSE, with those above", "%", 1, row -> 100 * row.suggestion.gain())
                .build();
    }
}
