package org.mudlark.core.internal.preparation;

import java.util.List;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;

/** The method that computes curves from formulas. */
public interface FormulaMethod extends Method {
    String ID = "calc";

    Parameter<List<Parameter.Assignment>> SET = Parameter.assignments(
                    "set",
                    "NAME=FORMULA",
                    "A curve to compute. A unit may follow its name in square brackets. Later formulas can use it.")
            .required();

    /** Something that can be written in a formula, with a few words on it. */
    record Word(String text, String help) {}

    /** The new curves of one well beside those that they read, and a sentence on their values. */
    record FormulaPreview(LogPlot plot, String sentence) {}

    /** The logs, curves, zones and functions that a formula on these wells can use. */
    List<Word> vocabulary(List<Logs> wells);

    /** What a run on the wells would give in one of them. A fault in a formula is a {@link FormulaError}. */
    FormulaPreview preview(List<Logs> wells, Logs shown, Arguments arguments);
}
