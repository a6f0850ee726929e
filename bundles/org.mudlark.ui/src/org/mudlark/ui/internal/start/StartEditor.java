package org.mudlark.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.mudlark.ui.internal.document.DemoField;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.PlainEditor;
import org.mudlark.ui.internal.document.PlainInput;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;

/** What an empty workbench shows. It closes when a project opens. */
public final class StartEditor extends PlainEditor {
    private static final PlainInput INPUT = new PlainInput(StartEditor.class, "Start");
    private static final int WIDTH = 540;

    private Composite column;

    public static void open() {
        Editors.open("start", INPUT);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = Forms.panel(parent, 1);
        column = Forms.panel(page, 2);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(column);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 10, 0, 80)
                .spacing(10, 3)
                .applyTo(column);
        Label title = across(Forms.heading(column, "Mudlark"), 0);
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), title)
                .create(JFaceResources.getHeaderFontDescriptor().increaseHeight(12)));
        across(
                Forms.paragraph(
                        column,
                        "Rock properties from well logs, laboratory samples and seismic, and how far each answer can be trusted."),
                4);
        offer(
                Icon.DEMO,
                "Open the demo field",
                "Synthetic wells and a small survey, with every method already run on them.",
                DemoField::open);
        offer(
                Icon.IMPORT,
                "Import files…",
                "LAS files, tables of logs, samples or tops, and SEG-Y. You can also drop them on this window.",
                () -> ImportWizard.open(OpenProjects.focus().document(), List.of()));
        offer(
                Icon.PROJECT,
                "Open a project…",
                "A .mudlark file, saved here or made on the command line.",
                Projects::open);
        offer(
                Icon.HELP,
                "Read the manual",
                "F1 opens it at the method, editor or view that you are in.",
                () -> ManualWindow.open("workbench"));
        List<Path> recent =
                Preferences.recent().stream().filter(Files::exists).limit(5).toList();
        if (!recent.isEmpty()) {
            across(Forms.subheading(column, "Recent projects"), 26);
            recent.forEach(file -> across(
                            Forms.link(column, file.getFileName().toString(), () -> Projects.open(file)), 3)
                    .setToolTipText(file.toString()));
        }
        List<ProjectDocument> known = OpenProjects.documents();
        OpenProjects.watch(page, () -> {
            if (!known.containsAll(OpenProjects.documents())) {
                close();
            }
        });
    }

    @Override
    public void setFocus() {
        column.setFocus();
    }

    private void offer(Icon icon, String text, String explanation, Runnable action) {
        Label picture = new Label(column, SWT.NONE);
        picture.setImage(icon.image());
        GridDataFactory.swtDefaults().indent(0, 18).applyTo(picture);
        Link link = Forms.link(column, text, action);
        link.setFont(JFaceResources.getBannerFont());
        GridDataFactory.swtDefaults().indent(0, 18).applyTo(link);
        new Label(column, SWT.NONE);
        Forms.hint(column, explanation);
    }

    private static <T extends Control> T across(T control, int gapAbove) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, gapAbove)
                .hint(WIDTH - 20, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
