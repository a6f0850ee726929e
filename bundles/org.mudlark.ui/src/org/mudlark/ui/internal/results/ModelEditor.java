package org.mudlark.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Runner;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.plot.Report;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.files.Exports;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.run.RunWizard;
import org.mudlark.ui.internal.section.SectionView;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.LatestTask;

/** A trained model: its verdict, its scores on hidden wells, its figures, its inputs and what made it. */
public final class ModelEditor extends ItemEditor<StoredModel> {
    private record Unpacked(TrainedModel model, List<Figure> figures) {}

    private FindingsPage page;

    public ModelEditor() {
        super(StoredModel.class);
    }

    @Override
    protected void build(Composite parent) {
        new StaleBanner(parent, document(), item().getRun(), true);
        page = new FindingsPage(parent);
        page.say("Reading the model…");
        StoredModel copy = EcoreUtil.copy(item());
        // The run has figures of the user's wells too, which a model's file leaves out.
        Optional<Supplier<Outcome>> kept =
                training().filter(run -> run.getFindings() != null).map(document()::outcomeOf);
        new LatestTask(parent, "Reading the model", page::say)
                .request(
                        progress -> {
                            TrainedModel model = Runner.read(copy);
                            return new Unpacked(
                                    model,
                                    kept.map(run -> run.get().result().figures())
                                            .orElseGet(model::figures));
                        },
                        this::show);
    }

    @Override
    protected void refresh() {
        // A model never changes.
    }

    private void show(Unpacked unpacked) {
        TrainedModel model = unpacked.model();
        TrainedModel.Card card = model.card();
        page.say(card.verdict());
        Composite actions = page.restart();
        if (Methods.isSeismic(item())) {
            Forms.button(actions, "Show Sections", () -> SectionView.show(item()));
        }
        Forms.button(actions, "Predict…", () -> Methods.predictWith(document(), item()));
        training().ifPresent(run -> Forms.button(actions, "Train Again…", () -> RunWizard.repeat(document(), run)));
        Forms.button(actions, "Export Report…", () -> exportReport(model));
        Forms.button(actions, "Export Model…", () -> Exports.model(item()));

        List<Table> tables = new ArrayList<>(card.tables());
        tables.add(Table.of("inputs", "Inputs", card.inputs())
                .text("Input", TrainedModel.Input::name)
                .text("Unit", TrainedModel.Input::unit)
                .number("Lowest in training", "", Table.ANY_DECIMALS, TrainedModel.Input::lowest)
                .number("Highest in training", "", Table.ANY_DECIMALS, TrainedModel.Input::highest)
                .build());
        List<String> provenance = new ArrayList<>(card.provenance().lines());
        provenance.add("It predicts " + Words.list(card.targets()) + ". Seed " + card.seed() + ".");
        provenance.add(
                "It learned from " + Words.count(card.wells().size(), "well") + ": " + Words.list(card.wells()) + ".");
        // The charts go first.
        List<Figure> figures = unpacked.figures().stream()
                .sorted(Comparator.comparing(figure -> figure instanceof LogPlot || figure instanceof Section))
                .toList();
        page.show(
                figures,
                card.wells(),
                tables,
                List.of(FindingsPage.warnings(card.warnings()), new FindingsPage.Notes("Provenance", provenance)));
    }

    private Optional<Run> training() {
        return document().project().getHistory().stream()
                .filter(run ->
                        run.getNumber() == item().getRun() && run.getMethod().equals(item().getMethod()))
                .findFirst();
    }

    private void exportReport(TrainedModel model) {
        String name = item().getName();
        String staleness = item().getStaleness();
        Exports.report(name, file -> Report.write(name, model, staleness, file));
    }
}
