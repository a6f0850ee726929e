package org.mudlark.methods.internal.seismic.tie;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mudlark.core.Progress;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.wells.WellPlacement;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;

/** Ties wells to seismic, and gives them the times that every later use of the seismic takes. */
public final class TieWells implements Method {

    private static final Parameter<Parameter.Range> WINDOW = Parameter.range(
                    "window", "The two-way times to tie, if not those that have both a sonic and a density log.")
            .in("ms");
    private static final Parameter<Double> LONGEST_SHIFT = Parameter.real(
                    "longest-shift", 0, 1000, "How far to search: 40 ms with checkshots, and further without.")
            .in("ms")
            .advanced();
    private static final Parameter<Double> FREQUENCY = Parameter.real(
                    "frequency", 2, 2000, "The peak of a Ricker wavelet, if not that of the seismic.")
            .in("Hz")
            .advanced();
    private static final Parameter<Double> REPLACEMENT = Parameter.real(
                    "replacement-velocity",
                    300,
                    7000,
                    "Without checkshots, the velocity of the rock above the sonic log.")
            .in("m/s")
            .advanced();
    private static final Parameter<Double> SEISMIC_DATUM = Parameter.real(
                    "seismic-datum", -1000, 6000, "Without checkshots, the height of time zero above sea level.")
            .in("m")
            .byDefault(0.0)
            .advanced();

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        WellTies.METHOD,
                        "Tie wells to seismic",
                        "Match each well's synthetic to the seismic, and give the times that result.")
                .description(
                        "Each well needs a position and a sonic log. It starts from its checkshots, or else from the"
                                + " integrated sonic. A tie that does no better than chance is shown, and not applied.")
                .example("survey.sgy wells --wells positions.csv --time-depth checkshots.csv -o tied")
                .uses(Meaning.SONIC, Meaning.DENSITY)
                .parameters(
                        WellTies.VOLUME,
                        WINDOW,
                        WellTies.WAVELET,
                        WellTies.PHASE,
                        WellTies.STRETCH,
                        WellTies.SHIFT,
                        WellTies.PINS,
                        LONGEST_SHIFT,
                        FREQUENCY,
                        REPLACEMENT,
                        SEISMIC_DATUM,
                        TraceAveraging.RADIUS,
                        WellTies.TRIALS)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        return Volumes.using(context, WellTies.VOLUME, volume -> {
            if (volume.inDepth()) {
                throw new BadInputException(volume.name() + " is in depth, and a tie needs seismic in time.");
            }
            WellPlacement placement =
                    new WellPlacement(volume, SurveyMap.of(volume), context.get(TraceAveraging.RADIUS));
            WellTie.Settings settings = settings(context, volume);
            List<WellTie> ties = new ArrayList<>();
            List<Logs> wells = context.wells();
            for (int i = 0; i < wells.size(); i++) {
                context.progress().stage("Tying " + wells.get(i).name());
                Progress part = context.progress().part((double) i / wells.size(), (i + 1.0) / wells.size());
                WellTie.of(wells.get(i), volume, placement, settings, part).ifPresent(ties::add);
            }
            if (ties.isEmpty()) {
                throw new BadInputException(
                        "No well can be tied to " + volume.name() + ". Each needs a sonic log, and a"
                                + " position (--wells) inside the volume; the warnings say what each one lacks.");
            }
            return TieReport.of(ties, wells.size() - ties.size());
        });
    }

    private static WellTie.Settings settings(RunContext context, Volume volume) {
        SortedMap<Double, Double> pins = pins(context.get(WellTies.PINS));
        if (!pins.isEmpty() && context.wells().size() > 1) {
            throw new UsageException("--pin is for one well. Choose it with --only.");
        }
        if (!pins.isEmpty() && context.find(WellTies.SHIFT).isPresent()) {
            throw new UsageException("Give --pin or --shift, not both: one pin alone is a shift.");
        }
        if (context.find(FREQUENCY).isPresent() && context.get(WellTies.WAVELET) != WellTies.WaveletSource.RICKER) {
            throw new UsageException("--frequency is that of a Ricker wavelet. Give --wavelet ricker with it.");
        }
        return new WellTie.Settings(
                context.find(WINDOW).map(range -> Volumes.window(volume, Optional.of(range))),
                new StartingTimes.Cover(context.get(SEISMIC_DATUM), context.find(REPLACEMENT)),
                context.get(WellTies.WAVELET),
                context.find(FREQUENCY),
                context.find(WellTies.PHASE),
                context.find(LONGEST_SHIFT),
                context.get(WellTies.STRETCH) / 100,
                context.find(WellTies.SHIFT),
                pins,
                context.get(WellTies.TRIALS));
    }

    private static SortedMap<Double, Double> pins(List<Parameter.Assignment> pairs) {
        SortedMap<Double, Double> pins = new TreeMap<>();
        for (Parameter.Assignment pair : pairs) {
            try {
                pins.put(new BigDecimal(pair.key()).doubleValue(), new BigDecimal(pair.value()).doubleValue());
            } catch (NumberFormatException e) {
                throw new UsageException("--pin must be a depth and a time in ms, such as 2450=2012, not '" + pair.key()
                        + "=" + pair.value() + "'.");
            }
        }
        return pins;
    }
}
