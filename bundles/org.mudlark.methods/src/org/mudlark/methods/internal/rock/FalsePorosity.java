package org.mudlark.methods.internal.rock;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.qc.Fault;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.methods.internal.ranges.PhysicalRange;
import org.mudlark.model.project.Domain;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.Porosity;
import org.mudlark.numerics.statistics.Statistics;

/** Finds the rows at which the logs show pores that are not there, and those at which they are merely in doubt. */
final class FalsePorosity {
    /** In m: how far beyond a seam the density tool still sees it. */
    private static final double SHOULDER = 0.35;
    /** In ohm.m. A lesser greatest reading is the rock's own. */
    private static final double LEAST_CEILING = 1000;

    /** Only clay lifts the neutron this far above the density's porosity; dolomite, taken for sandstone, gives 0.17. */
    private static final double CLAY_SEPARATION = 0.2;
    /** Above this shale volume the gamma ray has seen the clay. */
    private static final double SHALY = 0.5;

    /** In gauge hole, the density gives nine sands in ten no more than this above the porosity of the sonic. */
    private static final double AGREEMENT = 0.03;

    private final Logs logs;
    private final double[] density;
    private final double[] neutron;
    private final double[] sonic;
    private final double[] resistivity;
    private final double[] caliper;

    private final QualityFlags quality;
    private final BitSet poorResistivity;
    private final BitSet badHole;
    private final BitSet coal;
    private final Map<PorosityLog.Source, BitSet> poorLogs = new EnumMap<>(PorosityLog.Source.class);

    FalsePorosity(Logs logs) {
        this.logs = logs;
        density = logs.orNulls(Meaning.DENSITY);
        neutron = logs.orNulls(Meaning.NEUTRON);
        sonic = logs.orNulls(Meaning.SONIC);
        resistivity = logs.orNulls(Meaning.DEEP_RESISTIVITY);
        caliper = logs.orNulls(Meaning.CALIPER);
        quality = QualityFlags.of(logs);
        poorResistivity = quality.suspect(List.of(Meaning.DEEP_RESISTIVITY));
        poorResistivity.or(atCeiling());
        badHole = quality.rows(Meaning.DENSITY, Fault.BAD_HOLE);
        coal = withShoulders(this::isCoal);
    }

    /** The gravest doubt on each row. Bad hole matters only to a porosity from density. */
    RowDoubt[] doubts(PorosityLog porosity, ShaleLog shale) {
        BitSet suspect = (BitSet) poorResistivity.clone();
        for (PorosityLog.Source source : EnumSet.copyOf(porosity.sources())) {
            poorLogs.computeIfAbsent(source, any -> quality.suspect(source.needs())).stream()
                    .filter(row -> porosity.sources().get(row) == source)
                    .forEach(suspect::set);
        }
        RowDoubt[] doubts = new RowDoubt[logs.rows()];
        Arrays.setAll(doubts, row -> {
            boolean byDensity = porosity.sources().get(row).needs().contains(Meaning.DENSITY);
            if (isSalt(row)) {
                return RowDoubt.SALT;
            }
            if (byDensity
                    && (badHole.get(row) && !sonicBearsOut(row)
                            || !coal.get(row) && (looksWashedOut(row) || densityStandsAlone(row)))) {
                return RowDoubt.BAD_HOLE;
            }
            if (coal.get(row)) {
                return RowDoubt.COAL;
            }
            // Gas lightens a sand too, but then the neutron reads low, and the rock is real.
            double total = porosity.total()[row];
            if (PhysicalRange.RESERVOIR_POROSITY.excludes(
                    byDensity ? Porosity.fromDensityAndNeutron(total, neutron[row]) : total)) {
                return RowDoubt.TOO_POROUS;
            }
            if (byDensity && shale.volume()[row] < SHALY && neutron[row] - porosity.total()[row] > CLAY_SEPARATION) {
                return RowDoubt.HIDDEN_CLAY;
            }
            return suspect.get(row) ? RowDoubt.DOUBTFUL_LOGS : RowDoubt.NONE;
        });
        return doubts;
    }

    /** Light, resistive, slow and full of hydrogen. Soft mud is not resistive, and gas has little hydrogen. */
    private boolean isCoal(int row) {
        return resistivity[row] > 5
                && !(sonic[row] < 90)
                && (density[row] < 2 && neutron[row] >= 0.4 || density[row] < 1.8 && !(neutron[row] < 0.3));
    }

    /** As light as a good sand, but dry, and faster than any sand of that density. */
    private boolean isSalt(int row) {
        return density[row] > 1.8
                && density[row] < 2.25
                && (Double.isNaN(sonic[row])
                        ? neutron[row] < 0.05 && resistivity[row] > 100
                        : sonic[row] < 78 && !(neutron[row] > 0.08) && resistivity[row] > 20);
    }

    /** With no caliper: density and neutron read mud, and the sonic, which sees past it, reads much less porosity. */
    private boolean looksWashedOut(int row) {
        double pores = usualDensityPorosity(row);
        return Double.isNaN(caliper[row])
                && pores > 0.35
                && neutron[row] > 0.3
                && pores
                        > 0.05
                                + Porosity.fromSonic(
                                        sonic[row],
                                        RockParameter.MATRIX_SLOWNESS.usual(),
                                        RockParameter.FLUID_SLOWNESS.usual());
    }

    /** The pad may lie well on the wall of a wide hole. The row is then only in doubt. */
    private boolean sonicBearsOut(int row) {
        return usualDensityPorosity(row) <= sonicPorosity(row) + AGREEMENT;
    }

    /** Sonic and neutron agree on much less porosity, in rock that is not resistive enough for gas to explain it. */
    private boolean densityStandsAlone(int row) {
        double bySonic = sonicPorosity(row);
        return resistivity[row] < 10
                && Math.abs(bySonic - neutron[row]) < 0.05
                && usualDensityPorosity(row) > Math.max(bySonic, neutron[row]) + 2 * AGREEMENT;
    }

    private double usualDensityPorosity(int row) {
        return Porosity.fromDensity(
                density[row], RockParameter.MATRIX_DENSITY.usual(), RockParameter.FLUID_DENSITY.usual());
    }

    /** The short form of Raymer, Hunt and Gardner's (1980) relation, which unlike Wyllie's holds in loose sand too. */
    private double sonicPorosity(int row) {
        return 0.625 * (1 - RockParameter.MATRIX_SLOWNESS.usual() / sonic[row]);
    }

    /** A tool that is off its scale repeats its greatest reading. */
    private BitSet atCeiling() {
        double greatest = Arrays.stream(Statistics.finite(resistivity)).max().orElse(0);
        BitSet rows = new BitSet();
        IntStream.range(0, resistivity.length)
                .filter(row -> resistivity[row] == greatest)
                .forEach(rows::set);
        return greatest >= LEAST_CEILING && rows.cardinality() > 1 ? rows : new BitSet();
    }

    private BitSet withShoulders(IntPredicate test) {
        BitSet rows = new BitSet();
        for (int row : IntStream.range(0, logs.rows()).filter(test).toArray()) {
            double reach = logs.domain() == Domain.DEPTH ? SHOULDER / logs.metresPerUnit() : 0;
            for (int step : new int[] {-1, 1}) {
                for (int near = row;
                        near >= 0
                                && near < logs.rows()
                                && Math.abs(logs.index().get(near)
                                                - logs.index().get(row))
                                        <= reach;
                        near += step) {
                    rows.set(near);
                }
            }
        }
        return rows;
    }
}
