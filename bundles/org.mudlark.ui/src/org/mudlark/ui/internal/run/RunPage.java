package org.mudlark.ui.internal.run;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.surveys.SurveyOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Selection;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** The wells on the left and the parameters on the right, checked as they are typed. */
final class RunPage extends WizardPage {
    private final ProjectDocument document;
    private final Method method;
    private final Declaration declaration;
    private final Arguments preset;
    private final List<Well> presetWells;
    private final Optional<Run> recalled;
    private ParameterForm form;
    private Optional<WellList> wells = Optional.empty();
    private Optional<Text> destination = Optional.empty();
    private LatestTask check;
    private Label reason;
    private Button copy;

    /** The run, if any, is the one from which the values were remembered. */
    RunPage(ProjectDocument document, Method method, Arguments preset, List<Well> presetWells, Optional<Run> recalled) {
        super("run");
        this.document = document;
        this.method = method;
        this.preset = preset;
        this.recalled = recalled;
        this.presetWells = presetWells.isEmpty() ? document.project().getWells() : presetWells;
        declaration = method.declaration();
        setTitle(Problems.literal(declaration.title()));
        setDescription(FieldNames.in(declaration.summary()));
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        int columns = declaration.takesWells() ? 2 : 1;
        GridLayoutFactory.swtDefaults().numColumns(columns).spacing(16, 6).applyTo(page);
        check = new LatestTask(page, "Checking the wells", this::refuse);
        if (declaration.takesWells()) {
            wells = Optional.of(new WellList(page, document.project().getWells(), presetWells, this::validate));
        }
        Composite settings = Forms.panel(page, 1);
        recalled.ifPresent(run -> {
            Composite row = Forms.wide(Forms.panel(settings, 2));
            Forms.subheading(row, "These are the settings of run " + run.getNumber() + ".");
            Forms.link(row, "Use the defaults", () -> Work.onUiThread(() -> useDefaults(settings)));
        });
        createForm(settings, preset);
        Composite foot = Forms.panel(page, 2);
        GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(foot);
        copy = Forms.button(foot, "&Copy as Command Line", this::copyCommandLine);
        reason = Forms.paragraph(foot, "");
        setControl(page);
        validate();
    }

    @Override
    public void performHelp() {
        Problems.guard("Help", () -> ManualWindow.openMethod(declaration.id()));
    }

    Request request() {
        Arguments arguments = form.addTo(wells.map(WellList::arguments).orElse(Arguments.NONE));
        Optional<Path> folder = destination
                .filter(text -> declaration.output() == Declaration.Output.FILES)
                .map(text ->
                        Path.of(Typed.required("The folder", text.getText())).toAbsolutePath());
        return new Request(method, arguments, Methods.inputsOf(document, declaration), folder, Preferences.threads());
    }

    /** Empty leaves the model to be named after what it predicts. */
    String modelName() {
        return declaration.output() == Declaration.Output.MODEL
                ? destination.orElseThrow().getText().strip()
                : "";
    }

    private void createForm(Composite parent, Arguments values) {
        List<Parameter<?>> parameters = new ArrayList<>(Request.parametersOf(declaration));
        parameters.removeAll(List.of(Selection.ONLY, Selection.EXCEPT));
        form = new ParameterForm(
                parent, declaration, parameters, values, new FieldValues(document.project(), method), this::validate);
        createDestination(form.usual());
    }

    private void useDefaults(Composite settings) {
        Forms.clear(settings);
        createForm(settings, Arguments.NONE);
        settings.layout(true, true);
        validate();
    }

    private void createDestination(Composite parent) {
        if (declaration.output() == Declaration.Output.CURVES) {
            return;
        }
        boolean model = declaration.output() == Declaration.Output.MODEL;
        Composite cell = ParameterField.row(
                parent,
                model ? "Model name" : "Folder *",
                model
                        ? "What the project will call the model. If empty, it is named after what it predicts."
                        : "Where the files are written.");
        Text text = Forms.wide(new Text(cell, SWT.BORDER));
        if (!model) {
            text.setText(Choosers.newFolder(document.path(), declaration.id()).toString());
            ParameterField.browse(
                    cell,
                    "Choose a folder",
                    () -> Choosers.folder("Write To").ifPresent(folder -> text.setText(folder.toString())));
        }
        text.addListener(SWT.Modify, event -> validate());
        destination = Optional.of(text);
    }

    private void validate() {
        check.forget();
        try {
            form.check();
            wells.ifPresent(WellList::check);
            Arguments arguments = request().arguments();
            setErrorMessage(null);
            setPageComplete(true);
            copy.setEnabled(true);
            Forms.setText(reason, "");
            Runner runner = document.runner();
            check.request(
                    progress -> whyNot(runner, arguments),
                    answer -> answer.filter(any -> !check.isBusy()).ifPresent(this::refuse));
        } catch (UsageException | InvalidPathException e) {
            setErrorMessage(Problems.sentence(e));
            setPageComplete(false);
            copy.setEnabled(false);
        }
    }

    private Optional<String> whyNot(Runner runner, Arguments arguments) {
        return method.whyNot(declaration.takesWells() ? runner.logs(arguments, Warnings.IGNORED) : List.of());
    }

    /** The reason may be long, and the dialog's own message has room for two lines. */
    private void refuse(String sentence) {
        setErrorMessage("It cannot run on these wells with these settings. The reason is at the foot of the page.");
        Forms.setText(reason, sentence);
        form.showFieldsIn(sentence);
        setPageComplete(false);
    }

    private void copyCommandLine() {
        String line = commandLine();
        Forms.copy(copy.getDisplay(), line);
        boolean saved = document.path().isPresent() && !document.isDirty();
        Forms.setText(reason, "Copied" + (saved ? ":\n" : "; save the project before you run it:\n") + line);
    }

    /** The command line knows a project's models and surveys only when that project is among its inputs. */
    private String commandLine() {
        Request request = request();
        Arguments arguments = declaration.takesWells()
                ? request.arguments()
                : SurveyOptions.addedTo(request.arguments(), declaration, document.project());
        for (Parameter<?> parameter : declaration.takesWells() ? List.<Parameter<?>>of() : declaration.parameters()) {
            if (parameter.names(ValueType.Subject.VOLUME) && arguments.has(parameter)) {
                String name = arguments.words(parameter.name()).get(0);
                arguments = arguments.with(
                        parameter.name(), document.runner().volume(name).toString());
            }
        }
        String model = modelName().isEmpty()
                ? ""
                : " --record -o " + Request.quoted(modelName() + "." + TrainedModel.EXTENSION);
        return new Request(method, arguments, request.inputs(), request.folder(), request.threads()).commandLine()
                + model;
    }
}
