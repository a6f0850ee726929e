package org.mudlark.ui.internal.study;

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
    private Optional<Study> study = Optional.empty();
    private Optional<T> item = Optional.empty();
    private Composite body;
    private StudyActions actions;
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

    protected final Study study() {
        return study.orElseThrow();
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
        actions = new StudyActions(body);
        if (getEditorInput() instanceof PlainInput input) {
            T subject = type.cast(input.subject());
            Desk.get().studyOf(subject).ifPresentOrElse(owner -> attach(owner, subject), this::close);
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
        item.flatMap(Items::wellOf)
                .ifPresentOrElse(
                        Desk.get()::focusOn,
                        () -> study.filter(Desk.get().studies()::contains).ifPresent(Desk.get()::focusOn));
    }

    @Override
    public final boolean isDirty() {
        return study.filter(Study::isDirty).isPresent();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return study.isPresent();
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        study.filter(Study::isDirty).ifPresent(Projects::save);
    }

    @Override
    public final void doSaveAs() {
        study.ifPresent(Projects::saveAs);
    }

    @Override
    public final String getTitleToolTip() {
        return study.map(owner -> getPartName() + " in "
                        + owner.path().map(Path::toString).orElse(owner.name()))
                .orElse(getPartName());
    }

    final boolean shows(EObject other) {
        return !closing && item.equals(Optional.of(other));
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
    private static void release(Study opened) {
        if (opened.path().isEmpty() && !opened.isDirty()) {
            Work.onUiThread(() -> Projects.discard(opened));
        }
    }

    private void attach(Study owner, T subject) {
        study = Optional.of(owner);
        item = Optional.of(subject);
        revision = owner.revision();
        Forms.clear(body);
        build(body);
        refresh();
        body.requestLayout();
        Desk.get().watch(body, this::follow);
        follow();
    }

    private void follow() {
        if (closing) {
            return;
        }
        if (Desk.get().studyOf(item()).isEmpty()) {
            closing = true;
            close();
            return;
        }
        if (getEditorInput() instanceof PlainInput) {
            setPartName(Items.nameOf(item()));
        }
        firePropertyChange(PROP_DIRTY);
        if (revision != study().revision()) {
            revision = study().revision();
            refresh();
        }
    }
}
