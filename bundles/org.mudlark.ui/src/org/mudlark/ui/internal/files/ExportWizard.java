package org.mudlark.ui.internal.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.format.WellWriter;
import org.mudlark.core.internal.export.ExportChoice;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Export;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.run.WellList;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.OnePageDialog;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.Problems;

/** Asks which wells, curves and depths to export, at what step, and where to. */
public final class ExportWizard extends Wizard {

    private static final String TITLE = "Export Wells";
    private static final String KEPT = "export.";

    private final ProjectDocument document;
    private final List<Well> ticked;
    private final ChoicePage page = new ChoicePage();

    private ExportWizard(ProjectDocument document, List<Well> ticked) {
        this.document = document;
        this.ticked = ticked;
        setWindowTitle(TITLE);
        addPage(page);
    }

    /** Opens it with these wells ticked, and the rest as it was at the project's last export. */
    public static void open(ProjectDocument document, List<Well> wells) {
        new OnePageDialog(new ExportWizard(document, wells), "&Export").open();
    }

    @Override
    public boolean performFinish() {
        Path folder = page.folder();
        if (!Choosers.mayWriteIn(folder)) {
            return false;
        }
        Project copy = EcoreUtil.copy(document.project());
        ExportChoice choice = new ExportChoice(page.arguments());
        String format = page.format.getText();
        page.remember();
        Exports.write(
                copy,
                TITLE,
                folder,
                (outputs, warnings) -> Export.toFolder(choice.applyTo(copy, warnings), folder, format, outputs));
        return true;
    }

    private final class ChoicePage extends WizardPage {

        private final Map<Parameter<?>, Supplier<String>> fields = new LinkedHashMap<>();
        private WellList wells;
        private CheckboxTableViewer curves;
        private Label count;
        private Combo format;
        private Text folder;

        ChoicePage() {
            super("export");
            setTitle("Export wells");
            setDescription(
                    "Each well gets a file of the ticked curves. Samples, tops and labels go to a subfolder of tables.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).spacing(16, 6).applyTo(page);
            wells = new WellList(page, document.project().getWells(), ticked, this::validate);
            createCurves(page);
            Composite form = Forms.panel(page, 2);
            List<String> zones = OfferedNames.of(
                    ValueType.Subject.ZONE,
                    document.project(),
                    document.project().getWells());
            choice(form, ExportChoice.ZONE, zones);
            text(form, ExportChoice.DEPTHS, "TOP:BASE, or empty for all");
            text(form, ExportChoice.STEP, "empty keeps the rows as they are");
            choice(form, ExportChoice.DEPTH_IN, List.of("m", "ft"));
            List<String> formats = Registry.installed().writerExtensions(WellWriter.class);
            format = combo(
                    form,
                    "Format",
                    formats,
                    Stream.of(kept("format"), "las", formats.get(0))
                            .filter(formats::contains)
                            .findFirst()
                            .orElseThrow());
            Forms.label(form, "Folder");
            Composite row = Forms.wide(Forms.panel(form, 2));
            folder = Forms.wide(new Text(row, SWT.BORDER));
            folder.setText(Choosers.newFolder(document.path(), "export").toString());
            folder.addListener(SWT.Modify, event -> validate());
            Forms.button(row, "…", () -> Choosers.folder(TITLE).ifPresent(chosen -> folder.setText(chosen.toString())));
            setControl(page);
            validate();
        }

        @Override
        public void performHelp() {
            Problems.guard("Help", () -> ManualWindow.open("projects#export"));
        }

        private void createCurves(Composite page) {
            Composite panel = Forms.panel(page, 3);
            GridDataFactory.fillDefaults().grab(false, true).hint(250, 200).applyTo(panel);
            count = Forms.subheading(panel, "");
            for (boolean state : List.of(true, false)) {
                Forms.link(panel, state ? "All" : "None", () -> {
                    curves.setAllChecked(state);
                    validate();
                });
            }
            curves = CheckboxTableViewer.newCheckList(panel, SWT.BORDER);
            ((GridData) Forms.fill(curves.getControl()).getLayoutData()).horizontalSpan = 3;
            curves.setContentProvider(ArrayContentProvider.getInstance());
            List<String> names = document.project().getWells().stream()
                    .flatMap(well -> well.getCurveSets().stream())
                    .flatMap(set -> set.getCurves().stream())
                    .sorted(Comparator.comparingInt((Curve curve) ->
                                    curve.eContainer() instanceof CurveSet set && set.isDerived() ? set.getRun() : 0)
                            .thenComparing(Curve::getName, String.CASE_INSENSITIVE_ORDER))
                    .map(CurveAddress::acrossWells)
                    .map(CurveAddress::toString)
                    .distinct()
                    .toList();
            curves.setLabelProvider(LabelProvider.createTextProvider(
                    address -> address.toString().replaceFirst("@file$", "")));
            curves.setInput(names);
            List<String> last = kept("curves").lines().filter(names::contains).toList();
            curves.setCheckedElements((last.isEmpty() ? names : last).toArray());
            curves.addCheckStateListener(event -> validate());
        }

        private void choice(Composite form, Parameter<?> option, List<String> offers) {
            List<String> items = Stream.concat(Stream.of(""), offers.stream()).toList();
            fields.put(option, combo(form, FieldNames.of(option.name()), items, kept(option.name()))::getText);
            explain(form, option);
        }

        private Combo combo(Composite form, String label, List<String> items, String value) {
            Forms.label(form, label);
            Combo combo = Forms.wide(new Combo(form, SWT.READ_ONLY));
            combo.setItems(items.toArray(String[]::new));
            combo.setText(value);
            combo.addListener(SWT.Modify, event -> validate());
            return combo;
        }

        private void text(Composite form, Parameter<?> option, String prompt) {
            Forms.label(form, FieldNames.of(option.name()));
            Text text = Forms.wide(new Text(form, SWT.BORDER));
            text.setMessage(prompt);
            text.setText(kept(option.name()));
            text.addListener(SWT.Modify, event -> validate());
            fields.put(option, text::getText);
            explain(form, option);
        }

        private static void explain(Composite form, Parameter<?> option) {
            Forms.label(form, "");
            Forms.hint(form, option.help());
        }

        Arguments arguments() {
            Arguments arguments = wells.arguments().with(ExportChoice.CURVES.name(), chosenCurves());
            for (Map.Entry<Parameter<?>, Supplier<String>> field : fields.entrySet()) {
                String text = field.getValue().get().strip();
                arguments = arguments.with(field.getKey().name(), text.isEmpty() ? List.of() : List.of(text));
            }
            return arguments;
        }

        /** None stands for all. */
        private List<String> chosenCurves() {
            List<String> names =
                    Stream.of(curves.getCheckedElements()).map(String::valueOf).toList();
            return names.size() == curves.getTable().getItemCount() ? List.of() : names;
        }

        Path folder() {
            return Path.of(Typed.required("The folder", folder.getText())).toAbsolutePath();
        }

        void remember() {
            fields.forEach((option, text) -> Preferences.keep(key(option.name()), text.get()));
            Preferences.keep(key("format"), format.getText());
            Preferences.keep(key("curves"), String.join("\n", chosenCurves()));
        }

        private String kept(String name) {
            return Preferences.store().getString(key(name));
        }

        private String key(String name) {
            return KEPT
                    + document.path()
                            .map(Path::toString)
                            .orElse(document.name())
                            .hashCode() + "." + name;
        }

        private void validate() {
            int chosen = curves.getCheckedElements().length;
            count.setText(chosen + " of " + Words.count(curves.getTable().getItemCount(), "curve"));
            try {
                wells.check();
                if (chosen == 0 && curves.getTable().getItemCount() > 0) {
                    throw new UsageException("Tick at least one curve.");
                }
                arguments().check(ExportChoice.PARAMETERS);
                folder();
                setErrorMessage(null);
            } catch (UsageException | InvalidPathException e) {
                setErrorMessage(Problems.sentence(e));
            }
            setPageComplete(getErrorMessage() == null);
        }
    }
}
