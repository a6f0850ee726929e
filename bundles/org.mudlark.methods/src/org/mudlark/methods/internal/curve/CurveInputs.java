package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.ValueType.Subject;
import org.mudlark.methods.internal.learning.inputs.InputLevels;
import org.mudlark.methods.internal.learning.inputs.LogContext;
import org.mudlark.methods.internal.learning.inputs.Signal;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.quantity.InputPlan;
import org.mudlark.methods.internal.learning.quantity.Observations;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.learning.Folds;

/** Decides what {@code train-curve} reads: what the user names, or else what is usual and the samples have. */
final class CurveInputs {
    static final Parameter<List<String>> INPUTS = Parameter.names(
            "inputs",
            Subject.CURVE,
            "The curves to learn from, which may include DEPTH and ZONE. By default, the usual logs that the wells have, and depth"
                    + " and zones if there are enough wells.");

    static final List<Meaning> USUAL_LOGS = List.of(
            Meaning.GAMMA_RAY,
            Meaning.DEEP_RESISTIVITY,
            Meaning.DENSITY,
            Meaning.NEUTRON,
            Meaning.SONIC,
            Meaning.PHOTOELECTRIC);

    /** A usual log is taken when this share of the samples have it. */
    private static final double USUAL_SHARE = 0.3;
    /** The medium resistivity and the zones add less, and are worth no gaps: they need this share, and this many wells. */
    private static final double FURTHER_SHARE = 0.8;

    private static final int WELLS_FOR_FURTHER = 8;
    private static final int MOST_ZONES = 40;

    private CurveInputs() {}

    /** The position is among them only if the recipe can use it. */
    static List<WellInput> candidates(RunContext context, CurveTarget goal, boolean placed) {
        List<Logs> wells = context.wells();
        if (context.find(INPUTS).isPresent()) {
            List<WellInput> named = context.get(INPUTS).stream()
                    .map(name -> named(name, wells))
                    .distinct()
                    .toList();
            if (context.get(INPUTS).stream().anyMatch(goal.target().name()::equalsIgnoreCase)
                    || goal.anyName() && named.stream().anyMatch(input -> input.meaning() == goal.meaning())
                    || named.stream()
                            .anyMatch(input -> input.reads(goal.target().name(), wells))) {
                throw new UsageException(goal.target().name() + " cannot be both the target and an input.");
            }
            return named;
        }
        List<WellInput> usual = new ArrayList<>(USUAL_LOGS.stream()
                .filter(log -> log != goal.meaning() && wells.stream().anyMatch(logs -> logs.has(log)))
                .map(WellInput::of)
                .toList());
        if (usual.isEmpty()) {
            throw new BadInputException(
                    "The wells have none of the usual logs besides the target. Name the curves to learn from with --inputs.");
        }
        if (wells.stream().anyMatch(Logs::hasDepths)) {
            usual.add(WellInput.BURIAL_DEPTH);
        }
        if (wells.size() >= WELLS_FOR_FURTHER) {
            // A well that lacks one resistivity lacks the others.
            if (!InputLevels.spansDecades(goal.target().unit()) || goal.meaning() == Meaning.PERMEABILITY) {
                usual.add(WellInput.of(Meaning.MEDIUM_RESISTIVITY));
            }
            coarsestZones(wells).ifPresent(usual::add);
        }
        if (placed && wells.size() >= Signal.WELLS_FOR_PLACE) {
            usual.add(WellInput.POSITION);
        }
        return usual;
    }

    private static Optional<WellInput> coarsestZones(List<Logs> wells) {
        ToLongFunction<String> names = level -> wells.stream()
                .flatMap(logs -> Zone.of(logs.well(), level).stream())
                .map(Zone::name)
                .distinct()
                .count();
        return wells.stream()
                .flatMap(logs -> Zone.levels(logs.well()).stream())
                .distinct()
                .min(Comparator.comparingLong(names))
                .filter(level -> names.applyAsLong(level) > 1 && names.applyAsLong(level) <= MOST_ZONES)
                .map(level -> (level.isEmpty() ? WellInput.FINEST_ZONE : WellInput.zones(level)).withClassesIn(wells));
    }

    /** What the user means by a name: a curve of the wells, DEPTH, ZONE or a kind of log. */
    private static WellInput named(String name, List<Logs> wells) {
        boolean zoned = wells.stream().anyMatch(logs -> !Zone.of(logs.well()).isEmpty());
        return WellInput.ofCurve(name, wells, any -> true)
                .or(() -> Optional.of(WellInput.BURIAL_DEPTH).filter(depth -> name.matches("(?i)DEPTH?|MD|TVD")))
                .or(() ->
                        Optional.of(WellInput.FINEST_ZONE).filter(zone -> zoned && name.equalsIgnoreCase(zone.name())))
                .or(() -> WellInput.ofAlias(name, wells, any -> true))
                .map(input -> input.withClassesIn(wells).withScaleIn(wells))
                .orElseThrow(() -> new BadInputException("No well has values of the input " + name + ". The curves are "
                        + Words.list(Logs.curveNames(wells), 30) + "."));
    }

    /** Drops what the samples lack. In one or two wells, depth would only let the networks learn the layers by heart. */
    static List<WellInput> chosen(RunContext context, List<WellInput> candidates, Observations observations) {
        boolean named = context.find(INPUTS).isPresent();
        long wells = Arrays.stream(observations.family()).distinct().count();
        List<WellInput> kept = new ArrayList<>();
        for (WellInput input : candidates) {
            int count = observations.columns().count(input.name());
            if (input.equals(WellInput.POSITION)) {
                if (observations.columns().count(LogContext.EASTING) >= FURTHER_SHARE * observations.size()
                        && wells >= Signal.WELLS_FOR_PLACE) {
                    kept.add(input);
                }
            } else if (!named
                    && (input.meaning() == Meaning.MEDIUM_RESISTIVITY
                            || !input.classes().isEmpty())) {
                if (count >= FURTHER_SHARE * observations.size() && wells >= WELLS_FOR_FURTHER) {
                    kept.add(input);
                }
            } else if (count < (named ? InputPlan.FEWEST_SAMPLES : USUAL_SHARE * observations.size())) {
                context.warnings()
                        .add("The input " + input.name() + " is not used: it has a value at only " + count + " of "
                                + Words.count(observations.size(), "sample") + ".");
            } else if (named || !input.equals(WellInput.BURIAL_DEPTH) || wells >= Folds.FEWEST_WELLS) {
                kept.add(input);
            }
        }
        return kept;
    }
}
