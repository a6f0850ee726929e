package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.widgets.OnePageDialog;
import org.mudlark.ui.internal.work.Problems;

/** Asks for a method's parameters without running it, for a view that runs it itself. */
public final class SettingsWizard extends Wizard {
    private final Consumer<Arguments> chosen;
    private ParameterForm form;

    private SettingsWizard(Consumer<Arguments> chosen) {
        this.chosen = chosen;
    }

    /** The parameters with the hidden names are the view's own to set, and keep their values. */
    public static void open(
            ProjectDocument document,
            Declaration declaration,
            Arguments present,
            Set<String> hidden,
            Consumer<Arguments> chosen) {
        Arguments kept = new Arguments(present.given().stream()
                .filter(given -> hidden.contains(given.name()))
                .toList());
        SettingsWizard wizard = new SettingsWizard(set -> chosen.accept(new Arguments(
                Stream.concat(kept.given().stream(), set.given().stream()).toList())));
        List<Parameter<?>> parameters = declaration.parameters().stream()
                .filter(parameter -> !hidden.contains(parameter.name()))
                .toList();
        wizard.setWindowTitle("Settings");
        wizard.addPage(wizard.new SettingsPage(document, declaration, parameters, present));
        new OnePageDialog(wizard, "&OK").open();
    }

    @Override
    public boolean performFinish() {
        chosen.accept(form.addTo(Arguments.NONE));
        return true;
    }

    private final class SettingsPage extends WizardPage {
        private final Function<Composite, ParameterForm> builder;
        private final String method;

        SettingsPage(
                ProjectDocument document, Declaration declaration, List<Parameter<?>> parameters, Arguments present) {
            super("settings");
            method = declaration.id();
            setTitle(Problems.literal(declaration.title()));
            setDescription(
                    MethodEditor.METHODS.contains(declaration.id())
                            ? declaration.summary()
                            : "The view tries these in place of the project's parameters. Apply to Zone saves them.");
            FieldValues values = new FieldValues(
                    document.project(),
                    Registry.installed().method(declaration.id()).orElseThrow());
            builder = page -> new ParameterForm(page, declaration, parameters, present, values, this::validate);
        }

        @Override
        public void createControl(Composite parent) {
            Composite page = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(page);
            form = builder.apply(page);
            setControl(page);
        }

        @Override
        public void performHelp() {
            Problems.guard("Help", () -> ManualWindow.openMethod(method));
        }

        private void validate() {
            try {
                form.check();
                setErrorMessage(null);
            } catch (UsageException e) {
                setErrorMessage(Problems.sentence(e));
            }
            setPageComplete(getErrorMessage() == null);
        }
    }
}
