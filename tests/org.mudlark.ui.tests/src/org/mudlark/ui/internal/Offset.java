package org.mudlark.ui.internal;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

/** A stranger's method: it adds a number to the gamma ray, and can be told to wait until it is cancelled. */
public final class Offset implements Method {
    private static final Parameter<Double> BY =
            Parameter.real("by", -100, 100, "What to add.").in("gAPI").byDefault(10.0);
    private static final Parameter<Boolean> WAIT = Parameter.flag("wait", "Never finish.");

    private record Summary(int wells) {}

    @Override
    public Declaration declaration() {
        return Declaration.of("offset", "Offset the gamma ray", "Adds a number.")
                .needs(Meaning.GAMMA_RAY)
                .parameters(BY, WAIT)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        while (context.get(WAIT)) {
            context.progress().checkCancelled();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        if (context.get(BY) == 0) {
            throw new BadInputException("Adding nothing is no use.");
        }
        Result.Builder result = Result.builder();
        for (Logs logs : context.wells()) {
            double[] values = DoubleStream.of(logs.require(Meaning.GAMMA_RAY))
                    .map(value -> value + context.get(BY))
                    .toArray();
            result.curves(logs, List.of(Wells.curve("GR_OFFSET", "gAPI", "", values)));
        }
        return result.build("Added it.", new Summary(context.wells().size()));
    }
}
