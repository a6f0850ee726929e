package org.mudlark.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.method.Parameter;

/**
 * What a subcommand takes. The parser, the help, the reference and the shell completion are all made from it.
 *
 * @param example the words that follow the name
 */
record Syntax(
        String name, String summary, String description, String example, List<Operand> operands, List<Group> groups) {

    static final Parameter<Integer> THREADS =
            Parameter.whole("threads", 1, 4096, "How many cores to use; all by default. Results do not depend on it.");
    static final Parameter<Boolean> DEBUG = Parameter.flag("debug", "Show the stack trace of an error.");
    static final Group GLOBAL = new Group("Every command", List.of(THREADS, DEBUG), true);

    /** A word that is given without an option's name, at least and at most so many times. */
    record Operand(String label, String help, int least, int most) {
        static Operand one(String label, String help) {
            return new Operand(label, help, 1, 1);
        }

        static Operand optional(String label, String help) {
            return new Operand(label, help, 0, 1);
        }

        static Operand many(String label, String help) {
            return new Operand(label, help, 1, Integer.MAX_VALUE);
        }

        String synopsis() {
            return least == 0 ? "[" + label + "]" : most > 1 ? label + "..." : label;
        }
    }

    /** Options under a heading. Those that many commands share stand once in the reference. */
    record Group(String heading, List<Parameter<?>> parameters, boolean shared) {}

    static Syntax of(String name, String summary, String description, String example, Operand... operands) {
        return new Syntax(name, summary, description, example, List.of(operands), List.of());
    }

    /** This syntax with options of its own. */
    Syntax with(Parameter<?>... options) {
        return with(new Group("Options", List.of(options), false));
    }

    /** This syntax with a further group, less any option whose name it already has. */
    Syntax with(Group group) {
        List<String> taken = options().stream().map(Parameter::name).toList();
        List<Parameter<?>> fresh = new ArrayList<>(group.parameters());
        fresh.removeIf(parameter ->
                taken.contains(parameter.name()) && !GLOBAL.parameters().contains(parameter));
        List<Group> all = new ArrayList<>(groups);
        if (!fresh.isEmpty()) {
            all.add(new Group(group.heading(), fresh, group.shared()));
        }
        return new Syntax(name, summary, description, example, operands, all);
    }

    List<Parameter<?>> options() {
        return Stream.concat(groups.stream(), Stream.of(GLOBAL))
                .flatMap(group -> group.parameters().stream())
                .toList();
    }

    /** Such as {@code mudlark predict MODEL INPUT... [options]}. */
    String synopsis() {
        Stream<String> needed = options().stream().filter(Parameter::isRequired).map(Syntax::usage);
        return Stream.of(Stream.of("mudlark", name), operands.stream().map(Operand::synopsis), needed)
                        .flatMap(words -> words)
                        .collect(Collectors.joining(" "))
                + (groups.isEmpty() ? "" : " [options]");
    }

    /** The ways to write an option. */
    static List<String> namesOf(Parameter<?> option) {
        return option.name().equals(CommonOptions.OUTPUT) ? List.of("-o", option.label()) : List.of(option.label());
    }

    /** An option with what stands for its value, such as {@code --seed N}. */
    static String usage(Parameter<?> option) {
        return (namesOf(option).get(0) + " " + option.type().placeholder()).strip();
    }
}
