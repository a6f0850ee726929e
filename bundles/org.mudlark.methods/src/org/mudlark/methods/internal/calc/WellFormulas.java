package org.mudlark.methods.internal.calc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.calc.Formula.Call;
import org.mudlark.methods.internal.calc.Formula.Constant;
import org.mudlark.methods.internal.calc.Formula.Membership;
import org.mudlark.methods.internal.calc.Formula.Name;
import org.mudlark.methods.internal.calc.Formula.Term;
import org.mudlark.methods.internal.calc.WellNamespace.Series;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.internal.Rowwise;

/** Evaluates a run's formulas in one well, in their order. */
final class WellFormulas {
    private final Logs logs;
    private final WellNamespace namespace;
    private final Map<String, Series> inputs = new LinkedHashMap<>();
    private final List<Computed> computed = new ArrayList<>();

    /** The rows at which the present formula divided by zero or the like. */
    private final BitSet undefined = new BitSet();

    /** A new curve, and how many of its nulls are there because the arithmetic has no answer. */
    record Computed(Formula formula, Series series, int undefined) {}

    /** A term's value in each row. The unit is empty where it is not known. */
    private record Operand(IntToDoubleFunction value, String unit) {}

    WellFormulas(Logs logs, List<Formula> formulas) {
        this.logs = logs;
        namespace = new WellNamespace(logs);
        formulas.forEach(this::compute);
    }

    /** Whether a word in a formula means an earlier formula's curve. A meaning in lower case must be spelt just so. */
    static boolean means(String word, Formula earlier) {
        boolean reserved = WellNamespace.meaningOf(word).isPresent() || WellNamespace.DEPTHS.containsKey(word);
        return reserved ? earlier.name().equals(word) : earlier.name().equalsIgnoreCase(word);
    }

    Logs logs() {
        return logs;
    }

    List<Computed> computed() {
        return computed;
    }

    /** The well's logs and curves that were read. */
    Map<String, Series> inputs() {
        return inputs;
    }

    private void compute(Formula formula) {
        undefined.clear();
        Operand root = operandOf(formula.root());
        double[] values = Rowwise.values(logs.rows(), root.value());
        String unit = formula.unit().isEmpty() ? root.unit() : formula.unit();
        Optional<Unit> from = Unit.parse(root.unit());
        Optional<Unit> to = Unit.parse(unit);
        if (from.isPresent() && to.isPresent() && !from.equals(to)) {
            if (from.get().convertsTo(to.get())) {
                values = from.get().to(to.get(), values);
                logs.note(formula.name() + " is converted from " + root.unit() + " to " + unit + ".");
            } else {
                logs.warn(
                        formula.name() + " is said to be in " + unit + ", but its formula gives " + root.unit() + ".");
            }
        }
        double[] result = values;
        int failed = (int)
                undefined.stream().filter(row -> Double.isNaN(result[row])).count();
        computed.add(new Computed(formula, new Series(formula.name(), unit, result), failed));
    }

    private Operand operandOf(Term term) {
        if (term instanceof Constant constant) {
            return new Operand(row -> constant.value(), "");
        }
        if (term instanceof Membership test) {
            double[] holds = namespace.test(test);
            return new Operand(row -> holds[row], "");
        }
        return term instanceof Name name ? operandOf(name) : operandOf((Call) term);
    }

    private Operand operandOf(Name name) {
        Optional<Series> found = computed.stream()
                .filter(earlier -> means(name.word(), earlier.formula()))
                .map(Computed::series)
                .findFirst()
                .or(() -> namespace.has(name.word())
                        ? Optional.of(inputs.computeIfAbsent(name.word(), word -> namespace.series(name)))
                        : Optional.empty());
        if (found.isEmpty()) {
            logs.warn("there is no " + name.word() + ", so it counts as null.");
            return new Operand(row -> Double.NaN, "");
        }
        Series series = found.get();
        double[] values = Rowwise.map(
                name.unit().isEmpty() ? series.values() : converted(series, name),
                value -> Double.isFinite(value) ? value : Double.NaN);
        String unit = name.unit().isEmpty() ? series.unit() : name.unit();
        return new Operand(
                row -> values[row],
                Unit.isBlank(unit) ? "" : Unit.parse(unit).map(Unit::symbol).orElse(unit));
    }

    private double[] converted(Series series, Name name) {
        Unit wanted = Unit.parse(name.unit())
                .orElseThrow(() -> name.place()
                        .error(name.unit() + " is not a known unit. They are "
                                + Words.list(Stream.of(Unit.values())
                                        .map(Unit::symbol)
                                        .toList()) + "."));
        return Unit.parse(series.unit())
                .filter(own -> own.convertsTo(wanted))
                .orElseThrow(() -> name.place()
                        .error("In well " + logs.name() + ", " + name.word()
                                + (Unit.isBlank(series.unit()) ? " has no unit" : " is in " + series.unit())
                                + ", so it cannot be converted to " + wanted.symbol() + "."))
                .to(wanted, series.values());
    }

    private Operand operandOf(Call call) {
        List<Operand> operands = call.operands().stream().map(this::operandOf).toList();
        IntToDoubleFunction[] parts = operands.stream().map(Operand::value).toArray(IntToDoubleFunction[]::new);
        Operation operation = call.operation();
        IntToDoubleFunction value = switch (operation) {
            // Only the branch that is taken counts, so that a test can guard a division.
            case IF ->
                row -> {
                    double test = parts[0].applyAsDouble(row);
                    return Double.isNaN(test) ? test : parts[test != 0 ? 1 : 2].applyAsDouble(row);
                };
            default -> everyOperand(operation, parts);
        };
        return new Operand(value, unitOf(call, operands.subList(operation == Operation.IF ? 1 : 0, parts.length)));
    }

    private IntToDoubleFunction everyOperand(Operation operation, IntToDoubleFunction[] parts) {
        double[] values = new double[parts.length];
        boolean takesNulls = operation == Operation.ISNULL || operation == Operation.IFNULL;
        return row -> {
            boolean anyNull = false;
            for (int i = 0; i < parts.length; i++) {
                values[i] = parts[i].applyAsDouble(row);
                anyNull |= Double.isNaN(values[i]);
                // One operand can settle a test, whatever the other is.
                if (operation == Operation.AND && values[i] == 0) {
                    return 0;
                }
                if (operation == Operation.OR && Math.abs(values[i]) > 0) {
                    return 1;
                }
            }
            if (anyNull) {
                return takesNulls ? operation.apply(values) : Double.NaN;
            }
            double result = operation.apply(values);
            if (Double.isFinite(result)) {
                return result;
            }
            undefined.set(row);
            return Double.NaN;
        };
    }

    /** A plain number takes the unit of what it is added to. Beside a term of unknown unit, the result's is unknown. */
    private String unitOf(Call call, List<Operand> operands) {
        if (call.operation().units() == Operation.Units.LOST) {
            return "";
        }
        List<String> units = operands.stream()
                .map(Operand::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            logs.warn("'" + call.operation().spellings().get(0) + "' mixes " + Words.list(units) + " in "
                    + call.place().text() + ". To convert a curve, write the unit after it: NAME[" + units.get(0)
                    + "].");
        }
        List<Term> terms = call.operands()
                .subList(
                        call.operands().size() - operands.size(),
                        call.operands().size());
        boolean allKnown = IntStream.range(0, terms.size())
                .allMatch(i ->
                        !operands.get(i).unit().isEmpty() || terms.get(i).all().noneMatch(Name.class::isInstance));
        return units.size() == 1 && allKnown && call.operation().units() == Operation.Units.ALIKE ? units.get(0) : "";
    }
}
