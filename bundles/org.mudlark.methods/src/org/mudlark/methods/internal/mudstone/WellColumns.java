package org.mudlark.methods.internal.mudstone;

import java.util.Map;
import java.util.TreeMap;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.curve.Columns;
import org.mudlark.methods.internal.curve.Suspects;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;

/** Reads what the chain takes from a well. */
final class WellColumns {
    private static final Map<String, Meaning> LOGS = Map.of(
            Inputs.GAMMA_RAY, Meaning.GAMMA_RAY,
            Inputs.RESISTIVITY, Meaning.DEEP_RESISTIVITY,
            Inputs.SONIC, Meaning.SONIC,
            Inputs.DENSITY, Meaning.DENSITY,
            Inputs.NEUTRON, Meaning.NEUTRON,
            Inputs.TEMPERATURE, Meaning.TEMPERATURE);

    private WellColumns() {}

    static Columns read(Logs logs, double locationFactor) {
        if (logs.domain() != Domain.DEPTH) {
            throw new BadInputException("Well " + logs.name()
                    + " has logs in time only, and mudstone needs depth. Leave it out with --except.");
        }
        Columns columns = Columns.empty(logs.rows());
        for (Map.Entry<String, Meaning> log : new TreeMap<>(LOGS).entrySet()) {
            columns = columns.with(log.getKey(), logs.orNulls(log.getValue()));
        }
        double[] caliper = logs.orNulls(Meaning.CALIPER);
        double[] bit = logs.orNulls(Meaning.BIT_SIZE);
        columns = columns.with(Inputs.WASHOUT, row -> caliper[row] - bit[row])
                .with(Inputs.BURIAL, burial(logs))
                .with(Inputs.LOCATION, row -> locationFactor);

        Columns marked =
                Suspects.mark(columns, logs, Inputs.LOGS.stream().map(LOGS::get).toList());
        return Surroundings.measure(marked, logs.index(), logs.metresPerUnit());
    }

    /** In m below the sea floor or ground. */
    static double[] burial(Logs logs) {
        Well well = logs.well();
        if (Double.isNaN(well.getWaterDepth()) && Double.isNaN(well.getGroundLevel())) {
            logs.warn(
                    "no water depth or ground level is known, so depth is taken to be burial depth. If it is not, give"
                            + " them in --wells.");
        }
        return logs.burialDepth();
    }

    static String unitOf(String column) {
        return LOGS.containsKey(column) ? LOGS.get(column).unit().symbol() : "m";
    }
}
