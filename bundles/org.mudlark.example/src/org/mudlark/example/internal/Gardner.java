package org.mudlark.example.internal;

import java.util.Arrays;
import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

/**
 * Bulk density from the sonic log: rho = a V^b, in g/cc, with V in ft/s. For brine-filled sedimentary rock other than
 * evaporites and coal (Gardner, Gardner and Gregory 1974).
 */
public final class Gardner implements Method {
    private static final double MICROSECONDS_PER_SECOND = 1e6;
    private static final Parameter<Double> FACTOR = Parameter.real(
                    "factor", 0.01, 2, "The factor a, for a velocity in ft/s.")
            .byDefault(0.23);
    private static final Parameter<Double> EXPONENT =
            Parameter.real("exponent", 0.05, 0.5, "The exponent b.").byDefault(0.25);

    /** What {@code --json} prints. */
    public record Summary(int wells, long values) {}

    @Override
    public Declaration declaration() {
        return Declaration.of("gardner", "Density from sonic", "Estimate bulk density from the sonic log, by Gardner.")
                .example("wells -o density")
                .needs(Meaning.SONIC)
                .parameters(FACTOR, EXPONENT)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        double factor = context.get(FACTOR);
        double exponent = context.get(EXPONENT);
        Result.Builder result = Result.builder();
        long values = 0;
        for (Logs logs : context.wells()) {
            context.progress().checkCancelled();
            if (!logs.has(Meaning.SONIC)) {
                logs.warn("There is no sonic log, so the density is null.");
            }
            // Asked for by meaning, the sonic comes in us/ft whatever its name and unit. Nulls are NaN and stay so.
            double[] density = Arrays.stream(logs.orNulls(Meaning.SONIC))
                    .map(slowness -> factor * Math.pow(MICROSECONDS_PER_SECOND / slowness, exponent))
                    .toArray();
            result.curves(logs, List.of(Wells.curve("RHOB_GARDNER", "g/cc", "Bulk density from sonic", density)));
            values += Arrays.stream(density).filter(Double::isFinite).count();
        }
        return result.build(
                "Estimated density at " + Words.count(values, "depth") + ". It does not hold in evaporites or coal.",
                new Summary(context.wells().size(), values));
    }
}
