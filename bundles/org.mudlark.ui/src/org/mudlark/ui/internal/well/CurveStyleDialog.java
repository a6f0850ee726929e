package org.mudlark.ui.internal.well;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Template;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;

/** The dialog for a curve's scale, colour, line and fill. */
public final class CurveStyleDialog {
    private static final String LOGARITHMIC = "logarithmic";

    private CurveStyleDialog() {}

    public static void ask(String name, Template.Entry entry, Consumer<Template.Entry> chosen) {
        Scale scale = entry.scale();
        new Question("Scale and Look of " + name, "An edge that is left empty fits the data.")
                .text("Left edge", Typed.text(scale.left()))
                .text("Right edge", Typed.text(scale.right()))
                .oneOf("Scale", scale.logarithmic() ? LOGARITHMIC : "linear", List.of("linear", LOGARITHMIC))
                .oneOf("Colour", word(entry.colour()), words(Colour.values()))
                .oneOf("Line", word(entry.pen()), words(Pen.values()))
                .oneOf("Fill", word(entry.fill()), words(LogCurve.Fill.values()))
                .ask(answers -> chosen.accept(new Template.Entry(
                        entry.curve(),
                        scaleOf(
                                Typed.number(answers.get(0)),
                                Typed.number(answers.get(1)),
                                answers.get(2).equals(LOGARITHMIC)),
                        constant(Colour.class, answers.get(3)),
                        constant(Pen.class, answers.get(4)),
                        constant(LogCurve.Fill.class, answers.get(5)),
                        entry.classes())));
    }

    private static Scale scaleOf(double left, double right, boolean logarithmic) {
        if (left == right) {
            throw new UsageException("The two edges must differ.");
        }
        if (logarithmic && (left <= 0 || right <= 0)) {
            throw new UsageException("Both edges of a logarithmic scale must be above zero.");
        }
        return new Scale(left, right, logarithmic);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> words(Enum<?>[] constants) {
        return Stream.of(constants).map(CurveStyleDialog::word).toList();
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }
}
