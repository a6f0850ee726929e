package org.mudlark.methods.internal.qc;

import java.util.List;
import java.util.Optional;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.DepthShift;

/** A measurement on core, and the log that follows it or mirrors it, by which core can be put at the depths of the logs. */
public enum CoreEvidence {
    DENSITY(Meaning.DENSITY, Meaning.DENSITY, 1),
    GAMMA_RAY(Meaning.GAMMA_RAY, Meaning.GAMMA_RAY, 1),
    POROSITY(Meaning.POROSITY, Meaning.DENSITY, -1);

    /** A log averages the rock over about this many metres either way, and a plug's depth is no better known. */
    private static final double BLUR = 0.25;

    private final Meaning core;
    private final Meaning log;
    private final int sign;

    CoreEvidence(Meaning core, Meaning log, int sign) {
        this.core = core;
        this.log = log;
        this.sign = sign;
    }

    public Meaning log() {
        return log;
    }

    public String label() {
        return "core " + core.label() + " against the " + log.label() + " log";
    }

    /** A well's possible values on core; none if it lacks the log. */
    public List<Measured> samples(Logs logs) {
        return !logs.has(log)
                ? List.of()
                : logs.measured(core).stream()
                        .filter(sample ->
                                sample.row() < 0 && sample.kind() == SampleKind.CORE && core.isPossible(sample.value()))
                        .toList();
    }

    /** The shift that lines samples at these depths up with a log on the well's rows. The reach and the shift are in metres. */
    public Optional<DepthShift> match(
            Logs logs, double[] logged, List<Measured> samples, double[] depths, double reach) {
        double metres = logs.metresPerUnit();
        return DepthShift.find(
                depth -> logs.index().mean(logged, (depth - BLUR) / metres, (depth + BLUR) / metres),
                Rowwise.map(depths, depth -> depth * metres),
                Rowwise.values(samples, sample -> sign * sample.value()),
                reach);
    }
}
