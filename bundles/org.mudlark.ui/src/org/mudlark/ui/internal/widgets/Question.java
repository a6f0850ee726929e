package org.mudlark.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.UsageException;
import org.mudlark.model.BadInputException;
import org.mudlark.ui.internal.work.Problems;

/** A small dialog that asks for a few values, and stays open with a sentence while they will not do. */
public final class Question extends Dialog {
    /** The offers may depend on the answer to the first entry. Without any, it is a plain field. */
    private record Entry(String label, String value, Optional<Function<String, List<String>>> offers, boolean closed) {}

    private final String title;
    private final String explanation;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Supplier<String>> answers = new ArrayList<>();
    private Consumer<List<String>> action = values -> {};
    private Label message;

    public Question(String title, String explanation) {
        super(Problems.shell());
        this.title = title;
        this.explanation = explanation;
    }

    public Question text(String label, String value) {
        entries.add(new Entry(label, value, Optional.empty(), false));
        return this;
    }

    /** Any text, with a list to pick from. */
    public Question suggesting(String label, String value, List<String> offers) {
        return offers.isEmpty() ? text(label, value) : suggesting(label, value, first -> offers);
    }

    /** Any text, with a list that follows the answer to the first entry. */
    public Question suggesting(String label, String value, Function<String, List<String>> offers) {
        entries.add(new Entry(label, value, Optional.of(offers), false));
        return this;
    }

    public Question oneOf(String label, String value, List<String> offers) {
        entries.add(new Entry(label, value, Optional.of(first -> offers), true));
        return this;
    }

    /** Opens it. The action gets the answers in order, and refuses them by throwing a {@link UsageException}. */
    public void ask(Consumer<List<String>> onAnswer) {
        action = onAnswer;
        open();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
        TabSelection.enableIn(shell);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        message = Forms.hint(area, explanation);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(convertWidthInCharsToPixels(56), SWT.DEFAULT)
                .applyTo(message);
        for (Entry entry : entries) {
            Forms.label(area, entry.label());
            answers.add(entry.offers().isEmpty() ? textFor(area, entry)::getText : comboFor(area, entry)::getText);
        }
        // The typing starts at the first thing that is still to be said.
        int first = IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).value().isEmpty())
                .findFirst()
                .orElse(0);
        Control control = area.getChildren()[2 + 2 * first];
        control.setFocus();
        if (control instanceof Text text) {
            text.selectAll();
        }
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            action.accept(answers.stream().map(answer -> answer.get().strip()).toList());
            super.okPressed();
        } catch (UsageException | BadInputException e) {
            message.setText(Problems.literal(e.getMessage()));
            message.setForeground(Forms.isDark(message) ? new Color(255, 140, 130) : new Color(180, 30, 30));
            getShell().pack();
        }
    }

    private static Text textFor(Composite area, Entry entry) {
        Text text = Forms.wide(new Text(area, SWT.BORDER));
        text.setText(entry.value());
        return text;
    }

    private Combo comboFor(Composite area, Entry entry) {
        Combo combo = Forms.wide(new Combo(area, entry.closed() ? SWT.READ_ONLY : SWT.DROP_DOWN));
        Function<String, List<String>> offers = entry.offers().orElseThrow();
        combo.setItems(offers.apply(entries.get(0).value()).toArray(String[]::new));
        combo.setText(entry.value());
        if (area.getChildren()[2] instanceof Combo first && first != combo) {
            first.addListener(SWT.Modify, event -> {
                String text = combo.getText();
                combo.setItems(offers.apply(first.getText()).toArray(String[]::new));
                combo.setText(text);
            });
        }
        return combo;
    }
}
