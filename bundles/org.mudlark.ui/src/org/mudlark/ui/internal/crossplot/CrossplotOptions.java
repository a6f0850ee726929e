package org.mudlark.ui.internal.crossplot;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.mudlark.core.internal.field.AxisEnds;
import org.mudlark.core.internal.field.TrendLine;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;

/** The axes of a crossplot, which stay with their curves, and the lines that are drawn over it. */
final class CrossplotOptions {
    private static final List<String> SPACINGS = List.of("usual", "linear", "log");

    private final Map<String, AxisEnds> ends = new HashMap<>();
    private final Runnable changed;
    private TrendLine regression = TrendLine.NONE;
    private boolean lithology = true;

    CrossplotOptions(Runnable changed) {
        this.changed = changed;
    }

    AxisEnds endsOf(String curve) {
        return ends.getOrDefault(curve, AxisEnds.AUTOMATIC);
    }

    TrendLine regression() {
        return regression;
    }

    /** Whether neutron against density is to have its lines. */
    boolean lithology() {
        return lithology;
    }

    /** Another project's curves may have the same names and other units. */
    void forgetAxes() {
        ends.clear();
    }

    /** The curves are the horizontal one, and in a crossplot the vertical one. */
    void fill(IMenuManager menu, List<String> curves) {
        menu.add(Forms.action("A&xes…", () -> askAxes(curves)));
        if (curves.size() > 1) {
            menu.add(new Separator());
            menu.add(regressionItem("&Least-Squares Line", TrendLine.LEAST_SQUARES));
            menu.add(regressionItem("&Reduced Major Axis", TrendLine.REDUCED_MAJOR_AXIS));
            menu.add(ticked("Lithology Lines on &Neutron and Density", lithology, () -> lithology = !lithology));
        }
    }

    private Action regressionItem(String text, TrendLine kind) {
        return ticked(text, regression == kind, () -> regression = regression == kind ? TrendLine.NONE : kind);
    }

    private Action ticked(String text, boolean state, Runnable toggle) {
        Action action = Forms.action(text, () -> {
            toggle.run();
            changed.run();
        });
        action.setChecked(state);
        return action;
    }

    private void askAxes(List<String> curves) {
        Question question = new Question(
                "Axes",
                "An end that is left empty fits the data. A line is fitted only to the points between the ends.");
        for (int axis = 0; axis < curves.size(); axis++) {
            String curve = curves.get(axis);
            AxisEnds now = endsOf(curve);
            question.text(curve + (axis == 0 ? ", left" : ", bottom"), Typed.text(now.start()))
                    .text(curve + (axis == 0 ? ", right" : ", top"), Typed.text(now.end()))
                    .oneOf(curve + ", spacing", now.spacing().name().toLowerCase(Locale.ROOT), SPACINGS);
        }
        question.ask(answers -> {
            Map<String, AxisEnds> given = new HashMap<>();
            for (int axis = 0; axis < curves.size(); axis++) {
                given.put(
                        curves.get(axis),
                        new AxisEnds(
                                Typed.number(answers.get(3 * axis)),
                                Typed.number(answers.get(3 * axis + 1)),
                                AxisEnds.Spacing.valueOf(
                                        answers.get(3 * axis + 2).toUpperCase(Locale.ROOT))));
            }
            ends.putAll(given);
            changed.run();
        });
    }
}
