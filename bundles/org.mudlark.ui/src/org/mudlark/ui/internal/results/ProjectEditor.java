package org.mudlark.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.files.ExportWizard;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.run.RunWizard;
import org.mudlark.ui.internal.well.ParametersPage;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Pages;
import org.mudlark.ui.internal.work.LatestTask;

/** A project at a glance: which logs each well has, and what can be done with them. */
public final class ProjectEditor extends ItemEditor<Project> implements Editors.Paged {
    private Pages pages;
    private Label summary;
    private Grid grid;
    private LatestTask survey;

    public ProjectEditor() {
        super(Project.class);
    }

    @Override
    protected void build(Composite parent) {
        pages = new Pages(parent);
        pages.add("Overview", this::overview);
        pages.add(ParametersPage.TITLE, page -> new ParametersPage(page, document(), Optional.empty()));
        pages.add(Editors.CLASSES, page -> new ClassesPage(page, document()));
    }

    @Override
    protected void refresh() {
        pages.refresh();
    }

    @Override
    public void turnTo(String page) {
        pages.show(page);
    }

    private Pages.Page overview(Composite parent) {
        Composite top = Forms.wide(Forms.panel(parent, 3));
        GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).applyTo(top);
        summary = Forms.subheading(top, "");
        Forms.button(top, "Import Files…", () -> ImportWizard.open(Optional.of(document()), List.of()));
        Forms.button(top, "Export…", () -> ExportWizard.open(document(), item().getWells()));
        SashForm sash = Forms.fill(new SashForm(parent, SWT.VERTICAL));
        grid = new Grid(sash);
        grid.onOpen(row -> item().getWells().stream().skip(row).findFirst().ifPresent(Editors::open));
        grid.setToolTipText("A double click opens a well");
        survey = new LatestTask(grid, "Listing the wells", sentence -> Forms.setText(summary, sentence));
        listMethods(Forms.scrolling(Forms.panel(sash, 1)));
        sash.setWeights(38, 62);
        return this::listWells;
    }

    private void listWells() {
        Project project = item();
        Forms.setText(
                summary,
                project.getWells().isEmpty()
                        ? "No wells yet. Import LAS files or tables, or drop them on the Projects view."
                        : Words.list(Stream.of(
                                        Words.count(project.getWells().size(), "well"),
                                        Words.count(project.getSurveys().size(), "survey"),
                                        Words.count(project.getModels().size(), "model"))
                                .filter(count -> !count.startsWith("0"))
                                .toList()));
        List<Well> copies = List.copyOf(EcoreUtil.copyAll(project.getWells()));
        survey.request(progress -> LogInventory.of(copies), table -> grid.show(GridContent.of(table)));
    }

    private void listMethods(Composite page) {
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 4)
                .spacing(16, 5)
                .applyTo(page);
        for (Methods.Purpose purpose : Methods.Purpose.values()) {
            GridDataFactory.fillDefaults().span(2, 1).indent(0, 8).applyTo(Forms.subheading(page, purpose.title()));
            for (Declaration declaration : purpose.methods()) {
                Link link = Forms.link(
                        page,
                        declaration.title(),
                        () -> RunWizard.open(document(), declaration.id(), Arguments.NONE, List.of()));
                GridDataFactory.swtDefaults()
                        .align(SWT.BEGINNING, SWT.BEGINNING)
                        .applyTo(link);
                Forms.hint(page, declaration.summary());
            }
        }
        for (String problem : Registry.installed().problems()) {
            ((GridData) Forms.paragraph(page, problem).getLayoutData()).horizontalSpan = 2;
        }
    }
}
