package org.mudlark.methods.internal.rock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.GammaRayLines;
import org.mudlark.numerics.petrophysics.ShaleVolume;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A well's shale volume, as a fraction per row.
 *
 * @param source the log that it came from; empty, with no shale in any row, if the well has nothing that shows shale
 * @param description words for a verdict, such as "gamma ray between 20 and 130 API"
 */
public record ShaleLog(double[] volume, Optional<Meaning> source, String description) {
    public static final Parameter<ShaleVolume> RELATION = Parameter.choice(
                    "vsh-relation", ShaleVolume.class, "How shale volume follows from the gamma-ray index.")
            .byDefault(ShaleVolume.LINEAR)
            .advanced();
    public static final List<Parameter<?>> PARAMETERS =
            List.of(RockParameter.GR_CLEAN.option(), RockParameter.GR_SHALE.option(), RELATION);

    /** From gamma ray, or else from the well's own curve of shale volume. */
    public static ShaleLog of(WellParameters parameters) {
        return of(parameters, pick(parameters.logs()));
    }

    /** The lines that hold where the user chose none. */
    static GammaRayLines pick(Logs logs) {
        return GammaRayLines.pick(logs.orNulls(Meaning.GAMMA_RAY));
    }

    static ShaleLog of(WellParameters parameters, GammaRayLines picked) {
        Logs logs = parameters.logs();
        if (logs.has(Meaning.GAMMA_RAY)) {
            return fromGammaRay(parameters, picked);
        }
        return logs.curve(Meaning.SHALE_VOLUME)
                .map(curve -> new ShaleLog(
                        logs.orNulls(Meaning.SHALE_VOLUME),
                        Optional.of(Meaning.SHALE_VOLUME),
                        "the curve " + curve.getName()))
                .orElseGet(() -> new ShaleLog(new double[logs.rows()], Optional.empty(), "no log"));
    }

    private static ShaleLog fromGammaRay(WellParameters parameters, GammaRayLines picked) {
        Logs logs = parameters.logs();
        double[] gammaRay = logs.orNulls(Meaning.GAMMA_RAY);
        double[] clean = parameters.values(RockParameter.GR_CLEAN, picked.clean());
        double[] shale = parameters.values(RockParameter.GR_SHALE, picked.shale());
        if (IntStream.range(0, clean.length).anyMatch(row -> clean[row] >= shale[row])) {
            logs.warn(
                    "shale volume is null where the shale line is not above the clean line. Check --gr-clean and --gr-shale.");
        }
        List<ShaleVolume> relation = parameters.choices(RELATION);
        double[] volume = new double[logs.rows()];
        Arrays.setAll(
                volume, row -> relation.get(row).of(new GammaRayLines(clean[row], shale[row]).index(gammaRay[row])));
        return new ShaleLog(
                volume,
                Optional.of(Meaning.GAMMA_RAY),
                "gamma ray between " + Words.number(Statistics.median(clean), 3) + " and "
                        + Words.number(Statistics.median(shale), 3) + " API");
    }
}
