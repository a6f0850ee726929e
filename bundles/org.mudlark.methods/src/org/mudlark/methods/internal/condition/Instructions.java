package org.mudlark.methods.internal.condition;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Parameter.Assignment;
import org.mudlark.core.method.Parameter.Range;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;

/** What a run of {@code condition} is asked to do to some wells, checked against them. */
record Instructions(Arguments arguments, List<Logs> wells) {
    /** Refuses what names no well, log or zone, or would have no effect. */
    Instructions checked() {
        for (Parameter<List<Assignment>> option : ConditionMethod.BY_HAND) {
            HandEdit.in(arguments, option).forEach(this::check);
        }
        Stream.of(ConditionMethod.NORMALISE, ConditionMethod.DESPIKE, ConditionMethod.MATCH)
                .flatMap(option -> words(option).stream())
                .flatMap(word -> members(word).stream())
                .forEach(this::checkLog);
        if (arguments.has(ConditionMethod.MATCH)) {
            words(ConditionMethod.MATCH_TO).forEach(this::checkLog);
        }
        for (Parameter<?> option :
                List.of(ConditionMethod.KEY_WELL, ConditionMethod.REFERENCE_ZONE, ConditionMethod.LEVELS)) {
            if (arguments.has(option) && !arguments.has(ConditionMethod.NORMALISE)) {
                throw new UsageException(
                        option.label() + " has no effect without " + ConditionMethod.NORMALISE.label() + ".");
            }
        }
        for (HandEdit target : HandEdit.in(arguments, ConditionMethod.TARGET_LEVELS)) {
            if (words(ConditionMethod.NORMALISE).stream().noneMatch(target.log()::equalsIgnoreCase)
                    || keyWell().isPresent()) {
                throw target.refusal(
                        "it needs that log in " + ConditionMethod.NORMALISE.label() + ", and no key well.");
            }
        }
        Range percentiles = arguments.get(ConditionMethod.PERCENTILES);
        if (percentiles.from() < 0 || percentiles.to() > 100 || percentiles.from() == percentiles.to()) {
            throw new UsageException(
                    ConditionMethod.PERCENTILES.label() + " must be two different numbers from 0 to 100.");
        }
        words(ConditionMethod.REFERENCE_ZONE).forEach(this::checkZone);
        return this;
    }

    /** The logs that a word names, which a plus joins if they move together. */
    static List<String> members(String word) {
        return Stream.of(word.split("\\+"))
                .map(String::strip)
                .filter(member -> !member.isEmpty())
                .toList();
    }

    List<String> words(Parameter<List<String>> option) {
        return arguments.find(option).orElse(List.of());
    }

    /** The logs of an option that takes each by itself. */
    List<String> logs(Parameter<List<String>> option) {
        return words(option).stream()
                .flatMap(word -> members(word).stream())
                .distinct()
                .toList();
    }

    /** The uses of an option that bear on a well. */
    List<HandEdit> edits(Parameter<List<Assignment>> option, Logs logs) {
        return HandEdit.in(arguments, option).stream()
                .filter(edit -> edit.well().isEmpty() || nameOf(edit.well()).equals(logs.name()))
                .toList();
    }

    Optional<String> keyWell() {
        return arguments.find(ConditionMethod.KEY_WELL).map(this::nameOf);
    }

    /** The rows in which a well's levels are measured. */
    int[] referenceRows(Logs logs) {
        List<String> names = words(ConditionMethod.REFERENCE_ZONE);
        List<Zone> zones = names.isEmpty()
                ? List.of(Zone.WHOLE_WELL)
                : zonesOf(logs)
                        .filter(zone -> names.stream().anyMatch(zone.name()::equalsIgnoreCase))
                        .toList();
        return Rowwise.where(
                logs.rows(),
                row -> zones.stream()
                        .anyMatch(zone -> zone.contains(logs.index().get(row))));
    }

    private static Stream<Zone> zonesOf(Logs logs) {
        return Zone.levels(logs.well()).stream().flatMap(level -> Zone.of(logs.well(), level).stream());
    }

    private String nameOf(String well) {
        return WellNames.find(wells.stream().map(Logs::well).toList(), well)
                .orElseThrow(() -> new BadInputException(
                        "There is no well '" + well + "' among those to be conditioned, which are "
                                + Words.list(wells.stream().map(Logs::name).toList(), 20) + "."))
                .getName();
    }

    private void check(HandEdit edit) {
        boolean splice = edit.option().equals(ConditionMethod.SPLICE);
        edit.numbers(edit.option().equals(ConditionMethod.CORE_SHIFT) ? 3 : 2);
        if (!edit.well().isEmpty()) {
            nameOf(edit.well());
        } else if (wells.size() > 1 && !splice) {
            throw edit.refusal(
                    "say which well it is for, as " + edit.option().type().placeholder() + ".");
        }
        if (members(edit.log()).isEmpty() && !edit.option().equals(ConditionMethod.CORE_SHIFT)) {
            throw edit.refusal(
                    "say which log it is for, as " + edit.option().type().placeholder() + ".");
        }
        if (splice && wells.stream().allMatch(logs -> logs.curve(edit.curve()).isEmpty())) {
            throw new BadInputException("No well has a curve " + edit.curve() + " to splice from. There are "
                    + Words.list(Logs.curveNames(wells), 20) + ".");
        }
        members(edit.log()).forEach(this::checkLog);
    }

    private void checkLog(String word) {
        Optional<Meaning> meaning = Meaning.parse(word);
        boolean spliced = meaning.isPresent()
                && HandEdit.in(arguments, ConditionMethod.SPLICE).stream()
                        .anyMatch(edit -> Meaning.parse(edit.log()).equals(meaning));
        if (!spliced
                && wells.stream()
                        .noneMatch(logs -> meaning.filter(logs::has).isPresent()
                                || logs.curve(word).isPresent())) {
            throw new BadInputException(meaning.map(wells.get(0)::whyMissing)
                    .orElseGet(() -> "No well has a curve " + word + ". There are "
                            + Words.list(Logs.curveNames(wells), 20) + "."));
        }
    }

    private void checkZone(String name) {
        List<String> known = wells.stream()
                .flatMap(Instructions::zonesOf)
                .map(Zone::name)
                .distinct()
                .toList();
        if (known.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new BadInputException("No well has a zone called '" + name + "'. "
                    + (known.isEmpty()
                            ? "Give the tops with --tops FILE."
                            : "The zones are " + Words.list(known, 30) + "."));
        }
    }
}
