package org.mudlark.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;

/** A command line that fits its command's syntax. */
record Call(List<String> operands, Arguments arguments) {
    Path path(int operand) {
        return Path.of(operands.get(operand));
    }

    /** The operands from this one on. */
    List<Path> paths(int first) {
        return operands.stream().skip(first).map(Path::of).toList();
    }

    <T> T get(Parameter<T> parameter) {
        return arguments.get(parameter);
    }

    <T> Optional<T> find(Parameter<T> parameter) {
        return arguments.find(parameter);
    }

    /** The arguments for these parameters and no others. */
    Arguments only(List<Parameter<?>> parameters) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        return new Arguments(arguments.given().stream()
                .filter(argument -> names.contains(argument.name()))
                .toList());
    }

    int threads() {
        return find(Syntax.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }
}
