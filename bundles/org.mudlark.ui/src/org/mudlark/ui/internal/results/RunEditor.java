package org.mudlark.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Words;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Outcome;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.plot.Report;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.document.ItemFields;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.files.Exports;
import org.mudlark.ui.internal.run.RunWizard;
import org.mudlark.ui.internal.well.WellEditor;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;

/** An entry of the history, with the tables and figures that it gave. Nothing here is computed again. */
public final class RunEditor extends ItemEditor<Run> {
    private FindingsPage page;

    public RunEditor() {
        super(Run.class);
    }

    @Override
    protected void build(Composite parent) {
        Run run = item();
        new StaleBanner(parent, document(), run.getNumber(), false);
        page = new FindingsPage(parent);
        page.say(run.getVerdict());
        if (History.isComputed(run)) {
            Supplier<Outcome> kept = document().outcomeOf(run);
            new LatestTask(parent, "Reading the run", page::say).request(progress -> kept.get(), this::show);
        } else {
            page.show(List.of(), List.of(), List.of(), List.of(provenance(Optional.empty())));
        }
    }

    @Override
    protected void refresh() {
        // What a run found does not change with the project.
    }

    private void show(Outcome outcome) {
        Run run = item();
        Composite actions = page.restart();
        computedWell()
                .ifPresent(well -> Forms.button(
                        actions,
                        "Open " + Problems.literal(well.getName()),
                        () -> WellEditor.open(well, WellEditor.PLOT).showRun(run.getNumber())));
        Forms.button(actions, "Run Again…", () -> RunWizard.repeat(document(), run))
                .setToolTipText("Starts a further run from these settings.");
        Forms.button(actions, "Export Report…", this::exportReport);
        Forms.button(actions, "Export Results…", () -> Exports.outcome(document(), run));
        // The banner says how the run stands, and goes on saying it as that changes.
        List<String> warnings = outcome.warnings().stream()
                .filter(sentence -> !outcome.result().verdict().startsWith(sentence))
                .toList();
        page.show(
                outcome.result().figures(),
                outcome.wells(),
                outcome.result().tables(),
                List.of(FindingsPage.warnings(warnings), provenance(Optional.of(outcome))));
    }

    private void exportReport() {
        Supplier<Outcome> kept = document().outcomeOf(item());
        Exports.report(item().getMethod(), file -> Report.write(kept.get(), file));
    }

    /** Of the wells that it gave curves, the one that has the focus, or else the first. */
    private Optional<Well> computedWell() {
        return Stream.concat(
                        OpenProjects.focus().well().filter(document()::holds).stream(),
                        document().project().getWells().stream())
                .filter(well -> well.getCurveSets().stream().anyMatch(set -> set.getRun() == item().getNumber()))
                .findFirst();
    }

    private FindingsPage.Notes provenance(Optional<Outcome> outcome) {
        Run run = item();
        List<String> lines = new ArrayList<>();
        lines.add("Run " + run.getNumber() + ", made on " + ItemFields.timeOf(run) + " by Mudlark " + run.getVersion()
                + "."
                + (run.getRepeats() == 0 ? "" : " It takes the place of run " + run.getRepeats() + ".")
                + (outcome.isPresent() && run.getFindings() == null ? " That release kept no tables or figures." : ""));
        if (!run.getWells().isEmpty()) {
            lines.add("Wells: " + Words.list(run.getWells()) + ".");
        }
        if (outcome.isPresent()) {
            lines.add(outcome.get().request().commandLine());
            lines.addAll(outcome.get()
                    .provenance()
                    .lines()
                    .subList(1, outcome.get().provenance().lines().size()));
        } else if (!run.getInputs().isEmpty()) {
            lines.add("Inputs: " + String.join(" ", run.getInputs()));
        }
        return new FindingsPage.Notes("Provenance", lines);
    }
}
