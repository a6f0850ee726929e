package org.mudlark.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.Problems;

/** One parameter as a row of three cells: its name, a control that suits its type, and its help. */
final class ParameterField {
    private static final int NAME_WIDTH = 140;
    private static final int CONTROL_WIDTH = 220;
    private static final String USES = ";";
    private static final int MOST_HELD = 3;

    private final Parameter<?> parameter;
    private final FieldValues values;
    private final List<String> unsaid;
    private final Runnable changed;
    private final Supplier<List<String>> words;

    /** Without a value it starts at the default, or empty if the project holds values that take the default's place. */
    ParameterField(Composite parent, Parameter<?> parameter, List<String> value, FieldValues values, Runnable changed) {
        this.parameter = parameter;
        this.values = values;
        this.changed = changed;
        List<SavedParameter> held = values.held(parameter);
        unsaid = held.isEmpty() ? parameter.defaultWords() : List.of();
        Composite cell = row(parent, title() + (parameter.isRequired() ? " *" : ""), parameter.help() + ifEmpty(held));
        words = control(cell, value.isEmpty() ? unsaid : value);
        Control control = cell.getChildren()[0];
        control.setToolTipText("It must be "
                + RockParameter.of(parameter)
                        .map(rock -> rock.range() + " or the name of a curve")
                        .orElse(parameter.type().expected())
                + ".");
        if (control instanceof Text text && !held.isEmpty()) {
            text.setMessage("as in the project");
        }
        if (!parameter.unit().isEmpty()) {
            append(cell, Forms.label(cell, parameter.unit()));
        }
    }

    /** Adds a row, and gives the cell for its control. */
    static Composite row(Composite parent, String name, String help) {
        GridDataFactory.swtDefaults().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(Forms.paragraph(parent, name));
        Composite cell = Forms.panel(parent, 1);
        GridDataFactory.swtDefaults().hint(CONTROL_WIDTH, SWT.DEFAULT).applyTo(cell);
        Forms.hint(parent, help);
        return cell;
    }

    /** Adds a small button after a row's control. */
    static void browse(Composite cell, String tip, Runnable action) {
        append(cell, Forms.button(cell, "…", action)).setToolTipText(tip);
    }

    /** A value that is the default is left out, so that the record of a run shows what was chosen. */
    Arguments addTo(Arguments arguments) {
        return words.get().equals(unsaid) ? arguments : arguments.with(parameter.name(), words.get());
    }

    void check() {
        if (words.get().isEmpty()) {
            if (parameter.isRequired()) {
                throw new UsageException(title() + " is needed. " + parameter.help());
            }
            return;
        }
        values.check(parameter, words.get());
    }

    String title() {
        return FieldNames.of(parameter.name());
    }

    private String ifEmpty(List<SavedParameter> held) {
        List<String> places = held.stream()
                .map(saved -> saved.value() + " for " + saved.place())
                .toList();
        return held.isEmpty()
                ? ""
                : " If empty, the project's: " + Words.list(places, MOST_HELD)
                        + parameter.defaultWords().stream()
                                .map(word -> "; elsewhere " + word)
                                .collect(Collectors.joining())
                        + ".";
    }

    private Supplier<List<String>> control(Composite cell, List<String> value) {
        ValueType<?> type = parameter.type();
        if (type instanceof ValueType.Flag) {
            Button box = new Button(cell, SWT.CHECK);
            box.setSelection(value.contains("true"));
            box.addListener(SWT.Selection, event -> changed.run());
            return () -> List.of(Boolean.toString(box.getSelection()));
        }
        if (type instanceof ValueType.Choice<?> choice) {
            boolean mayBeEmpty = unsaid.isEmpty() && !parameter.isRequired();
            List<String> offers = Stream.concat(mayBeEmpty ? Stream.of("") : Stream.empty(), choice.words().stream())
                    .toList();
            Combo combo = combo(cell, SWT.READ_ONLY, offers, value);
            return () -> one(combo.getText());
        }
        if (type instanceof ValueType.Text text && text.subject() != ValueType.Subject.ANYTHING) {
            Combo combo = combo(cell, SWT.DROP_DOWN, values.names(text.subject()), value);
            if (text.subject() == ValueType.Subject.MODEL || text.subject() == ValueType.Subject.VOLUME) {
                browseFile(cell, combo::setText);
            }
            return () -> one(combo.getText());
        }
        return textControl(cell, value);
    }

    private Supplier<List<String>> textControl(Composite cell, List<String> value) {
        ValueType<?> type = parameter.type();
        boolean pairs = type instanceof ValueType.Assignments;
        Text text = Forms.wide(new Text(cell, SWT.BORDER));
        text.setText(String.join(pairs ? USES + " " : ",", value));
        text.setMessage(
                pairs ? type.placeholder() + USES + " …" : type instanceof ValueType.FromTo ? type.placeholder() : "");
        text.addListener(SWT.Modify, event -> changed.run());
        if (type instanceof ValueType.File) {
            browseFile(cell, text::setText);
        } else if (type instanceof ValueType.Names list && list.subject() != ValueType.Subject.ANYTHING) {
            browse(cell, "Choose from a list", () -> chooseNames(text, values.names(list.subject())));
        }
        return () -> pairs
                ? Stream.of(text.getText().split(USES))
                        .flatMap(word -> one(word).stream())
                        .toList()
                : one(text.getText());
    }

    private void chooseNames(Text text, List<String> offers) {
        ListSelectionDialog dialog = ListSelectionDialog.of(offers)
                .title(title())
                .message(Problems.literal(parameter.help()))
                .preselect((Object[]) text.getText().strip().split("\\s*,\\s*"))
                .create(text.getShell());
        if (dialog.open() == Window.OK) {
            text.setText(Stream.of(dialog.getResult()).map(String::valueOf).collect(Collectors.joining(",")));
        }
    }

    private void browseFile(Composite cell, Consumer<String> chosen) {
        browse(
                cell,
                "Choose a file",
                () -> Choosers.open(title(), List.of()).map(Path::toString).ifPresent(chosen));
    }

    private Combo combo(Composite cell, int style, List<String> offers, List<String> value) {
        Combo combo = Forms.wide(new Combo(cell, style));
        combo.setItems(offers.toArray(String[]::new));
        combo.setText(String.join("", value));
        combo.addListener(SWT.Modify, event -> changed.run());
        // Scrolling down the page must not change a value on the way.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    private static <T extends Control> T append(Composite cell, T control) {
        ((GridLayout) cell.getLayout()).numColumns++;
        return control;
    }

    private static List<String> one(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip());
    }
}
