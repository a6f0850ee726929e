package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.run.Request;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;

/** What a wizard's fields are called, what they refuse and what they start with. */
class WizardFieldsTest {

    @RegisterExtension
    final Bench bench = new Bench();

    private final Well well = Fixtures.layered("A");

    @Test
    void optionsAreRewordedAsFields() {
        Map.of(
                        "give --curve gr=NAME.", "give “Curve: gr=NAME”.",
                        "Give only one of --rw, --a-rw and --water-from: so",
                                "Give only one of “Rw”, “aRw” and “Water from”: so",
                        "compare --saturation indonesia.", "compare “Saturation: indonesia”.",
                        "give --m if core has it (--grain-density).", "give “m” if core has it (“Grain density”).",
                        "Give the tops with --tops FILE.", "Give the tops with “Import Files: tops”.",
                        "Check --gr-clean --gr-shale.", "Check “GR clean” “GR shale”.",
                        "Leave it out with --except.", "Leave it out with the list of wells.",
                        "add it with mudlark well --also.", "add it with “Add Another Name”.",
                        "Copied:\nmudlark evaluate a.las --rw 0.03", "Copied:\nmudlark evaluate a.las --rw 0.03",
                        "Well A--rw --deep", "Well A--rw --deep")
                .forEach((message, shown) -> assertThat(FieldNames.in(message)).isEqualTo(shown));
    }

    @Test
    void noMethodsHelpIsLeftWithAnOption() {
        assertThat(Registry.installed().methods().stream()
                        .map(Method::declaration)
                        .flatMap(declaration -> Stream.concat(
                                Stream.of(declaration.summary(), declaration.description()),
                                Request.parametersOf(declaration).stream().map(Parameter::help)))
                        .map(FieldNames::in))
                .noneMatch(text -> text.matches(".*--[a-z].*"));
    }

    @Test
    void aRefusalNamesAFieldAndShowsIt() {
        Fixtures.curve(well, "GR").orElseThrow().setName("XYZ");
        Fixtures.open(well);

        bench.inDialog("Offset", () -> Screen.runMethod("offset"), wizard -> {
            Screen.waitFor("the reason", () -> Screen.words(wizard).contains("no gamma ray curve"));
            assertThat(Screen.words(wizard)).contains("give “Curve: gr=NAME”").doesNotContain("--");
            Screen.type(wizard, "Curve", "gr=XYZ");
            Screen.waitFor("Run to be enabled", Screen.button(wizard, "Run")::isEnabled);
            Screen.press(wizard, "Cancel");
        });
    }

    @Test
    void badValuesAreStoppedBeforeTheRun() {
        Fixtures.open(well);

        bench.inDialog("Evaluate", () -> Screen.runMethod("evaluate"), wizard -> {
            refuses(wizard, "Rw", "-0.02", "Rw must be a number from 0.001 to 100 ohm.m");
            refuses(wizard, "Rw", "0,02", "or the name of a curve, not '0,02'");
            refuses(wizard, "Sw cutoff", "60", "Sw cutoff must be a number from 0 to 1");
            refuses(wizard, "Zone", "Pay,Pey", "there is none called 'Pey'");
            Screen.type(wizard, "GR clean", "90");
            refuses(wizard, "GR shale", "30", "GR shale must be above GR clean");
            Screen.type(wizard, "Rw", "rt");
            assertThat(Screen.button(wizard, "Run").isEnabled())
                    .as("a curve may give Rw")
                    .isTrue();
            Screen.press(wizard, "Cancel");
        });
        bench.inDialog("Predict", () -> Screen.runMethod("predict"), wizard -> {
            refuses(wizard, "Model", "lost", "neither in the list nor a file");
            Screen.press(wizard, "Cancel");
        });
    }

    private static void refuses(Shell wizard, String field, String value, String message) {
        Screen.type(wizard, field, value);
        assertThat(Screen.words(wizard)).contains(message);
        assertThat(Screen.button(wizard, "Run").isEnabled()).isFalse();
        Screen.type(wizard, field, "");
    }

    @Test
    void aWizardRemembersItsLastRunAndCanForgetIt() {
        Fixtures.open(well);
        bench.inDialog("Offset", () -> Screen.runMethod("offset"), wizard -> {
            Screen.type(wizard, "By", "7");
            Screen.press(wizard, "Run");
        });

        bench.inDialog("Offset", () -> Screen.runMethod("offset"), wizard -> {
            assertThat(textOf(wizard, "By")).isEqualTo("7");
            assertThat(Screen.words(wizard)).contains("the settings of run 1");
            Screen.find(wizard, Link.class, link -> link.getText().contains("defaults"))
                    .notifyListeners(SWT.Selection, new Event());
            Screen.settle();
            assertThat(textOf(wizard, "By")).isEqualTo("10");
            Screen.press(wizard, "Cancel");
        });
    }

    @Test
    void aFieldDoesNotShowADefaultThatTheProjectOverrides() {
        ProjectDocument document = Fixtures.open(well);
        document.change(
                "Set",
                () -> well.getParameters().add(new SavedParameter("A", "Lime", "matrix-density", "2.71").toSetting()));

        bench.inDialog("Evaluate", () -> Screen.runMethod("evaluate"), wizard -> {
            assertThat(textOf(wizard, "Matrix density")).isEmpty();
            assertThat(Screen.words(wizard)).contains("2.71 for Lime of A; elsewhere 2.65");
            Screen.type(wizard, "Matrix density", "2.65");
            Screen.press(wizard, "Copy as Command Line");
            assertThat(Forms.pasted(wizard.getDisplay())).contains("--matrix-density 2.65");
            Screen.press(wizard, "Cancel");
        });
    }

    @Test
    void tabSelectsTheTextOfTheNextField() {
        Fixtures.open(well);

        bench.inDialog("Evaluate", () -> Screen.runMethod("evaluate"), wizard -> {
            Text next = (Text) Screen.field(wizard, "Fluid density");
            wizard.forceActive();
            Screen.waitFor("the focus", Screen.field(wizard, "Matrix density")::forceFocus);
            Screen.field(wizard, "Matrix density").traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
            Screen.settle();
            assertThat(next.getSelectionText()).isEqualTo("1");
            Screen.press(wizard, "Cancel");
        });
    }

    private static String textOf(Shell wizard, String field) {
        return ((Text) Screen.field(wizard, field)).getText();
    }
}
