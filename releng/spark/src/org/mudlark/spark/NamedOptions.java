package org.mudlark.spark;

import java.util.Map;
import java.util.stream.Collectors;
import org.mudlark.core.method.Arguments;

/** Arguments as a map that Spark can send. An option that is repeated is a list of names. */
final class NamedOptions {
    private NamedOptions() {}

    static Map<String, String> of(Arguments arguments) {
        return arguments.given().stream()
                .collect(Collectors.toMap(
                        Arguments.Argument::name, Arguments.Argument::value, (one, next) -> one + "," + next));
    }

    static Arguments arguments(Map<String, String> options) {
        return new Arguments(options.entrySet().stream()
                .map(option -> new Arguments.Argument(option.getKey(), option.getValue()))
                .toList());
    }
}
