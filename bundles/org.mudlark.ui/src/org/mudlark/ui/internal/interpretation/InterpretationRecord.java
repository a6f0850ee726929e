package org.mudlark.ui.internal.interpretation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.ProjectParameters;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.run.History;
import org.mudlark.model.project.Run;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.run.LiveRun;
import org.mudlark.ui.internal.run.RunUpdates;

/** Puts an editor's work into the project: its parameters as they are set, and a run when it is kept. */
final class InterpretationRecord {
    private final ProjectDocument document;
    private final ProjectParameters parameters;
    /** The entries of the history that it made, each with the parameters before it. */
    private final Map<Run, List<SavedParameter>> entries = new HashMap<>();

    InterpretationRecord(ProjectDocument document) {
        this.document = document;
        parameters = new ProjectParameters(document.project(), Registry.installed());
    }

    /** Each edit can be undone by itself, but a series of them is one entry of the history. */
    void edit(List<SavedParameter> set, List<SavedParameter> removed) {
        List<ProjectParameters.Edit> edits = Stream.concat(
                        Stream.of(removed).filter(some -> !some.isEmpty()).map(parameters::remove),
                        Stream.of(set).filter(some -> !some.isEmpty()).map(parameters::set))
                .toList();
        String sentence = edits.stream().map(ProjectParameters.Edit::sentence).collect(Collectors.joining(" "));
        Runnable action = () -> edits.forEach(edit -> edit.action().run());
        Optional<Run> last = lastEntry();
        if (edits.isEmpty()) {
            return;
        } else if (last.filter(entries::containsKey).isPresent()) {
            document.continueEdit(sentence, action, () -> parameters.changesSince(entries.get(last.get())));
        } else {
            List<SavedParameter> before = SavedParameter.of(document.project());
            document.edit(sentence, action);
            lastEntry().filter(made -> !last.equals(Optional.of(made))).ifPresent(made -> entries.put(made, before));
        }
    }

    /** Records one run. It takes the place of the last that was kept, unless other runs have been made in its wells since. */
    void keep(LiveMethod method, ParameterScope scope) {
        kept(method, scope)
                .filter(this::isLastInItsWells)
                .ifPresentOrElse(
                        run -> RunUpdates.updateQuietly(document, run.getNumber()),
                        () -> LiveRun.apply(document, method.declaration().id(), scope.arguments(), made -> {}));
    }

    /** Whether what is in view has been kept. */
    String state(LiveMethod method, ParameterScope scope) {
        return kept(method, scope)
                .map(run -> (document.freshness().doubtOn(run.getNumber()).isEmpty()
                                ? "Kept as run "
                                : "Changed since run ")
                        + run.getNumber())
                .orElse("Not kept");
    }

    private Optional<Run> kept(LiveMethod method, ParameterScope scope) {
        return document.project().getHistory().stream()
                .filter(run -> run.getMethod().equals(method.declaration().id())
                        && History.argumentsOf(run)
                                .given()
                                .equals(scope.arguments().given())
                        && document.project().getWells().stream()
                                .flatMap(well -> well.getCurveSets().stream())
                                .anyMatch(set -> set.isDerived() && set.getRun() == run.getNumber()))
                .reduce((earlier, later) -> later);
    }

    /** A run that is made again sees only the curves that it first saw, whereas the preview sees all. */
    private boolean isLastInItsWells(Run kept) {
        List<Run> history = document.project().getHistory();
        int wanted = kept.getNumber();
        for (int i = history.size() - 1; i >= 0 && wanted > 0; i--) {
            Run run = history.get(i);
            if (run.getNumber() == wanted) {
                wanted = run.getRepeats();
            } else if (run.getMethod().equals(History.IMPORT)
                    || History.isComputed(run) && !Collections.disjoint(run.getWells(), kept.getWells())) {
                return false;
            }
        }
        return true;
    }

    private Optional<Run> lastEntry() {
        return document.project().getHistory().stream().reduce((earlier, later) -> later);
    }
}
