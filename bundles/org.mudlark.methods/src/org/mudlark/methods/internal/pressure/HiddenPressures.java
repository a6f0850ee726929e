package org.mudlark.methods.internal.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.core.Progress;
import org.mudlark.methods.internal.learning.LinearFit;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.methods.internal.zones.DepthProfile;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Scores the estimate in wells whose records it was not given, beside hydrostatic pressure and a trend with depth. A
 * hidden well's logs still help to fit the trends, as those of a well without records do.
 */
final class HiddenPressures {
    static final String LOGS = "Logs";
    static final String HYDROSTATIC = "Hydrostatic";
    static final String DEPTH_TREND = "Depth trend";

    private static final int MOST_FOLDS = 5;

    /** In m along the hole. Mud weights are compared over stretches this long. */
    private static final double STRETCH = 200;

    /** In g/cc. An estimate is plausible from the first to the second above the mud weight. */
    private static final double LIGHTEST = 0.9;

    private static final double SLACK = 0.05;

    /** In g/cc. Mud this heavy marks a high pressure, which an estimate of the second has found. */
    private static final double HEAVY_MUD = 1.6;

    private static final double RAISED = 1.35;

    private static final double LEVEL = 0.8;

    /**
     * A record beside what was said without it, in g/cc.
     *
     * @param margins how many margins the estimate was out
     */
    private record Trial(
            int family, double burial, double recorded, double estimate, double hydrostatic, double margins) {}

    private final List<Trial> pressures = new ArrayList<>();
    private final List<Trial> mudWeights = new ArrayList<>();

    private HiddenPressures() {}

    static HiddenPressures of(List<PressureWell> wells, Progress progress) {
        HiddenPressures hidden = new HiddenPressures();
        List<PressureWell> recorded =
                wells.stream().filter(well -> !well.records().isEmpty()).toList();
        WellFamilies families =
                WellFamilies.of(recorded.stream().map(PressureWell::logs).toList());
        List<Integer> numbers = recorded.stream()
                .map(well -> families.numberOf(well.logs().name()))
                .toList();
        List<Integer> distinct = numbers.stream().distinct().toList();
        int folds = Math.min(MOST_FOLDS, distinct.size());
        for (int fold = 0; fold < folds; fold++) {
            progress.checkCancelled();
            int number = fold;
            List<PressureWell> away = IntStream.range(0, recorded.size())
                    .filter(i -> distinct.indexOf(numbers.get(i)) % folds == number)
                    .mapToObj(recorded::get)
                    .toList();
            double[] field = NormalTrends.fit(wells.stream()
                    .map(well -> away.contains(well) ? well.withoutRecords() : well)
                    .toList());
            away.forEach(well -> hidden.add(well, families.numberOf(well.logs().name()), well.constants(field)));
            progress.done((fold + 1.0) / folds);
        }
        return hidden;
    }

    private void add(PressureWell well, int family, double[] constants) {
        well.gauged()
                .forEach(gauged ->
                        pressures.add(trial(well, family, BedEstimate.of(gauged.bed(), constants), gauged.excess())));
        DepthProfile mud = well.profile(Kind.MUD_WEIGHT);
        well.beds().stream()
                .filter(bed -> !Double.isNaN(mud.within(well.depthOf(bed))))
                .collect(Collectors.groupingBy(
                        bed -> Math.floor(well.depthOf(bed) / STRETCH),
                        TreeMap::new,
                        Collectors.mapping(
                                bed -> trial(
                                        well,
                                        family,
                                        BedEstimate.of(bed, constants),
                                        well.excess(bed.row(), mud.within(well.depthOf(bed)))),
                                Collectors.toList())))
                .values()
                .forEach(stretch -> mudWeights.add(new Trial(
                        family,
                        median(stretch, Trial::burial),
                        median(stretch, Trial::recorded),
                        median(stretch, Trial::estimate),
                        median(stretch, Trial::hydrostatic),
                        Double.NaN)));
    }

    private static Trial trial(PressureWell well, int family, BedEstimate estimate, double recordedExcess) {
        int row = estimate.bed().row();
        return new Trial(
                family,
                estimate.bed().burial(),
                well.weight(row, recordedExcess),
                well.weight(row, estimate.excess()),
                well.weight(row, 0),
                Math.abs(estimate.excess() - BedEstimate.bounded(recordedExcess)) / estimate.margin());
    }

    /** What margins must be multiplied by to hold four hidden pressures in five; 1 with too few wells to tell. */
    double widening() {
        return widening(pressures);
    }

    /** Few wells may widen the intervals, but not narrow them; and the level is raised for how few they are. */
    private static double widening(List<Trial> trials) {
        int families = families(trials);
        if (families == 0) {
            return 1;
        }
        double needed =
                Statistics.quantile(values(trials, Trial::margins), Math.min(1, LEVEL * (families + 1) / families));
        return families < Folds.FEWEST_WELLS ? Math.max(1, needed) : needed;
    }

    Optional<Pressure.PressureCheck> againstPressures() {
        double covered = share(pressures, trial -> trial.margins <= widening(others(pressures, trial)));
        return pressures.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pressure.PressureCheck(
                        families(pressures),
                        pressures.size(),
                        covered,
                        scores(
                                pressures,
                                (name, estimates) -> new Pressure.PressureScore(
                                        name,
                                        Math.sqrt(Statistics.mean(IntStream.range(0, estimates.length)
                                                .mapToDouble(i -> Math.pow(estimates[i] - pressures.get(i).recorded, 2))
                                                .toArray()))))));
    }

    Optional<Pressure.MudWeightCheck> againstMudWeights() {
        double[] mud = values(mudWeights, Trial::recorded);
        int[] heavy =
                IntStream.range(0, mud.length).filter(i -> mud[i] >= HEAVY_MUD).toArray();
        return mudWeights.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pressure.MudWeightCheck(
                        families(mudWeights),
                        mud.length,
                        heavy.length,
                        scores(
                                mudWeights,
                                (name, estimates) -> new Pressure.MudWeightScore(
                                        name,
                                        IntStream.range(0, mud.length)
                                                        .filter(i -> estimates[i] >= LIGHTEST
                                                                && estimates[i] <= mud[i] + SLACK)
                                                        .count()
                                                / (double) mud.length,
                                        IntStream.of(heavy)
                                                        .filter(i -> estimates[i] >= RAISED)
                                                        .count()
                                                / (double) heavy.length,
                                        Statistics.correlation(estimates, mud)))));
    }

    /** The logs' score first. A depth trend needs another well to be drawn through. */
    private static <T> List<T> scores(List<Trial> trials, BiFunction<String, double[], T> score) {
        List<T> scores = new ArrayList<>(List.of(
                score.apply(LOGS, values(trials, Trial::estimate)),
                score.apply(HYDROSTATIC, values(trials, Trial::hydrostatic))));
        if (families(trials) > 1) {
            scores.add(score.apply(DEPTH_TREND, values(trials, trial -> depthTrend(others(trials, trial), trial))));
        }
        return scores;
    }

    private static double depthTrend(List<Trial> known, Trial wanted) {
        LinearFit line =
                LinearFit.of(new double[][] {values(known, Trial::burial)}, values(known, Trial::recorded), 1e-6);
        return Math.max(wanted.hydrostatic, line.predict(new double[][] {{wanted.burial}}, 1)[0]);
    }

    private static List<Trial> others(List<Trial> trials, Trial own) {
        return trials.stream().filter(trial -> trial.family != own.family).toList();
    }

    private static int families(List<Trial> trials) {
        return (int) trials.stream().mapToInt(Trial::family).distinct().count();
    }

    private static double share(List<Trial> trials, Predicate<Trial> test) {
        return trials.stream().filter(test).count() / (double) trials.size();
    }

    private static double median(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return Statistics.median(values(trials, value));
    }

    private static double[] values(List<Trial> trials, ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).toArray();
    }
}
