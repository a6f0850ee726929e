package org.mudlark.core.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;

/**
 * Brings a well's curve sets on to one index: the rows of its main set as they are, with those of other logging runs
 * added above and below.
 */
final class Splice {
    private final Well well;
    private final List<CurveSet> sets;
    private final Optional<CurveSet> main;
    private final Index index;
    private final int firstMainRow;
    private final Consumer<String> notes;

    /** The main set is the raw one of most weight, unless the logs have been resampled. */
    Splice(Well well, ToLongFunction<CurveSet> weight, Consumer<String> notes) {
        this.notes = notes;
        this.well = well;
        List<CurveSet> ranked = new ArrayList<>(well.getCurveSets());
        ranked.removeIf(set -> set.getIndex().getValues().size() == 0);
        ranked.sort(Comparator.comparing(CurveSet::isDerived)
                .thenComparingLong(set -> set.isDerived() ? -set.getRun() : -weight.applyAsLong(set)));
        sets = ranked.stream()
                .filter(set -> set.getDomain() == ranked.get(0).getDomain())
                .toList();

        main = sets.stream()
                .filter(Splice::isResampled)
                .findFirst()
                .or(() -> sets.stream().findFirst());
        Index joined = new Index(main.map(this::indexOf).orElse(new double[0]));
        int rowsAbove = 0;
        for (CurveSet set : sets) {
            if (!isMain(set) && !set.isDerived() && weight.applyAsLong(set) > 0) {
                double top = joined.top() - joined.step() / 2;
                double base = joined.base() + joined.step() / 2;
                double[] other = indexOf(set);
                double[] above = Arrays.stream(other)
                        .filter(depth -> depth < top)
                        .sorted()
                        .toArray();
                DoubleStream below =
                        Arrays.stream(other).filter(depth -> depth > base).sorted();
                joined = new Index(DoubleStream.concat(
                                DoubleStream.concat(Arrays.stream(above), Arrays.stream(joined.toArray())), below)
                        .toArray());
                rowsAbove += above.length;
            }
        }
        index = joined;
        firstMainRow = rowsAbove;
    }

    Index index() {
        return index;
    }

    boolean isMain(CurveSet set) {
        return main.equals(Optional.of(set));
    }

    /** Whether the rows are not those of any file. */
    boolean isResampled() {
        return main.filter(Splice::isResampled).isPresent();
    }

    private static boolean isResampled(CurveSet set) {
        return set.isDerived() && set.getIndex().getDescription().equals(PreparedCurves.RESAMPLED);
    }

    Domain domain() {
        return sets.isEmpty() ? Domain.DEPTH : sets.get(0).getDomain();
    }

    boolean isInRowOrder() {
        return !sets.isEmpty() && sets.get(0).getReference() == DepthReference.ROW;
    }

    String indexName() {
        return sets.isEmpty() ? "DEPTH" : sets.get(0).getIndex().getName();
    }

    /** The raw sets, main first, then the derived ones, newest first. */
    List<CurveSet> sets() {
        return sets;
    }

    /** Moves values from the rows of their curve on to the common rows. */
    double[] align(Curve curve, double[] values) {
        CurveSet set = (CurveSet) curve.eContainer();
        if (isMain(set)) {
            if (values.length == index.size()) {
                return values;
            }
            double[] aligned = new double[index.size()];
            Arrays.fill(aligned, Double.NaN);
            System.arraycopy(values, 0, aligned, firstMainRow, values.length);
            return aligned;
        }
        double[] own = indexOf(set);
        if (Arrays.equals(own, index.toArray())) {
            return values;
        }
        Index from = new Index(own);
        if (!set.isDerived() && DiscreteLog.is(curve, from, index)) {
            notes.accept(curve.getName()
                    + " has a row only where its class changes, so each class holds down to the next row.");
            return DiscreteLog.heldDown(from, values, index.toArray());
        }
        // Halfway between two class codes is not a class.
        boolean codes = curve.getLegend() != null
                || Arrays.stream(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
        return Arrays.stream(index.toArray())
                .map(depth -> codes ? from.nearest(values, depth) : from.at(values, depth))
                .toArray();
    }

    /** A set's index in the well's depth unit, or in ms. */
    double[] indexOf(CurveSet set) {
        String unit = set.getIndex().getUnit();
        double factor = set.getDomain() == Domain.TIME
                ? Unit.parse(unit)
                        .filter(Unit.SECOND::equals)
                        .map(second -> 1000.0)
                        .orElse(1.0)
                : Wells.depthFactor(unit, well.getDepthUnit());
        double[] values = set.getIndex().getValues().toArray();
        return factor == 1
                ? values
                : Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
