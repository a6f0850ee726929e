package org.mudlark.ui.internal.explorer;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.dialogs.FilteredTree;
import org.eclipse.ui.dialogs.PatternFilter;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.DemoField;
import org.mudlark.ui.internal.document.DocumentActions;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.files.FileDrop;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.work.Problems;

/** The tree of the open projects. Files that are dropped on it are imported. */
public final class Explorer extends ViewPart {
    public static final String ID = "org.mudlark.ui.view.projects";

    /** A longer list would push the others out of sight. */
    private static final int MOST_EXPANDED = 12;

    /** What the labels of one project depend on. */
    private record State(ProjectDocument document, int revision, boolean dirty, String name) {}

    private final Action rename = Forms.action("Re&name…", () -> selected().rename());
    private final Action delete = Forms.action("&Delete", () -> selected().delete());
    private Composite stack;
    private FilteredTree tree;
    private Composite empty;
    private List<State> states = List.of();

    /** The wells that are selected. */
    public List<Well> wells() {
        return selected().wells();
    }

    @Override
    public void createPartControl(Composite parent) {
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(new StackLayout());
        tree = new FilteredTree(stack, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL, new ByName(), true, true);
        tree.setInitialText("Filter by name");
        TreeViewer viewer = tree.getViewer();
        viewer.setContentProvider(new TreeContent());
        viewer.setLabelProvider(new TreeLabels());
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(OpenProjects.class);
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Folder folder
                    && folder.owner() instanceof Project) {
                viewer.setExpandedState(folder, !viewer.getExpandedState(folder));
            } else {
                Problems.guard("Opening", selected()::open);
            }
        });
        viewer.addSelectionChangedListener(event -> selectionChanged());
        getSite().setSelectionProvider(viewer);
        Forms.menu(viewer.getControl(), this::fillMenu);
        acceptFiles(viewer.getControl());

        empty = Forms.panel(stack, 1);
        GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(empty);
        Forms.hint(empty, "No project is open. Drop LAS files, tables or SEG-Y here to start one.");
        Forms.link(empty, "Open the demo field", DemoField::open);
        Forms.link(empty, "Import files…", () -> ImportWizard.open(Optional.empty(), List.of()));
        Forms.link(empty, "Open a project…", Projects::open);
        acceptFiles(empty);

        IActionBars bars = getViewSite().getActionBars();
        install(bars, rename, ActionFactory.RENAME);
        install(bars, delete, ActionFactory.DELETE);
        new DocumentActions(stack).install(bars);
        OpenProjects.watch(stack, this::follow);
        follow();
        selectionChanged();
    }

    @Override
    public void setFocus() {
        (states.isEmpty() ? empty : tree.getViewer().getControl()).setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IPropertySheetPage.class
                ? type.cast(new PropertiesPage(tree.getViewer()))
                : super.getAdapter(type);
    }

    private NodeActions selected() {
        return new NodeActions(tree.getViewer().getStructuredSelection().toList());
    }

    private void selectionChanged() {
        NodeActions selected = selected();
        rename.setEnabled(selected.canRename());
        delete.setEnabled(selected.canDelete());
        selected.wells().stream()
                .findFirst()
                .ifPresentOrElse(
                        OpenProjects::focusOn, () -> selected.document().ifPresent(OpenProjects::focusOn));
    }

    private void follow() {
        List<State> now = OpenProjects.documents().stream()
                .map(document -> new State(document, document.revision(), document.isDirty(), document.name()))
                .toList();
        ((StackLayout) stack.getLayout()).topControl = now.isEmpty() ? empty : tree;
        stack.layout();
        if (now.equals(states)) {
            return;
        }
        List<ProjectDocument> known = states.stream().map(State::document).toList();
        states = now;
        TreeViewer viewer = tree.getViewer();
        List<Folder> wereEmpty = now.stream()
                .flatMap(state -> Folder.of(state.document().project()).stream()
                        .filter(folder -> !known.contains(state.document())
                                || viewer.testFindItem(folder) instanceof TreeItem item && item.getItemCount() == 0))
                .filter(folder -> folder.list() != ProjectPackage.Literals.PROJECT__HISTORY
                        && folder.items().size() <= MOST_EXPANDED)
                .toList();
        viewer.refresh();
        // A folder opens when it first gets something, so that a new well or model is seen.
        wereEmpty.forEach(folder -> viewer.expandToLevel(folder, 1));
    }

    private void fillMenu(IMenuManager menu) {
        NodeActions selected = selected();
        selected.document().ifPresent(document -> {
            menu.add(Forms.action("&Open", selected::open));
            selected.fill(menu, document);
            menu.add(new Separator());
            menu.add(rename);
            menu.add(delete);
            menu.add(new Separator());
        });
        menu.add(Forms.action(
                "&Import Files…",
                Icon.IMPORT,
                () -> ImportWizard.open(OpenProjects.focus().document(), List.of())));
        selected.document().ifPresent(document -> {
            menu.add(Forms.action("&Save Project", () -> Projects.save(document)));
            menu.add(Forms.action("&Close Project", () -> Projects.close(document)));
        });
    }

    private void acceptFiles(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop(event -> event.item != null && event.item.getData() != null
                ? OpenProjects.documentOf(NodeActions.itemOf(event.item.getData()))
                : OpenProjects.focus().document()));
    }

    private static void install(IActionBars bars, Action action, ActionFactory standard) {
        action.setActionDefinitionId(standard.getCommandId());
        bars.setGlobalActionHandler(standard.getId(), action);
    }

    /** Matches any part of a name, and keeps what is inside a well or a curve set that matches. */
    private static final class ByName extends PatternFilter {
        ByName() {
            setIncludeLeadingWildcard(true);
        }

        @Override
        protected boolean isLeafMatch(Viewer viewer, Object node) {
            Object parent = new TreeContent().getParent(node);
            return super.isLeafMatch(viewer, node)
                    || parent != null && !(parent instanceof Project) && isLeafMatch(viewer, parent);
        }
    }
}
