package org.mudlark.ui.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Arguments.Argument;
import org.mudlark.core.method.Parameter;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.work.FieldNames;

/** The arguments of {@code condition}, as the steps that its editor adds, lists and removes one at a time. */
record ConditionSteps(Arguments arguments) {
    static final ConditionSteps NONE = new ConditionSteps(Arguments.NONE);

    private static final List<Parameter<List<String>>> BY_LOG =
            List.of(ConditionMethod.DESPIKE, ConditionMethod.MATCH, ConditionMethod.NORMALISE);

    /** A list of logs becomes a use of its option for each. */
    ConditionSteps {
        arguments = new Arguments(arguments.given().stream()
                .flatMap(given -> BY_LOG.stream()
                                .anyMatch(option -> option.name().equals(given.name()))
                        ? Stream.of(given.value().split(",")).map(log -> new Argument(given.name(), log.strip()))
                        : Stream.of(given))
                .toList());
    }

    /** The logs that share an option's step with a log, itself first; none if it does not take that step. */
    List<String> groupOf(Parameter<List<String>> option, String log) {
        return arguments.words(option.name()).stream()
                .map(word -> List.of(word.split("\\+")))
                .filter(group -> group.stream().anyMatch(log::equalsIgnoreCase))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(member -> !member.equalsIgnoreCase(log)))
                .toList();
    }

    /** With some logs taking an option's step together, or not at all. */
    ConditionSteps with(Parameter<List<String>> option, List<String> group, boolean taken) {
        Stream<String> others = arguments.words(option.name()).stream()
                .map(word -> Stream.of(word.split("\\+"))
                        .filter(member -> group.stream().noneMatch(member::equalsIgnoreCase))
                        .collect(Collectors.joining("+")))
                .filter(word -> !word.isEmpty());
        return with(
                option,
                Stream.concat(others, taken ? Stream.of(String.join("+", group)) : Stream.empty())
                        .toList());
    }

    /** With an option's words, of which none removes it. */
    ConditionSteps with(Parameter<?> option, List<String> words) {
        Stream<Argument> kept = arguments.given().stream()
                .filter(given -> !given.name().equals(option.name()) || words.contains(given.value()));
        return of(Stream.concat(kept, words.stream().map(word -> new Argument(option.name(), word)))
                .distinct()
                .toList());
    }

    /** Some steps in their order, without the settings that only served a step that is gone. */
    private static ConditionSteps of(List<Argument> steps) {
        Arguments all = new Arguments(steps);
        List<String> normalised = all.words(ConditionMethod.NORMALISE.name());
        Stream<Argument> idleLevels = Stream.of(ConditionMethod.LEVELS, ConditionMethod.TARGET_LEVELS)
                .flatMap(option -> HandEdit.in(all, option).stream())
                .filter(edit -> normalised.stream().noneMatch(edit.log()::equalsIgnoreCase))
                .map(edit -> new Argument(edit.option().name(), edit.word()));
        List<String> settings = List.of(ConditionMethod.KEY_WELL.name(), ConditionMethod.REFERENCE_ZONE.name());
        List<Argument> left = new ArrayList<>(steps);
        left.removeAll(idleLevels.toList());
        left.removeIf(step -> normalised.isEmpty() && settings.contains(step.name()));
        return new ConditionSteps(new Arguments(left));
    }

    /** With an edit in the place of those of its option, well and log that pass a test. */
    ConditionSteps with(HandEdit edit, Predicate<HandEdit> replaced) {
        Stream<HandEdit> kept = HandEdit.in(arguments, edit.option()).stream()
                .filter(other ->
                        !(other.well().equals(edit.well()) && other.log().equals(edit.log()) && replaced.test(other)));
        return with(
                edit.option(),
                Stream.concat(kept, Stream.of(edit)).map(HandEdit::word).toList());
    }

    ConditionSteps without(List<?> removed) {
        return of(arguments.given().stream()
                .filter(step -> !removed.contains(step))
                .toList());
    }

    /** The edits of one option in a well and a log. */
    List<HandEdit> edits(Parameter<List<Parameter.Assignment>> option, String well, String log) {
        return HandEdit.in(arguments, option).stream()
                .filter(edit -> edit.well().equals(well) && edit.log().equals(log))
                .toList();
    }

    /** Without the edits of other wells, which wait for those to be ticked again. */
    Arguments in(List<Well> wells) {
        Arguments own = arguments;
        for (Parameter<List<Parameter.Assignment>> option : ConditionMethod.BY_HAND) {
            own = own.with(
                    option.name(),
                    HandEdit.in(arguments, option).stream()
                            .filter(edit -> edit.well().isEmpty()
                                    || WellNames.find(wells, edit.well()).isPresent())
                            .map(HandEdit::word)
                            .toList());
        }
        return own;
    }

    static String labelOf(Argument step) {
        return FieldNames.of(step.name())
                + (step.value().equals("true") ? "" : " " + step.value().replace("=", " "));
    }
}
