package org.mudlark.ui.internal.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPathEditorInput;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Work;

/**
 * An editor of something in a project. It shares the project's dirty mark and undo, and closes when its item is gone.
 * Its input may also be a file of an Eclipse workspace, which it opens.
 */
public abstract class ItemEditor<T extends EObject> extends PlainEditor {
    private final Class<T> type;
    private Optional<ProjectDocument> document = Optional.empty();
    private Optional<T> item = Optional.empty();
    private Composite body;
    private DocumentActions actions;
    private int revision;
    private boolean closing;

    protected ItemEditor(Class<T> type) {
        this.type = type;
    }

    /** Makes the controls, in a one-column grid. */
    protected abstract void build(Composite parent);

    /** Shows the item as it is now. */
    protected abstract void refresh();

    /** Gives the keyboard to the control that is best for it, and says whether there is one. */
    protected boolean focusInside() {
        return false;
    }

    /** What it does with its item, if it is not the item's own editor. That is then its name. */
    protected Optional<String> purpose() {
        return Optional.empty();
    }

    protected final ProjectDocument document() {
        return document.orElseThrow();
    }

    protected final T item() {
        return item.orElseThrow();
    }

    /** What it shows, once its file is open. */
    public final Optional<T> shown() {
        return item;
    }

    @Override
    public final void createPartControl(Composite parent) {
        body = Forms.panel(parent, 1);
        ((GridLayout) body.getLayout()).verticalSpacing = 0;
        actions = new DocumentActions(body);
        if (getEditorInput() instanceof PlainInput input) {
            T subject = type.cast(input.subject());
            OpenProjects.documentOf(subject).ifPresentOrElse(owner -> attach(owner, subject), this::close);
            return;
        }
        Optional.ofNullable(Adapters.adapt(getEditorInput(), IPathEditorInput.class))
                .map(IPathEditorInput::getPath)
                .ifPresentOrElse(
                        path -> openFile(path.toPath()),
                        () -> Forms.paragraph(body, "Mudlark opens only files that are on this computer's disks."));
    }

    @Override
    public final void setFocus() {
        if (item.isEmpty() || !focusInside()) {
            body.setFocus();
        }
        actions.install(getEditorSite().getActionBars());
        item.flatMap(ProjectItems::wellOf)
                .ifPresentOrElse(
                        OpenProjects::focusOn,
                        () -> document.filter(OpenProjects.documents()::contains)
                                .ifPresent(OpenProjects::focusOn));
    }

    @Override
    public final boolean isDirty() {
        return document.filter(ProjectDocument::isDirty).isPresent();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        document.filter(ProjectDocument::isDirty).ifPresent(Projects::save);
    }

    @Override
    public final void doSaveAs() {
        document.ifPresent(Projects::saveAs);
    }

    @Override
    public final String getTitleToolTip() {
        return document.map(owner -> getPartName() + " in "
                        + owner.path().map(Path::toString).orElse(owner.name()))
                .orElse(getPartName());
    }

    final boolean shows(EObject other) {
        return !closing && purpose().isEmpty() && item.equals(Optional.of(other));
    }

    private void openFile(Path file) {
        Forms.hint(body, "Opening " + file + "…");
        Projects.open(file, opened -> {
                    Stream.concat(Stream.of(opened.project()), opened.project().getWells().stream())
                            .filter(candidate -> type.isInstance(candidate) && !body.isDisposed())
                            .findFirst()
                            .ifPresent(first -> attach(opened, type.cast(first)));
                    if (!body.isDisposed()) {
                        body.addListener(SWT.Dispose, event -> release(opened));
                    }
                })
                .whenOver(() -> {
                    if (item.isEmpty() && !body.isDisposed()) {
                        close();
                    }
                });
    }

    /** A file of logs that was only looked at leaves no project behind. */
    private static void release(ProjectDocument opened) {
        if (opened.path().isEmpty() && !opened.isDirty()) {
            Work.onUiThread(() -> Projects.discard(opened));
        }
    }

    private void attach(ProjectDocument owner, T subject) {
        document = Optional.of(owner);
        item = Optional.of(subject);
        revision = owner.revision();
        Forms.clear(body);
        build(body);
        refresh();
        body.requestLayout();
        OpenProjects.watch(body, this::follow);
        follow();
    }

    private void follow() {
        if (closing) {
            return;
        }
        if (OpenProjects.documentOf(item()).isEmpty()) {
            closing = true;
            close();
            return;
        }
        if (getEditorInput() instanceof PlainInput) {
            setPartName(purpose().orElseGet(() -> ProjectItems.nameOf(item())));
        }
        firePropertyChange(PROP_DIRTY);
        if (revision != document().revision()) {
            revision = document().revision();
            refresh();
        }
    }
}
