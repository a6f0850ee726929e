package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Parameter.Assignment;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;

/**
 * The steps in one well, in their order. Making it splices and erases. The levels of all wells are measured then, and
 * {@link #finish} despikes, matches depths, normalises, shifts the core and resamples.
 */
final class WellConditioning {
    private final Logs logs;
    private final Instructions asked;
    private final LogRepairs repairs;
    private final Map<String, WorkingLog> byName = new LinkedHashMap<>();
    private final Map<String, Optional<WorkingLog>> byWord = new HashMap<>();
    private final List<DepthMatch> matches = new ArrayList<>();
    private Optional<CoreRuns> core = Optional.empty();
    private Optional<Resampling> resampling = Optional.empty();

    WellConditioning(Logs logs, Instructions asked) {
        this.logs = logs;
        this.asked = asked;
        repairs = new LogRepairs(logs);
        for (HandEdit splice : asked.edits(ConditionMethod.SPLICE, logs)) {
            if (splice.well().isEmpty() && logs.curve(splice.curve()).isEmpty()) {
                logs.warn("there is no " + splice.curve() + " to splice from.");
                continue;
            }
            if (find(splice.log()).isEmpty()) {
                Meaning.parse(splice.log())
                        .ifPresent(meaning ->
                                byWord.put(meaning.key(), Optional.of(shared(WorkingLog.empty(logs, meaning)))));
            }
            log(splice.log()).ifPresent(log -> repairs.splice(log, splice));
        }
        asked.edits(ConditionMethod.ERASE, logs)
                .forEach(erase -> group(erase.log()).forEach(log -> repairs.erase(log, erase)));
    }

    void finish(List<Normalisation> normalisations) {
        asked.logs(ConditionMethod.DESPIKE).stream()
                .flatMap(word -> log(word).stream())
                .distinct()
                .forEach(repairs::despike);
        normalisations.stream()
                .map(Normalisation::word)
                .flatMap(word -> find(word).stream())
                .collect(Collectors.groupingBy(WorkingLog::source, Collectors.counting()))
                .forEach((name, times) -> refuseIf(times > 1, name + " is to be normalised twice. Name it once."));
        for (HandEdit levels : asked.edits(ConditionMethod.LEVELS, logs)) {
            if (normalisations.stream().noneMatch(each -> find(each.word()).equals(find(levels.log())))) {
                throw levels.refusal("that log is not among those to be normalised.");
            }
        }
        if (!logs.hasDepths()) {
            normalisations.forEach(normalisation -> normalisation.applyTo(logs));
            if (Stream.of(
                            ConditionMethod.MATCH,
                            ConditionMethod.TIE,
                            ConditionMethod.STEP,
                            ConditionMethod.SHIFT_CORE,
                            ConditionMethod.CORE_SHIFT)
                    .anyMatch(asked.arguments()::has)) {
                logs.warn("its rows have no depths, so nothing is moved or resampled.");
            }
            return;
        }
        matchDepths();
        normalisations.forEach(normalisation -> normalisation.applyTo(logs));
        if (asked.arguments().get(ConditionMethod.SHIFT_CORE)
                || !asked.edits(ConditionMethod.CORE_SHIFT, logs).isEmpty()) {
            core = Optional.of(coreRuns());
        }
        resampling = asked.arguments().find(ConditionMethod.STEP).map(step -> Resampling.of(logs, step));
        if (resampling.isPresent()) {
            // A bit size is a few exact numbers, which a mean would blur.
            Stream.of(Meaning.values())
                    .filter(meaning -> meaning.isLogged() && meaning != Meaning.BIT_SIZE)
                    .flatMap(meaning -> find(meaning.key()).stream())
                    .forEach(log -> log.rowsByStep()
                            .put("resampled", Rowwise.mask(logs.rows(), row -> !Double.isNaN(log.values()[row]))));
        }
    }

    Logs logs() {
        return logs;
    }

    /** The log of a word, with a warning if the well lacks it. */
    Optional<WorkingLog> log(String word) {
        Optional<WorkingLog> log = find(word);
        if (log.isEmpty()) {
            logs.warn("there is no " + word + " to condition.");
        }
        return log;
    }

    /** Words that mean one log give one object, so that each step follows on the last. */
    Optional<WorkingLog> find(String word) {
        return byWord.computeIfAbsent(word, key -> WorkingLog.of(logs, word).map(this::shared))
                .or(() -> Meaning.parse(word).flatMap(meaning -> byWord.getOrDefault(meaning.key(), Optional.empty())));
    }

    /** The uses of an option that name any of some logs in this well. */
    List<HandEdit> edits(Parameter<List<Assignment>> option, List<WorkingLog> among) {
        return asked.edits(option, logs).stream()
                .filter(edit -> group(edit.log()).stream().anyMatch(among::contains))
                .toList();
    }

    /** The logs that a step was taken on, whether or not it changed them. */
    List<WorkingLog> conditioned() {
        return byName.values().stream()
                .filter(log -> !log.rowsByStep().isEmpty())
                .toList();
    }

    List<DepthMatch> matches() {
        return matches;
    }

    /** The logs that others are matched to. */
    List<WorkingLog> references() {
        return asked.logs(ConditionMethod.MATCH_TO).stream()
                .flatMap(word -> find(word).stream())
                .distinct()
                .toList();
    }

    /** The core runs, if any were to be shifted. */
    Optional<CoreRuns> core() {
        return core.filter(runs -> !runs.runs().isEmpty());
    }

    /** The core runs, whether or not any are to be shifted. */
    CoreRuns coreRuns() {
        return core.orElseGet(() -> new CoreRuns(
                logs,
                asked.edits(ConditionMethod.CORE_SHIFT, logs),
                asked.arguments()
                        .find(ConditionMethod.MAX_CORE_SHIFT)
                        .filter(reach -> asked.arguments().get(ConditionMethod.SHIFT_CORE)),
                meaning -> find(meaning.key()).orElseThrow().values()));
    }

    /** The rows of the new curves. */
    Index index() {
        return resampling.map(Resampling::to).orElse(logs.index());
    }

    /** A log as it ends up, on those rows. */
    double[] after(WorkingLog log) {
        return resampling.map(rows -> rows.values(log)).orElse(log.values());
    }

    /** The new curves, if there are any. */
    Optional<CurveSet> set() {
        List<Curve> curves = new ArrayList<>();
        for (WorkingLog log : conditioned()) {
            if (IntStream.range(0, logs.rows())
                    .anyMatch(row -> !Double.isNaN(log.before()[row])
                            && log.meaning()
                                    .filter(meaning -> !meaning.isPossible(log.before()[row]))
                                    .isPresent())) {
                logs.note("impossible values are dropped (qc lists them): " + log.source() + ".");
            }
            Curve curve = log.curve(after(log));
            if (!WellInput.hasValues(curve)) {
                throw new BadInputException("Nothing would be left of " + log.source() + " in well " + logs.name()
                        + ". To do without a log, give it no meaning.");
            }
            curves.add(curve);
        }
        core().ifPresent(runs -> curves.add(runs.curve(index())));
        return resampling
                .map(rows -> rows.set(logs, curves))
                .or(() -> curves.isEmpty() ? Optional.empty() : Optional.of(logs.newSet(curves)));
    }

    private WorkingLog shared(WorkingLog log) {
        WorkingLog first = byName.computeIfAbsent(log.name().toUpperCase(Locale.ROOT), name -> log);
        refuseIf(
                !Arrays.equals(first.before(), log.before()),
                "Two different curves would both become " + log.name() + ". Name only one.");
        return first;
    }

    private List<WorkingLog> group(String word) {
        return Instructions.members(word).stream()
                .flatMap(member -> log(member).stream())
                .distinct()
                .toList();
    }

    private void matchDepths() {
        List<WorkingLog> done = new ArrayList<>();
        for (String word : asked.words(ConditionMethod.MATCH)) {
            List<WorkingLog> group = group(word);
            refuseIf(
                    group.stream().anyMatch(done::contains),
                    word + " names a log that is matched already. Name each once.");
            done.addAll(group);
            move(group);
        }
        for (HandEdit tie : asked.edits(ConditionMethod.TIE, logs)) {
            List<WorkingLog> group =
                    group(tie.log()).stream().filter(log -> !done.contains(log)).toList();
            done.addAll(group);
            move(group);
        }
    }

    private void move(List<WorkingLog> group) {
        if (group.isEmpty()) {
            return;
        }
        List<HandEdit> ties = edits(ConditionMethod.TIE, group);
        List<WorkingLog> references =
                references().stream().filter(log -> !group.contains(log)).toList();
        if (ties.isEmpty() && references.isEmpty()) {
            refuseIf(
                    !references().isEmpty(),
                    group.get(0).source() + " cannot be matched to itself. Name another log in "
                            + ConditionMethod.MATCH_TO.label() + ".");
            logs.warn("no log is matched, as there is no " + Words.list(asked.logs(ConditionMethod.MATCH_TO))
                    + " to match to.");
            return;
        }
        if (!ties.isEmpty() && group.stream().anyMatch(WorkingLog::wasConditioned)) {
            logs.warn("the ties move " + group.get(0).source() + " on from where earlier conditioning has put it.");
        }
        DepthMatch match = ties.isEmpty()
                ? DepthMatch.found(logs, group, references, asked.arguments().get(ConditionMethod.MAX_SHIFT))
                : DepthMatch.tied(logs, group, ties);
        match.apply(logs.index());
        matches.add(match);
    }

    private static void refuseIf(boolean wrong, String sentence) {
        if (wrong) {
            throw new UsageException(sentence);
        }
    }
}
