package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.ConditionMethod.CoreRun;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.qc.CoreEvidence;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.DepthShift;

/** A well's core runs and their shifts. Each barrel comes up with its own error of depth, so each is shifted by itself. */
final class CoreRuns {
    private static final Pattern RUN_COLUMN =
            Pattern.compile("(?i)CORE([_ ]?(NO\\.?|NR|NUM|NUMBER|RUN|ID))?|RUN([_ ]?NO)?");

    /** These stand among the samples, but were measured in the hole. */
    private static final Pattern NOT_ROCK = Pattern.compile("(?i)PRESSURE|MUD_WEIGHT|LEAK_OFF");

    /** In m. Without a column that numbers the runs, samples further apart than this are of different ones. */
    private static final double BREAK = 30;

    /** In m. Samples of other tables this near a run's ends go with it. */
    private static final double MARGIN = 1;

    /** What was decided of a run. The correlations are NaN unless a match was tried. */
    record Shifted(CoreRun run, int samples, double before, double after, Basis basis) {}

    /** Why a run has its shift. */
    enum Basis {
        MATCHED("matched"),
        BY_HAND("by hand"),
        IN_PLACE("already on depth"),
        UNCONVINCING("no convincing match"),
        NO_EVIDENCE("too few samples to match"),
        NOT_ASKED("as it was");

        private final String words;

        Basis(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    private final Logs logs;
    private final DoubleUnaryOperator earlier;
    private final List<Sample> core;
    private final List<Shifted> runs = new ArrayList<>();

    /** With no reach, in m, no run is matched. The function gives a kind of log as it now stands. */
    CoreRuns(Logs logs, List<HandEdit> edits, Optional<Double> reach, Function<Meaning, double[]> logged) {
        this.logs = logs;
        earlier = logs.coreShift();
        core = logs.well().getSamples().stream()
                .filter(sample -> sample.getKind() == SampleKind.CORE && !Double.isNaN(sample.getTop()))
                .filter(sample -> sample.getMeasurements().stream()
                        .anyMatch(value -> !NOT_ROCK.matcher(value.getName()).matches()))
                .sorted(Comparator.comparingDouble(Sample::getTop))
                .toList();
        List<CoreRun> imported = imported();
        List<CoreRun> byHand =
                edits.stream().map(edit -> givenBy(edit, imported)).toList();
        imported.stream()
                .filter(run ->
                        byHand.stream().noneMatch(given -> given.top() <= run.top() && given.base() >= run.base()))
                .map(run -> reach.map(metres -> matched(run, metres, logged))
                        .orElseGet(() -> untried(run, Basis.NOT_ASKED)))
                .forEach(runs::add);
        byHand.forEach(run -> runs.add(untried(run, Basis.BY_HAND)));
    }

    /** Downward. */
    List<Shifted> runs() {
        return runs.stream()
                .sorted(Comparator.comparingDouble(shifted -> shifted.run().top()))
                .toList();
    }

    /** The shift of a sample that stands at this depth now, after any earlier conditioning. */
    double furtherShiftAt(double depth) {
        return runs.stream()
                .map(Shifted::run)
                .filter(run -> holds(run, depth))
                .reduce((automatic, given) -> given)
                .map(run -> run.shift() - earlier.applyAsDouble(run.top()))
                .orElse(0.0);
    }

    /** The curve from which later runs take the shifts. */
    Curve curve(Index index) {
        double[] shifts = Rowwise.values(
                index.size(),
                row -> earlier.applyAsDouble(index.get(row)) == 0 ? Double.NaN : earlier.applyAsDouble(index.get(row)));
        for (double margin : new double[] {Math.max(index.step(), MARGIN / logs.metresPerUnit()), index.step() / 2}) {
            for (Shifted shifted : runs) {
                CoreRun run = shifted.run();
                for (int row : Rowwise.where(
                        index.size(),
                        each -> index.get(each) >= run.top() - margin && index.get(each) <= run.base() + margin)) {
                    boolean ofAnother =
                            margin > index.step() / 2 && shifted.basis() == Basis.BY_HAND && !Double.isNaN(shifts[row]);
                    shifts[row] = ofAnother ? shifts[row] : run.shift();
                }
            }
        }
        long missed = core.stream()
                .filter(sample -> runs.stream()
                        .map(Shifted::run)
                        .filter(run -> sample.getTop() >= run.top() && sample.getTop() <= run.base())
                        .reduce((automatic, given) -> given)
                        .filter(run -> run.shift() != 0 && run.shift() != index.nearest(shifts, sample.getTop()))
                        .isPresent())
                .count();
        if (missed > 0) {
            logs.warn("a run's shift misses " + Words.count(missed, "core sample")
                    + " at depths where the logs have no row, or" + " where two runs meet or overlap.");
        }
        return Wells.curve(
                PreparedCurves.CORE_SHIFT,
                logs.indexUnit(),
                "To add to the depth of core that was imported at this depth",
                shifts);
    }

    private List<CoreRun> imported() {
        boolean numbered = core.stream().anyMatch(sample -> numberOf(sample).isPresent());
        Map<String, DoubleSummaryStatistics> depthsByRun = new LinkedHashMap<>();
        double last = Double.NEGATIVE_INFINITY;
        for (Sample sample : core) {
            boolean apart = (sample.getTop() - last) * logs.metresPerUnit() > BREAK;
            last = sample.getTop();
            (numbered ? numberOf(sample) : Optional.of(String.valueOf(depthsByRun.size() + (apart ? 1 : 0))))
                    .ifPresent(name -> depthsByRun
                            .computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                            .accept(sample.getTop()));
        }
        return depthsByRun.entrySet().stream()
                .map(run -> new CoreRun(
                        "Core " + run.getKey(),
                        run.getValue().getMin(),
                        run.getValue().getMax(),
                        earlier.applyAsDouble(run.getValue().getAverage())))
                .toList();
    }

    private static Optional<String> numberOf(Sample sample) {
        return sample.getMeasurements().stream()
                .filter(value -> RUN_COLUMN.matcher(value.getName()).matches())
                .filter(value -> !value.getText().isBlank() || !Double.isNaN(value.getValue()))
                .map(value -> value.getText().isBlank() ? Words.number(value.getValue()) : value.getText())
                .findFirst();
    }

    private CoreRun givenBy(HandEdit edit, List<CoreRun> imported) {
        double[] numbers = edit.numbers(3);
        if (core.stream().noneMatch(sample -> sample.getTop() >= numbers[0] && sample.getTop() <= numbers[1])) {
            throw edit.refusal("no core sample was imported between those depths.");
        }
        List<String> names = imported.stream()
                .filter(run -> run.top() >= numbers[0] && run.base() <= numbers[1])
                .map(CoreRun::name)
                .toList();
        return new CoreRun(names.size() == 1 ? names.get(0) : "Core", numbers[0], numbers[1], numbers[2]);
    }

    private boolean holds(CoreRun run, double depthNow) {
        double imported = depthNow - earlier.applyAsDouble((run.top() + run.base()) / 2);
        return imported >= run.top() - 1e-6 && imported <= run.base() + 1e-6;
    }

    private Shifted untried(CoreRun run, Basis basis) {
        int samples = (int) core.stream()
                .filter(sample -> sample.getTop() >= run.top() && sample.getTop() <= run.base())
                .count();
        return new Shifted(run, samples, Double.NaN, Double.NaN, basis);
    }

    private Shifted matched(CoreRun run, double reach, Function<Meaning, double[]> logged) {
        return Stream.of(CoreEvidence.values())
                .flatMap(evidence -> {
                    List<Measured> samples = evidence.samples(logs).stream()
                            .filter(sample -> holds(run, sample.top()))
                            .toList();
                    return samples.size() < DepthShift.LEAST_SAMPLES
                            ? Stream.empty()
                            : evidence
                                    .match(
                                            logs,
                                            logged.apply(evidence.log()),
                                            samples,
                                            Rowwise.values(samples, Measured::depth),
                                            reach)
                                    .stream();
                })
                .min(Comparator.comparing((DepthShift match) -> !match.convincing())
                        .thenComparingDouble(match -> -match.correlation()))
                .map(match -> decided(run, match))
                .orElseGet(() -> untried(run, Basis.NO_EVIDENCE));
    }

    /** A run stays where it is unless it fits clearly better elsewhere. */
    private Shifted decided(CoreRun run, DepthShift match) {
        Basis basis = !match.convincing()
                ? Basis.UNCONVINCING
                : match.least() <= 0 && match.greatest() >= 0 ? Basis.IN_PLACE : Basis.MATCHED;
        double shift = basis == Basis.MATCHED
                ? Math.rint(100 * (run.shift() + match.shift() / logs.metresPerUnit())) / 100
                : run.shift();
        return new Shifted(
                new CoreRun(run.name(), run.top(), run.base(), shift),
                match.samples(),
                match.unshiftedCorrelation(),
                basis == Basis.MATCHED ? match.correlation() : match.unshiftedCorrelation(),
                basis);
    }
}
