package org.mudlark.ui.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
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
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;

/** One parameter as a row of three cells: its name, a control that suits its type, and its help. */
final class ParameterField {
    private static final int NAME_WIDTH = 150;
    private static final int CONTROL_WIDTH = 220;
    private static final String USES = ";";

    private final Parameter<?> parameter;
    private final Function<ValueType.Subject, List<String>> names;
    private final Runnable changed;
    private final Supplier<List<String>> words;

    ParameterField(
            Composite parent,
            Parameter<?> parameter,
            List<String> value,
            Function<ValueType.Subject, List<String>> names,
            Runnable changed) {
        this.parameter = parameter;
        this.names = names;
        this.changed = changed;
        Composite cell = row(parent, title() + (parameter.isRequired() ? " *" : ""), parameter.help());
        words = control(cell, value);
        Control control = cell.getChildren()[0];
        control.setToolTipText(parameter.label() + ": " + parameter.type().expected());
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
        return words.get().equals(parameter.defaultWords()) ? arguments : arguments.with(parameter.name(), words.get());
    }

    void check() {
        if (words.get().isEmpty()) {
            if (parameter.isRequired()) {
                throw new UsageException(title() + " is needed. " + parameter.help());
            }
            return;
        }
        try {
            parameter.parse(words.get());
        } catch (UsageException e) {
            throw new UsageException(e.getMessage().replaceFirst(Pattern.quote(parameter.label()), title()));
        }
        if (parameter.type() instanceof ValueType.File
                && !Files.exists(Path.of(words.get().get(0)))) {
            throw new UsageException(
                    title() + ": there is no file " + words.get().get(0) + ".");
        }
    }

    /** A single letter is a symbol, such as Archie's m, and keeps its case. */
    private String title() {
        String name = parameter.name().replace('-', ' ');
        return name.matches("\\w( .*)?") ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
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
            boolean mayBeEmpty = parameter.defaultValue().isEmpty() && !parameter.isRequired();
            List<String> offers = Stream.concat(mayBeEmpty ? Stream.of("") : Stream.empty(), choice.words().stream())
                    .toList();
            Combo combo = combo(cell, SWT.READ_ONLY, offers, value);
            return () -> one(combo.getText());
        }
        if (type instanceof ValueType.Text text && text.subject() != ValueType.Subject.ANYTHING) {
            Combo combo = combo(cell, SWT.DROP_DOWN, names.apply(text.subject()), value);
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
            browse(cell, "Choose from a list", () -> chooseNames(text, names.apply(list.subject())));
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
                .message(parameter.help())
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
