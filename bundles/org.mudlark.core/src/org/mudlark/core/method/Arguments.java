package org.mudlark.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.UsageException;

/** The values given for parameters, kept as the user would write them so that a run can be recorded and repeated. */
public record Arguments(List<Argument> given) {
    public static final Arguments NONE = new Arguments(List.of());

    /** One use of an option. */
    public record Argument(String name, String value) {}

    public Arguments {
        given = List.copyOf(given);
    }

    /** These arguments with another value for one parameter. */
    public <T> Arguments with(Parameter<T> parameter, T value) {
        return with(parameter.name(), parameter.type().format(value));
    }

    /** These arguments with another value, as text, for the parameter of this name. */
    public Arguments with(String name, String word) {
        return with(name, List.of(word));
    }

    /** These arguments with one word per use of an option; no words remove it. */
    public Arguments with(String name, List<String> words) {
        List<Argument> all = new ArrayList<>(given);
        all.removeIf(argument -> argument.name().equals(name));
        words.forEach(word -> all.add(new Argument(name, word)));
        return new Arguments(all);
    }

    /** What was written for a parameter. */
    public List<String> words(String name) {
        return given.stream()
                .filter(argument -> argument.name().equals(name))
                .map(Argument::value)
                .toList();
    }

    /** Whether the user gave it, as opposed to leaving it at its default. */
    public boolean has(Parameter<?> parameter) {
        return !words(parameter.name()).isEmpty();
    }

    /** The value given, or else the default. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return has(parameter) ? Optional.of(parameter.parse(words(parameter.name()))) : parameter.defaultValue();
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    /** Throws a {@link UsageException} at the first value that is missing, wrong, or for none of the parameters. */
    public void check(List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            if (find(parameter).isEmpty() && parameter.isRequired()) {
                throw missing(parameter);
            }
        }
        for (Argument argument : given) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(argument.name()))) {
                throw new UsageException("There is no option --" + argument.name() + ".");
            }
        }
    }

    private static UsageException missing(Parameter<?> parameter) {
        return new UsageException(parameter.label() + " is needed. " + parameter.help());
    }
}
