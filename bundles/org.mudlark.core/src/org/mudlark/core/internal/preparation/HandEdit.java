package org.mudlark.core.internal.preparation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Parameter.Assignment;

/**
 * One use of an option that does something to one well, written WELL:LOG=VALUE. A drag in the workbench makes one.
 *
 * @param well empty for every well
 * @param log empty for a shift of core
 */
public record HandEdit(Parameter<List<Assignment>> option, String well, String log, String value) {
    /** An edit whose value is some numbers. */
    public static HandEdit of(Parameter<List<Assignment>> option, String well, String log, double... numbers) {
        return new HandEdit(option, well, log, joined(numbers));
    }

    /** A splice of a curve between two depths. */
    public static HandEdit splice(String well, String log, String curve, double top, double base) {
        return new HandEdit(ConditionMethod.SPLICE, well, log, curve + "," + joined(top, base));
    }

    /** The uses of one option, in their order. */
    public static List<HandEdit> in(Arguments arguments, Parameter<List<Assignment>> option) {
        return arguments.get(option).stream()
                .map(pair -> {
                    String key = pair.key();
                    int colon = key.lastIndexOf(':');
                    return option.equals(ConditionMethod.CORE_SHIFT)
                            ? new HandEdit(option, key, "", pair.value())
                            : new HandEdit(
                                    option,
                                    key.substring(0, Math.max(0, colon)).strip(),
                                    key.substring(colon + 1).strip(),
                                    pair.value());
                })
                .toList();
    }

    /** The curve that a splice takes from. */
    public String curve() {
        return value.split(",", 2)[0].strip();
    }

    /** The numbers of its value, which must be so many. A splice with no depths has none. */
    public double[] numbers(int count) {
        boolean splice = option.equals(ConditionMethod.SPLICE);
        if (splice && !value.contains(",")) {
            return new double[0];
        }
        try {
            double[] numbers = Stream.of((splice ? value.split(",", 2)[1] : value).split(":", -1))
                    .mapToDouble(word -> new BigDecimal(word.strip()).doubleValue())
                    .toArray();
            boolean ordered = option.equals(ConditionMethod.TIE) || numbers.length > 1 && numbers[0] <= numbers[1];
            if (numbers.length == count && ordered && Arrays.stream(numbers).allMatch(Double::isFinite)) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            throw refusal("it must be of the form " + option.type().placeholder() + ", with numbers.");
        }
        throw refusal("it must be of the form " + option.type().placeholder()
                + (option.equals(ConditionMethod.TIE) ? "." : ", with the smaller number first."));
    }

    public UsageException refusal(String reason) {
        return new UsageException(option.label() + " " + word() + ": " + reason);
    }

    /** As the user writes it. */
    public String word() {
        return well + (well.isEmpty() || log.isEmpty() ? "" : ":") + log + "=" + value;
    }

    private static String joined(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Words::number).collect(Collectors.joining(":"));
    }
}
