package org.mudlark.methods.internal.pressure;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.methods.internal.mudstone.Composition;
import org.mudlark.methods.internal.mudstone.VerticalStress;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.methods.internal.zones.DepthProfile;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.mudstone.Overburden;
import org.mudlark.numerics.statistics.Statistics;

/**
 * All that one well has to say of pressure.
 *
 * @param metres the measured depth of each row
 * @param given the constants that the user chose for it
 */
record PressureWell(
        Logs logs,
        double[] metres,
        VerticalStress stress,
        MudColumn column,
        BitSet otherRock,
        List<MudstoneBed> beds,
        List<PressureRecord> records,
        Map<TrendConstant, Double> given) {
    /** In m along the hole: how far a bed, or a last record, speaks for the rock beyond it. */
    static final double REACH = 100;

    /** A reservoir under this share of the hydrostatic pressure has been drawn down, and its mudstone has not. */
    private static final double DEPLETED = 0.9;

    /** In m of burial, and in beds: so much mudstone above this is likely to hold some that is normally pressured. */
    static final double SHALLOW = 2000;

    private static final int ENOUGH_SHALLOW = 5;

    /** The measured pressures nearest to one bed, as one: their median excess, at the depth of the middle one. */
    record Gauged(MudstoneBed bed, double depth, double excess) {}

    static PressureWell of(Logs logs, Arguments arguments) {
        Map<TrendConstant, Double> given = given(logs, arguments);
        if (!logs.has(Meaning.GAMMA_RAY)) {
            logs.warn("no gamma ray, so other rock may be taken for mudstone.");
        }
        double scale = logs.metresPerUnit();
        double[] metres = Rowwise.map(logs.index().toArray(), depth -> depth * scale);
        QualityFlags quality = QualityFlags.of(logs);
        BitSet otherRock = MudstoneBeds.otherRock(logs);
        VerticalStress stress = VerticalStress.of(
                logs,
                quality.suspect(List.of(Meaning.DENSITY)),
                otherRock,
                chosen(Pressure.WATER_DENSITY, logs, arguments).orElseThrow(),
                chosen(VerticalStress.DENSITY_ABOVE, logs, arguments));
        Composition solids = Composition.of(
                logs,
                Composition.predictionsIn(logs),
                Optional.ofNullable(given.get(TrendConstant.CLAY)),
                () -> otherRock);
        double deepBelow = chosen(Pressure.UNLOADING_DEPTH, logs, arguments).orElseThrow();
        List<MudstoneBed> beds = MudstoneBeds.of(logs, metres, otherRock, quality, stress, solids, deepBelow).stream()
                .filter(NormalTrends::canRead)
                .toList();
        MudColumn column = MudColumn.of(logs, metres, stress);
        return new PressureWell(logs, metres, stress, column, otherRock, beds, PressureRecord.of(logs, column), given);
    }

    /** The same beds, with the constants that the project now holds. */
    PressureWell rereadingConstants() {
        return new PressureWell(logs, metres, stress, column, otherRock, beds, records, given(logs, Arguments.NONE));
    }

    private static Map<TrendConstant, Double> given(Logs logs, Arguments arguments) {
        Map<TrendConstant, Double> given = new EnumMap<>(TrendConstant.class);
        for (TrendConstant constant : TrendConstant.values()) {
            chosen(constant.option(), logs, arguments).ifPresent(value -> given.put(constant, value));
        }
        return given;
    }

    private static Optional<Double> chosen(Parameter<Double> option, Logs logs, Arguments arguments) {
        return ParameterSource.of(option, logs.well(), Zone.WHOLE_WELL, arguments).stream()
                .reduce((weaker, stronger) -> stronger)
                .map(source -> option.parse(List.of(source.word())))
                .or(option::defaultValue);
    }

    PressureWell withoutRecords() {
        return new PressureWell(logs, metres, stress, column, otherRock, beds, List.of(), given);
    }

    /** The field's constants, with the user's in their place. */
    double[] constants(double[] field) {
        double[] own = field.clone();
        given.forEach((constant, value) -> own[constant.ordinal()] = value);
        return own;
    }

    /** Whether it shows what normal pressure looks like, by its shallow mudstone or by a measured pressure. */
    boolean anchorsTrends() {
        return beds.stream().filter(bed -> bed.burial() < SHALLOW).count() >= ENOUGH_SHALLOW || !gauged().isEmpty();
    }

    /** Whether the user has placed a trend of the sonic, on which the best estimate mostly rests. */
    boolean hasGivenTrend() {
        return Stream.of(TrendConstant.SONIC_SURFACE, TrendConstant.SONIC_LENGTH, TrendConstant.BOWERS_GAIN)
                .anyMatch(given::containsKey);
    }

    double depthOf(MudstoneBed bed) {
        return metres[bed.row()];
    }

    List<PressureRecord> records(Kind kind) {
        return records.stream().filter(record -> record.kind() == kind).toList();
    }

    /** In g/cc. */
    DepthProfile profile(Kind kind) {
        return DepthProfile.of(records(kind), PressureRecord::depth, PressureRecord::weight);
    }

    /** The excess that a mud weight stands for at a row. */
    double excess(int row, double weight) {
        return (column.pressure(row, weight) - stress.hydrostatic()[row]) / stress.normalStress(row);
    }

    /** In MPa. */
    double pressure(int row, double excess) {
        return stress.hydrostatic()[row] + excess * stress.normalStress(row);
    }

    /** In g/cc. */
    double weight(int row, double excess) {
        return column.weight(row, pressure(row, excess));
    }

    /** From the top down. Pressures that are depleted, or out of reach of any mudstone, are left out. */
    List<Gauged> gauged() {
        return records(Kind.PRESSURE).stream()
                .filter(this::calibrates)
                .collect(Collectors.groupingBy(
                        this::nearestBed,
                        () -> new TreeMap<>(Comparator.comparingDouble(this::depthOf)),
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(near -> new Gauged(
                        near.getKey(),
                        near.getValue().get(near.getValue().size() / 2).depth(),
                        Statistics.median(near.getValue().stream()
                                .mapToDouble(record -> excess(near.getKey().row(), record))
                                .toArray())))
                .toList();
    }

    boolean calibrates(PressureRecord record) {
        MudstoneBed bed = nearestBed(record);
        return Math.abs(depthOf(bed) - record.depth()) <= REACH && record.weight() >= DEPLETED * weight(bed.row(), 0);
    }

    /** The record's overpressure is carried to the row, as it is through water. */
    private double excess(int row, PressureRecord record) {
        double rise = column.heightAt(record.depth()) - column.height()[row];
        double pressure = record.weight() * column.pressurePerWeight(record.depth())
                - Overburden.ofColumn(rise, Overburden.SEA_WATER);
        return (pressure - stress.hydrostatic()[row]) / stress.normalStress(row);
    }

    private MudstoneBed nearestBed(PressureRecord record) {
        return beds.stream()
                .min(Comparator.comparingDouble(bed -> Math.abs(depthOf(bed) - record.depth())))
                .orElseThrow();
    }
}
