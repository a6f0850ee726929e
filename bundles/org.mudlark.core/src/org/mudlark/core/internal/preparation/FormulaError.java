package org.mudlark.core.internal.preparation;

import org.mudlark.core.UsageException;

/** A fault at a place in a formula. Its message shows the formula with the place marked below it. */
public final class FormulaError extends UsageException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int formula;
    private final int start;
    private final int end;

    /**
     * Places are counted from 0 in the text, which is NAME=FORMULA with no space around the equals sign.
     *
     * @param formula which of the run's formulas it is, from 0
     */
    public FormulaError(String reason, int formula, String text, int start, int end) {
        super(reason + "\n  " + text + "\n  " + " ".repeat(start) + "^".repeat(Math.max(1, end - start)));
        this.reason = reason;
        this.formula = formula;
        this.start = start;
        this.end = end;
    }

    public String reason() {
        return reason;
    }

    public int formula() {
        return formula;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }
}
