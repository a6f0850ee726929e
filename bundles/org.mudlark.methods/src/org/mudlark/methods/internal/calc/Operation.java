package org.mudlark.methods.internal.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** All that a formula can do. A test is 1 or 0, and NaN is a null, which gives a null unless the operation is about nulls. */
enum Operation {
    ADD("+", Units.ALIKE, (a, b) -> a + b),
    SUBTRACT("-", Units.ALIKE, (a, b) -> a - b),
    MULTIPLY("*", Units.LOST, (a, b) -> a * b),
    DIVIDE("/", Units.LOST, (a, b) -> a / b),
    POWER("^ **", Units.LOST, Math::pow),
    LESS("<", Units.COMPARED, (a, b) -> a < b ? 1 : 0),
    AT_MOST("<=", Units.COMPARED, (a, b) -> a <= b ? 1 : 0),
    GREATER(">", Units.COMPARED, (a, b) -> a > b ? 1 : 0),
    AT_LEAST(">=", Units.COMPARED, (a, b) -> a >= b ? 1 : 0),
    EQUAL("== =", Units.COMPARED, (a, b) -> a == b ? 1 : 0),
    UNEQUAL("!= <>", Units.COMPARED, (a, b) -> a != b ? 1 : 0),
    AND("&& and", Units.LOST, (a, b) -> a != 0 && b != 0 ? 1 : 0),
    OR("|| or", Units.LOST, (a, b) -> a != 0 || b != 0 ? 1 : 0),

    IF("if(test, a, b)", "a where the test holds, and else b", Units.ALIKE, x -> x[0] != 0 ? x[1] : x[2]),
    NOT("not(test)", "The opposite of a test", Units.LOST, x -> x[0] == 0 ? 1 : 0),
    ISNULL("isnull(x)", "Whether x is a null", Units.LOST, x -> Double.isNaN(x[0]) ? 1 : 0),
    IFNULL("ifnull(x, other)", "x, or the other where x is a null", Units.ALIKE, x -> Double.isNaN(x[0]) ? x[1] : x[0]),
    MIN("min(a, b, ...)", "The least", Units.ALIKE, x -> Arrays.stream(x).min().orElseThrow()),
    MAX(
            "max(a, b, ...)",
            "The greatest",
            Units.ALIKE,
            x -> Arrays.stream(x).max().orElseThrow()),
    MEAN(
            "mean(a, b, ...)",
            "The arithmetic mean",
            Units.ALIKE,
            x -> Arrays.stream(x).sum() / x.length),
    CLIP(
            "clip(x, low, high)",
            "x, kept between two limits",
            Units.ALIKE,
            x -> x[1] > x[2] ? Double.NaN : Math.max(x[1], Math.min(x[2], x[0]))),
    ABS("abs(x)", "x without its sign", Units.ALIKE, x -> Math.abs(x[0])),
    ROUND(
            "round(x)",
            "The nearest whole number",
            Units.ALIKE,
            x -> Math.copySign(Math.floor(Math.abs(x[0]) + 0.5), x[0])),
    FLOOR("floor(x)", "The whole number at or below", Units.ALIKE, x -> Math.floor(x[0])),
    CEIL("ceil(x)", "The whole number at or above", Units.ALIKE, x -> Math.ceil(x[0])),
    SQRT("sqrt(x)", "The square root", Units.LOST, x -> Math.sqrt(x[0])),
    POW("pow(x, y)", "x to the power of y", Units.LOST, x -> Math.pow(x[0], x[1])),
    EXP("exp(x)", "e to the power of x", Units.LOST, x -> Math.exp(x[0])),
    LN("ln(x)", "The natural logarithm", Units.LOST, x -> Math.log(x[0])),
    LOG10("log10(x)", "The logarithm to base 10", Units.LOST, x -> Math.log10(x[0])),
    SIN("sin(radians)", "The sine", Units.LOST, x -> Math.sin(x[0])),
    COS("cos(radians)", "The cosine", Units.LOST, x -> Math.cos(x[0])),
    TAN("tan(radians)", "The tangent", Units.LOST, x -> Math.tan(x[0])),
    ATAN("atan(x)", "The angle of a tangent, in radians", Units.LOST, x -> Math.atan(x[0]));

    /** What becomes of the units of the operands. */
    enum Units {
        /** They must be the same, and the result has that unit. */
        ALIKE,
        /** They must be the same, and the result is a test. */
        COMPARED,
        LOST
    }

    private final String form;
    private final String help;
    private final Units units;
    private final ToDoubleFunction<double[]> arithmetic;

    Operation(String spellings, Units units, DoubleBinaryOperator operator) {
        this(spellings, "", units, x -> operator.applyAsDouble(x[0], x[1]));
    }

    Operation(String form, String help, Units units, ToDoubleFunction<double[]> arithmetic) {
        this.form = form;
        this.help = help;
        this.units = units;
        this.arithmetic = arithmetic;
    }

    /** The operation of a function's name or an operator's symbol, in any letter case. */
    static Operation of(String word) {
        return Stream.of(values())
                .filter(operation -> operation.spellings().contains(word.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    List<String> spellings() {
        return isFunction() ? List.of(name().toLowerCase(Locale.ROOT)) : List.of(form.split(" "));
    }

    boolean isFunction() {
        return !help.isEmpty();
    }

    /** How a function is written, with names for its operands. */
    String form() {
        return form;
    }

    String help() {
        return help;
    }

    Units units() {
        return units;
    }

    /** Whether a function takes so many operands. */
    boolean takes(int operands) {
        return form.contains("...") ? operands >= 2 : operands == form.split(",").length;
    }

    double apply(double[] operands) {
        return arithmetic.applyAsDouble(operands);
    }
}
