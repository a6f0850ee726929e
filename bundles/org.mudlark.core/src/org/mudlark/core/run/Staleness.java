package org.mudlark.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.run.Freshness.State;
import org.mudlark.core.run.RunInputs.Whole;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Blob;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/**
 * Decides which runs of a project are stale, by comparing their fingerprints with the project as it is. The verdict is
 * never saved, so undoing a change makes a run fresh again. The project must not change meanwhile.
 *
 * @since 0.2
 */
public final class Staleness {
    private static final int WELLS_NAMED = 3;

    /** The last comparison of a well, which holds until its digest changes again. */
    private record Compared(Whole whole, List<String> changes) {}

    private static final Map<Blob, Map<Integer, Compared>> COMPARED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Project project;
    private final Registry registry = Registry.installed();
    private final RunLineage lineage;
    private final Map<Run, Freshness> decided = new HashMap<>();
    private final Map<Well, Whole> wellDigests = new HashMap<>();
    private final Map<CurveSet, String> setDigests = new HashMap<>();

    public Staleness(Project project) {
        this.project = project;
        lineage = new RunLineage(project);
    }

    /** How the run of a number stands; nothing for an import or an edit. It may read curves and files. */
    public Optional<Freshness> of(int number) {
        return project.getHistory().stream()
                .filter(run -> run.getNumber() == number && History.isComputed(run))
                .findFirst()
                .map(this::of);
    }

    /** As {@link #of(int)}, but nothing for a fresh run either. */
    public Optional<Freshness> doubtOn(int number) {
        return of(number).filter(freshness -> freshness.state() != State.FRESH);
    }

    /** Writes the reasons on the curve sets and models of stale runs, for whatever plots, exports or uses them. */
    public void mark() {
        mark(project, this::of);
    }

    /** As {@link #mark()}, with what was decided on a copy of the project. */
    public static void mark(Project project, IntFunction<Optional<Freshness>> decided) {
        IntFunction<String> sentence = run -> decided.apply(run)
                .filter(freshness -> freshness.state() == State.STALE)
                .map(Freshness::sentence)
                .orElse("");
        project.getWells().stream()
                .flatMap(well -> well.getCurveSets().stream())
                .forEach(set -> set.setStaleness(sentence.apply(set.getRun())));
        project.getModels().forEach(model -> model.setStaleness(sentence.apply(model.getRun())));
    }

    private Freshness of(Run run) {
        if (!decided.containsKey(run)) {
            // Should runs ever rest on each other in a ring, this ends the walk.
            decided.put(run, new Freshness(State.FRESH, List.of()));
            decided.put(run, decide(run));
        }
        return Objects.requireNonNull(decided.get(run));
    }

    private Freshness decide(Run run) {
        if (lineage.latest(run) != run) {
            return new Freshness(
                    State.REPLACED,
                    List.of("It was made again as run " + lineage.latest(run).getNumber() + "."));
        }
        if (run.getFingerprint() == null) {
            return new Freshness(
                    State.UNKNOWN, List.of("Mudlark " + run.getVersion() + " kept no record of what it read."));
        }
        List<String> changes = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        try {
            RunInputs inputs = RunInputs.of(run);
            changes.addAll(changesInWells(run, inputs.wells()));
            inputs.named().forEach(input -> compare(input, input.now(run, project, registry), changes, doubts));
        } catch (BadInputException | UsageException e) {
            doubts.add(e.getMessage());
        }
        for (Run used : lineage.usedBy(run)) {
            String start = "It used the results of run " + used.getNumber() + " (" + used.getMethod() + "), ";
            if (of(used).state() == State.STALE) {
                changes.add(start + "which is stale.");
            } else if (of(used).state() == State.UNKNOWN) {
                doubts.add(start + "whose freshness is unknown.");
            }
        }
        return changes.isEmpty()
                ? new Freshness(doubts.isEmpty() ? State.FRESH : State.UNKNOWN, doubts)
                : new Freshness(State.STALE, changes);
    }

    private static void compare(NamedInput then, NamedInput now, List<String> changes, List<String> doubts) {
        if (now.digest().isEmpty() && (now.kind() == NamedInput.Kind.MODEL || now.kind() == NamedInput.Kind.HORIZON)) {
            changes.add(now.subject() + " is gone.");
        } else if (now.digest().isEmpty() || then.digest().isEmpty()) {
            doubts.add(now.subject() + " cannot be read.");
        } else if (!now.digest().equals(then.digest())) {
            changes.add(now.subject() + " has changed.");
        }
    }

    private List<String> changesInWells(Run run, List<RunInputs.OfWell> read) {
        Map<Integer, Compared> compared =
                COMPARED.computeIfAbsent(run.getFingerprint(), blob -> new ConcurrentHashMap<>());
        Map<String, List<String>> wellsByChange = new LinkedHashMap<>();
        List<Logs> logs = new ArrayList<>();
        for (int i = 0; i < read.size(); i++) {
            RunInputs.OfWell then = read.get(i);
            // The run's own list follows a well that is renamed.
            String name = run.getWells().size() == read.size() ? run.getWells().get(i) : then.name();
            Optional<Well> well = WellNames.find(project.getWells(), name);
            Whole whole = well.map(found -> wholeOf(found, run)).orElse(then.whole());
            List<String> changes = well.isEmpty() ? List.of("The project no longer has %s.") : List.of();
            if (!whole.equals(then.whole())) {
                Compared last = compared.get(i);
                if (last == null || !last.whole.equals(whole)) {
                    last = new Compared(whole, changesIn(well.orElseThrow(), answersInDoubt(then, whole), run, logs));
                    compared.put(i, last);
                }
                changes = last.changes;
            }
            changes.forEach(change -> wellsByChange
                    .computeIfAbsent(change, key -> new ArrayList<>())
                    .add(name));
        }
        return wellsByChange.entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, entry.getKey(), Words.list(entry.getValue(), WELLS_NAMED)))
                .toList();
    }

    private static List<WellAnswer> answersInDoubt(RunInputs.OfWell then, Whole now) {
        return then.answers().stream()
                .filter(answer -> !now.logs().equals(then.whole().logs())
                        || answer.query().kind() == ReadLog.Kind.FEATURE)
                .toList();
    }

    /** Asks a well again what the run asked. The logs of all the run's wells are made when the first is needed. */
    private List<String> changesIn(Well well, List<WellAnswer> answers, Run run, List<Logs> all) {
        if (answers.isEmpty()) {
            return List.of();
        }
        if (all.isEmpty()) {
            all.addAll(new Runner(lineage.asSeenBy(run)).logs(lineage.argumentsOf(run), Warnings.IGNORED));
        }
        Optional<Logs> logs =
                all.stream().filter(each -> each.name().equals(well.getName())).findFirst();
        if (logs.isEmpty()) {
            return List.of("The logs of %s are gone.");
        }
        List<String> changes = new ArrayList<>();
        for (WellAnswer answer : answers) {
            WellAnswer now = WellAnswer.of(answer.query(), logs.get());
            if (!now.digest().equals(answer.digest())) {
                changes.add(answer.changeTo(now));
                if (answer.query().kind() == ReadLog.Kind.ROWS) {
                    // Every curve differs with its rows, which is no news.
                    break;
                }
            }
        }
        return changes.stream().distinct().toList();
    }

    private Whole wholeOf(Well well, Run run) {
        return wellDigests
                .computeIfAbsent(well, key -> Whole.of(project, well))
                .with(well.getCurveSets().stream()
                        .filter(set -> lineage.isSeenBy(set, run))
                        .map(set -> setDigests.computeIfAbsent(set, RunInputs::digestOf)));
    }
}
