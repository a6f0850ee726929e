package org.mudlark.ui.internal.prepare;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.internal.preparation.FormulaError;
import org.mudlark.core.internal.preparation.FormulaMethod;
import org.mudlark.core.internal.preparation.FormulaMethod.FormulaPreview;
import org.mudlark.core.internal.preparation.FormulaMethod.Word;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.ui.internal.widgets.Forms;

/** Formulas, a line each, above a plot of what they give in one well. */
public final class CalculatorEditor extends PreparationEditor<FormulaPreview> {
    private static final String INTRODUCTION =
            "Write a formula on each line, such as\n\nPHID[v/v] = (2.65 - rhob) / 1.65\n"
                    + "NET = if(gr < 60 and PHID > 0.1, 1, 0)\n\nA meaning in lower case is that log in its standard unit.";

    private FormulaText formulas;
    private TableViewer names;

    public CalculatorEditor() {
        super(FormulaMethod.ID);
    }

    @Override
    void buildControls(Composite side, Composite bar, Composite above) {
        Forms.label(bar, "Names are completed as you type, or with Ctrl+Space.");
        formulas = new FormulaText(above, getEditorSite().getActionBars(), this::update);
        Forms.subheading(side, "Names");
        names = new TableViewer(side, SWT.BORDER | SWT.SINGLE);
        Forms.fill(names.getControl());
        names.setContentProvider(ArrayContentProvider.getInstance());
        names.setLabelProvider(LabelProvider.createTextProvider(word -> FormulaText.labelOf((Word) word)));
        names.getControl().setToolTipText("Double-click a name to put it in the formula");
        names.addDoubleClickListener(event -> {
            if (names.getStructuredSelection().getFirstElement() instanceof Word word) {
                formulas.insert(word);
            }
        });
    }

    @Override
    protected boolean focusInside() {
        return formulas.setFocus();
    }

    @Override
    Runnable offersOf(List<Logs> all) {
        List<Word> words = calculator().vocabulary(all);
        return () -> {
            formulas.offer(words);
            names.setInput(words);
        };
    }

    @Override
    void load(Arguments arguments) {
        formulas.setLines(arguments.words(FormulaMethod.SET.name()));
    }

    @Override
    Arguments arguments() {
        return Arguments.NONE.with(FormulaMethod.SET.name(), formulas.lines());
    }

    @Override
    Optional<Previewer<FormulaPreview>> previewer() {
        formulas.unmark();
        if (formulas.lines().isEmpty()) {
            canvas().say(INTRODUCTION);
            return Optional.empty();
        }
        return Optional.of(calculator()::preview);
    }

    @Override
    String show(FormulaPreview preview) {
        canvas().show(preview.plot().titled("").captioned(""));
        return preview.sentence();
    }

    @Override
    boolean isWorthKeeping(Arguments arguments) {
        return arguments.has(FormulaMethod.SET);
    }

    @Override
    String explain(RuntimeException refusal) {
        if (refusal instanceof FormulaError error) {
            return "Line " + formulas.mark(error, faultColour()) + ": " + error.reason();
        }
        return formulas.firstWithoutName()
                .map(line -> "Line " + line + " needs a name and an equals sign before its formula.")
                .orElseGet(() -> super.explain(refusal));
    }

    private FormulaMethod calculator() {
        return (FormulaMethod) method();
    }
}
