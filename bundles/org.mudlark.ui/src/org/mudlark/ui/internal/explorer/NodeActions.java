package org.mudlark.ui.internal.explorer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.run.Freshness;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Replay;
import org.mudlark.core.run.WellEdits;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.CurveReferences;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.ProjectItems;
import org.mudlark.ui.internal.files.ExportWizard;
import org.mudlark.ui.internal.files.Exports;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.run.MethodsMenu;
import org.mudlark.ui.internal.run.RunUpdates;
import org.mudlark.ui.internal.run.RunWizard;
import org.mudlark.ui.internal.section.SectionView;
import org.mudlark.ui.internal.tie.TieView;
import org.mudlark.ui.internal.well.WellEditor;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** What can be done with the nodes that are selected in the tree. */
record NodeActions(List<?> nodes) {

    /** The thing that a node is or belongs to. */
    static EObject itemOf(Object node) {
        return node instanceof Folder folder ? folder.owner() : (EObject) node;
    }

    /** The wells that are selected, or of which something is. */
    List<Well> wells() {
        return nodes.stream()
                .flatMap(node -> ProjectItems.wellOf(itemOf(node)).stream())
                .distinct()
                .toList();
    }

    Optional<ProjectDocument> document() {
        return nodes.stream().findFirst().flatMap(node -> OpenProjects.documentOf(itemOf(node)));
    }

    void open() {
        nodes.forEach(NodeActions::open);
    }

    boolean canRename() {
        return nodes.size() == 1 && nodes.get(0) instanceof EObject item && ProjectItems.canRename(item);
    }

    void rename() {
        EObject item = (EObject) nodes.get(0);
        String name = ProjectItems.nameOf(item);
        new Question("Rename " + name, "Give it another name.")
                .text("Name", name)
                .ask(answers -> document()
                        .orElseThrow()
                        .change("Rename " + name, () -> ProjectItems.rename(item, answers.get(0))));
    }

    boolean canDelete() {
        return !nodes.isEmpty()
                && nodes.stream()
                        .allMatch(node -> node instanceof Folder folder
                                ? folder.owner() instanceof Well
                                : ProjectItems.canDelete((EObject) node))
                && document()
                        .filter(document ->
                                nodes.stream().map(NodeActions::itemOf).allMatch(document::holds))
                        .isPresent();
    }

    /** There is no question, since it can be undone. */
    void delete() {
        List<EObject> items = nodes.stream()
                .flatMap(node -> node instanceof Folder folder ? folder.items().stream() : Stream.of((EObject) node))
                .toList();
        String what = items.size() == 1 ? ProjectItems.nameOf(items.get(0)) : Words.count(items.size(), "item");
        document().orElseThrow().change(("Delete " + what).strip(), () -> items.forEach(CurveReferences::delete));
    }

    /** The items that depend on the kind of node. */
    void fill(IMenuManager menu, ProjectDocument document) {
        Object first = nodes.get(0);
        int maker = ProjectItems.runOf(first);
        if (document.freshness()
                .doubtOn(maker)
                .filter(doubt -> doubt.state() != Freshness.State.REPLACED)
                .isPresent()) {
            menu.add(Forms.action(
                    "&Update", Icon.RUN, () -> RunUpdates.update(document, maker, first instanceof StoredModel)));
        }
        if (first instanceof StoredModel model) {
            menu.add(Forms.action("&Predict…", Icon.RUN, () -> Methods.predictWith(document, model)));
            if (Methods.isSeismic(model)) {
                menu.add(Forms.action("Show &Sections", Icon.SEISMIC, () -> SectionView.show(model)));
            }
            menu.add(Forms.action("&Export Model…", Icon.EXPORT, () -> Exports.model(model)));
        } else if (first instanceof Survey survey) {
            menu.add(Forms.action("&Tie Wells", Icon.SEISMIC, () -> TieView.show(survey)));
        } else if (first instanceof Run run) {
            if (History.isComputed(run)) {
                menu.add(Forms.action("Run &Again…", Icon.RUN, () -> RunWizard.repeat(document, run)));
            }
        } else if (first instanceof Folder folder && folder.list() == ProjectPackage.Literals.PROJECT__HISTORY) {
            if (document.freshness().anyStale()) {
                menu.add(Forms.action("&Update Stale Runs", Icon.RUN, () -> RunUpdates.updateStale(document)));
            }
            menu.add(Forms.action("&Replay and Compare", Icon.HISTORY, () -> replay(document)));
        } else {
            MenuManager methods = new MenuManager("Ru&n", Icon.RUN.descriptor(), null);
            methods.add(new MethodsMenu());
            menu.add(methods);
            List<Well> wells = wells().isEmpty()
                    ? document.project().getWells()
                    : wells().stream().filter(document::holds).toList();
            menu.add(Forms.action(
                    "&Export " + Words.count(wells.size(), "Well") + "…",
                    Icon.EXPORT,
                    () -> ExportWizard.open(document, wells)));
            if (first instanceof Well && wells.size() > 1) {
                menu.add(Forms.action(
                        "&Correlate " + Words.count(wells.size(), "Well"),
                        Icon.CORRELATION,
                        () -> Correlations.create(document, wells)));
            }
            if (first instanceof Well well) {
                menu.add(Forms.action("Add Another Na&me…", Icon.WELL, () -> addName(document, well)));
                if (document.project().getWells().size() > 1) {
                    menu.add(Forms.action("Mer&ge with Another Well…", Icon.WELL, () -> merge(document, well)));
                }
            }
        }
    }

    private static void addName(ProjectDocument document, Well well) {
        new Question("Add Another Name", "Files and rows of this name will go to " + well.getName() + ".")
                .text("Name", "")
                .ask(answers -> document.edit(
                        "Gave " + well.getName() + " the other name " + answers.get(0) + ".",
                        () -> WellEdits.setOtherNames(
                                well,
                                Stream.concat(
                                                well.getOtherNames().stream(),
                                                Stream.of(Typed.required("A name", answers.get(0))))
                                        .toList())));
    }

    private void merge(ProjectDocument document, Well into) {
        List<Well> others = document.project().getWells().stream()
                .filter(well -> well != into)
                .toList();
        Well offered = wells().stream().filter(others::contains).findFirst().orElse(others.get(0));
        WarningList warnings = new WarningList();
        new Question(
                        "Merge Wells",
                        "All that this well holds moves into " + into.getName()
                                + ", which is then known by both names.")
                .oneOf(
                        "Well",
                        offered.getName(),
                        others.stream().map(Well::getName).toList())
                .ask(answers -> document.edit(
                        "Merged " + answers.get(0) + " into " + into.getName() + ".",
                        () -> WellEdits.merge(
                                WellNames.find(others, answers.get(0)).orElseThrow(), into, warnings)));
        Problems.warn("Merge Wells", warnings.sentences());
    }

    private static void open(Object node) {
        Optional<Well> well = ProjectItems.wellOf(itemOf(node));
        if (node instanceof Survey || node instanceof Horizon) {
            SectionView.show(itemOf(node));
        } else if (well.isEmpty() || node instanceof Well) {
            Editors.open(itemOf(node));
        } else if (node instanceof Curve curve) {
            WellEditor.open(well.get(), WellEditor.PLOT).reveal(CurveAddress.of(curve));
        } else if (node instanceof Folder folder) {
            WellEditor.open(well.get(), folder.title());
        } else {
            WellEditor.open(
                    well.get(),
                    node instanceof CurveSet
                            ? WellEditor.CURVES
                            : node instanceof Top ? WellEditor.PLOT : WellEditor.PATH);
            Focus.zonesOf(well.get()).stream()
                    .filter(zone -> node instanceof Top top
                            && zone.top() == top.getDepth()
                            && zone.name().equals(top.getName()))
                    .findFirst()
                    .ifPresent(OpenProjects::focusOn);
        }
    }

    private static void replay(ProjectDocument document) {
        Project copy = EcoreUtil.copy(document.project());
        Work.of("Replaying the history", progress -> Replay.of(copy, Preferences.threads(), progress))
                .then(steps -> {
                    List<String> faults = steps.stream()
                            .filter(step -> step.finding() == Replay.Finding.DIFFERENT
                                    || step.finding() == Replay.Finding.FAILED)
                            .map(step -> "Run " + step.run() + " (" + step.method() + ") "
                                    + (step.finding() == Replay.Finding.FAILED ? "failed: " : "differs: ")
                                    + step.detail())
                            .toList();
                    long same = steps.stream()
                            .filter(step -> step.finding() == Replay.Finding.SAME)
                            .count();
                    String verdict = Words.count(same, "run") + " gave the same results, bit for bit.";
                    if (faults.isEmpty()) {
                        MessageDialog.openInformation(Problems.shell(), "Replay", verdict);
                    } else {
                        Problems.warn(
                                "Replay",
                                Stream.concat(Stream.of(verdict), faults.stream())
                                        .toList());
                    }
                });
    }
}
