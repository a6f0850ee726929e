package org.mudlark.core.method;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mudlark.core.UsageException;

/**
 * One setting of a method, declared once. It is optional unless {@link #required()} or {@link #positional()}.
 *
 * @param name its option without the dashes
 * @param help a sentence or two, without the unit, range or default, which are added to it
 */
public record Parameter<T>(
        String name, String help, ValueType<T> type, String unit, Optional<T> defaultValue, Presence presence) {

    /** Whether and how a value must be given. */
    public enum Presence {
        OPTIONAL,
        /** Optional, and seldom needed: a wizard may fold it away. */
        ADVANCED,
        REQUIRED,
        /** Required, and given before the inputs without its name. */
        POSITIONAL
    }

    /** A range, written FROM:TO. */
    public record Range(double from, double to) {
        public boolean contains(double value) {
            return value >= from && value <= to;
        }
    }

    /** A pair, written KEY=VALUE. */
    public record Assignment(String key, String value) {}

    public static Parameter<Integer> whole(String name, int lowest, int highest, String help) {
        return of(name, help, new ValueType.Whole(lowest, highest));
    }

    public static Parameter<Double> real(String name, double lowest, double highest, String help) {
        return of(name, help, new ValueType.Real(lowest, highest));
    }

    /** A switch that is off unless given. */
    public static Parameter<Boolean> flag(String name, String help) {
        return of(name, help, new ValueType.Flag()).byDefault(false);
    }

    public static Parameter<String> text(String name, String help) {
        return of(name, help, new ValueType.Text(ValueType.Subject.ANYTHING));
    }

    /** Text that names something in the project, for which a wizard can offer a list. */
    public static Parameter<String> name(String name, ValueType.Subject subject, String help) {
        return of(name, help, new ValueType.Text(subject));
    }

    /** Names, separated by commas or given by repeating the option. */
    public static Parameter<List<String>> names(String name, ValueType.Subject subject, String help) {
        return of(name, help, new ValueType.Names(subject));
    }

    public static Parameter<String> choice(String name, List<String> words, String help) {
        return of(name, help, new ValueType.Choice<>(words, words));
    }

    /** A choice among an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type, String help) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return of(name, help, new ValueType.Choice<>(words, constants));
    }

    public static Parameter<Range> range(String name, String help) {
        return of(name, help, new ValueType.FromTo());
    }

    /** Pairs, given by repeating the option. The form, such as {@code NAME=UNIT}, is shown in help. */
    public static Parameter<List<Assignment>> assignments(String name, String form, String help) {
        return of(name, help, new ValueType.Assignments(form)).byDefault(List.of());
    }

    /** A file to read. */
    public static Parameter<Path> file(String name, String help) {
        return of(name, help, new ValueType.File("FILE"));
    }

    /** A trained model, to be fetched with {@link RunContext#model}. */
    public static Parameter<String> model(String name, String help) {
        return name(name, ValueType.Subject.MODEL, help);
    }

    /** A seismic volume, to be fetched with {@link RunContext#volume}. */
    public static Parameter<String> volume(String name, String help) {
        return name(name, ValueType.Subject.VOLUME, help);
    }

    private static <T> Parameter<T> of(String name, String help, ValueType<T> type) {
        return new Parameter<>(name, help, type, "", Optional.empty(), Presence.OPTIONAL);
    }

    /** This parameter in a unit. */
    public Parameter<T> in(String unitSymbol) {
        return new Parameter<>(name, help, type, unitSymbol, defaultValue, presence);
    }

    public Parameter<T> byDefault(T value) {
        return new Parameter<>(name, help, type, unit, Optional.of(value), presence);
    }

    public Parameter<T> advanced() {
        return with(Presence.ADVANCED);
    }

    public Parameter<T> required() {
        return with(Presence.REQUIRED);
    }

    public Parameter<T> positional() {
        return with(Presence.POSITIONAL);
    }

    private Parameter<T> with(Presence other) {
        return new Parameter<>(name, help, type, unit, defaultValue, other);
    }

    public boolean isRequired() {
        return presence == Presence.REQUIRED || presence == Presence.POSITIONAL;
    }

    /** Whether its value names this kind of thing. */
    public boolean names(ValueType.Subject subject) {
        return type instanceof ValueType.Text text && text.subject() == subject;
    }

    /** How the user refers to it: {@code --seed}, or {@code MODEL} for a positional one. */
    public String label() {
        return presence == Presence.POSITIONAL ? name.toUpperCase(Locale.ROOT) : "--" + name;
    }

    /** The default as the user would write it; none if there is no default. */
    public List<String> defaultWords() {
        return defaultValue.map(type::format).orElse(List.of());
    }

    /** The value of what the user wrote, one word per use of the option. */
    public T parse(List<String> words) {
        try {
            return type.parse(words);
        } catch (IllegalArgumentException e) {
            throw new UsageException(label() + " must be " + type.expected() + (unit.isEmpty() ? "" : " (" + unit + ")")
                    + ", not '" + String.join(" ", words) + "'.");
        }
    }
}
