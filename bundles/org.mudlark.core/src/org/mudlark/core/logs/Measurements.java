package org.mudlark.core.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Conventions.Column;
import org.mudlark.core.logs.Conventions.Decision;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Measurement;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;

/** Gathers the values of one quantity in a well, wherever they stand: in its samples or beside its logs. */
record Measurements(Logs logs, Splice splice, Conventions conventions) {

    List<Measured> of(Meaning meaning) {
        List<Measured> found = new ArrayList<>();
        Map<String, Integer> bestRanks = bestRankPerFile(meaning);
        for (Sample sample : logs.well().getSamples()) {
            for (Measurement measurement : sample.getMeasurements()) {
                Optional<Integer> rank = rank(measurement, meaning);
                if (rank.isPresent() && rank.get().equals(bestRanks.get(sample.getSource()))) {
                    Decision decision = conventions.unitOf(
                            new Column(sample.getSource(), measurement.getName(), measurement.getUnit()), meaning);
                    decision.toldTo(logs)
                            .ifPresent(unit -> add(found, sample, unit.to(meaning.unit(), measurement.getValue())));
                }
            }
        }
        shiftCore(found);
        logs.curve(meaning).ifPresent(curve -> {
            double[] own = logs.usableUnit(curve, meaning)
                    .orElseThrow()
                    .to(meaning.unit(), curve.getValues().toArray());
            add(found, curve, own, logs.require(meaning));
        });
        return downward(found);
    }

    List<Measured> named(String name) {
        List<Measured> found = new ArrayList<>();
        for (Sample sample : logs.well().getSamples()) {
            sample.getMeasurements().stream()
                    .filter(measurement -> measurement.getName().equalsIgnoreCase(name))
                    .forEach(measurement -> add(found, sample, measurement.getValue()));
        }
        shiftCore(found);
        logs.curve(name)
                .ifPresent(curve -> add(
                        found,
                        curve,
                        curve.getValues().toArray(),
                        logs.find(name).orElseThrow()));
        return downward(found);
    }

    /** A file may have two columns of one meaning, such as horizontal and vertical permeability: only one counts. */
    private Map<String, Integer> bestRankPerFile(Meaning meaning) {
        Map<String, Integer> best = new HashMap<>();
        for (Sample sample : logs.well().getSamples()) {
            for (Measurement measurement : sample.getMeasurements()) {
                rank(measurement, meaning).ifPresent(rank -> best.merge(sample.getSource(), rank, Math::min));
            }
        }
        return best;
    }

    private Optional<Integer> rank(Measurement measurement, Meaning meaning) {
        return conventions
                .match(measurement.getName(), measurement.getMeaning())
                .filter(match -> match.meaning() == meaning)
                .map(Aliases.Match::rank);
    }

    private static void add(List<Measured> found, Sample sample, double value) {
        if (!Double.isNaN(value)) {
            double base = Double.isNaN(sample.getBase()) ? sample.getTop() : sample.getBase();
            found.add(new Measured(
                    sample.getTop(), base, sample.getKind(), value, -1, sample.getSource(), sample.getLine()));
        }
    }

    /** Values on much sparser rows than the logs' are samples in all but name, and must not be spread between them. */
    private void add(List<Measured> found, Curve curve, double[] own, double[] aligned) {
        Index ownIndex = new Index(splice.indexOf(Logs.setOf(curve)));
        boolean sparse = !splice.isMain(Logs.setOf(curve))
                && (ownIndex.size() == 1
                        || ownIndex.step() > 1.5 * logs.index().step()
                        || splice.isResampled() && isScattered(own));
        Index index = sparse ? ownIndex : logs.index();
        double[] values = sparse ? own : aligned;
        String source = Logs.setOf(curve).getSource();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && !Double.isNaN(index.get(row))) {
                found.add(new Measured(
                        index.get(row), index.get(row), SampleKind.CORE, values[row], sparse ? -1 : row, source, 0));
            }
        }
    }

    /** Whether most values stand alone between nulls, so that other rows would miss them. */
    private static boolean isScattered(double[] values) {
        long joined = IntStream.range(1, values.length)
                .filter(row -> !Double.isNaN(values[row - 1] + values[row]))
                .count();
        return 2 * joined < Arrays.stream(values).filter(Double::isFinite).count();
    }

    /** Core goes to the depths of the logs, if conditioning has shifted it. */
    private void shiftCore(List<Measured> samples) {
        if (samples.stream().anyMatch(sample -> sample.kind() == SampleKind.CORE)) {
            DoubleUnaryOperator shifts = logs.coreShift();
            samples.replaceAll(sample -> {
                double shift = sample.kind() == SampleKind.CORE ? shifts.applyAsDouble(sample.top()) : 0;
                return new Measured(
                        sample.top() + shift,
                        sample.base() + shift,
                        sample.kind(),
                        sample.value(),
                        sample.row(),
                        sample.source(),
                        sample.line());
            });
        }
    }

    private static List<Measured> downward(List<Measured> found) {
        return found.stream()
                .sorted(Comparator.comparingDouble(Measured::depth))
                .toList();
    }
}
