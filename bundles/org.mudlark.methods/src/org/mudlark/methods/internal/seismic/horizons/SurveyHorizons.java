package org.mudlark.methods.internal.seismic.horizons;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;

/**
 * The horizons of a run on its survey, and its window.
 *
 * @param all those that were given, and those of the project that the window names
 */
public record SurveyHorizons(List<PlacedHorizon> all, Optional<TraceWindow> window) {

    public static final SurveyHorizons NONE = new SurveyHorizons(List.of(), Optional.empty());

    public static final Parameter<List<String>> HORIZON = Parameter.names(
            "horizon",
            ValueType.Subject.HORIZON,
            "A horizon in two-way time, from a file; or NAME alone for the project's.");

    public static final Parameter<String> WINDOW = Parameter.name(
                    "window",
                    ValueType.Subject.WINDOW,
                    "Only this part of each trace: two times, or horizons with offsets, as in TOP-20:TOP+40 or TOP:BASE.")
            .in("ms");

    public static final Parameter<Integer> FILL = Parameter.whole(
                    "fill-gaps",
                    0,
                    200,
                    "Fill a horizon's gaps up to this width, if that is more than four times the spacing of its picks.")
            .in("traces")
            .advanced();

    public static SurveyHorizons of(RunContext context, Volume volume) throws IOException {
        return of(context.arguments(), context.horizons(HORIZON), context::horizon, volume, context.warnings());
    }

    /** @param others finds a horizon that the window names and that is not among those given */
    public static SurveyHorizons of(
            Arguments options,
            List<Horizon> given,
            Function<String, Optional<Horizon>> others,
            Volume volume,
            Warnings warnings)
            throws IOException {
        if (given.isEmpty() && !options.has(WINDOW)) {
            return NONE;
        }
        SurveyMap map = SurveyMap.of(volume);
        List<PlacedHorizon> all = new ArrayList<>();
        Function<Horizon, PlacedHorizon> place = horizon -> {
            all.add(PlacedHorizon.of(horizon, volume, map, options.find(FILL).orElse(0), warnings));
            return all.get(all.size() - 1);
        };
        for (Horizon horizon : given) {
            if (all.stream().map(PlacedHorizon::name).anyMatch(horizon.getName()::equalsIgnoreCase)) {
                throw new UsageException("--horizon gives two horizons the name " + horizon.getName() + ".");
            }
            place.apply(horizon);
        }
        Optional<TraceWindow> window = options.find(WINDOW)
                .map(text -> TraceWindow.parse(
                        text,
                        name -> all.stream()
                                .filter(placed -> placed.name().equalsIgnoreCase(name))
                                .findFirst()
                                .or(() -> others.apply(name).map(place))));
        return new SurveyHorizons(List.copyOf(all), window);
    }
}
