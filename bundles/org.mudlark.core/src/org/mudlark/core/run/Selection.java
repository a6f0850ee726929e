package org.mudlark.core.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.CurveChoices;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Parameter.Assignment;
import org.mudlark.core.method.ValueType.Subject;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Measurement;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.WellNames;

/** The options that every method on wells has: which wells to use, and what their curves mean. */
public record Selection(Arguments arguments) {
    public static final Parameter<List<Assignment>> CURVE = Parameter.assignments(
            "curve",
            "MEANING=NAME",
            "The curve or laboratory column to use for a meaning, or 'none' to do without."
                    + " Where curves share a name, add the set or the run: SW@evaluate_2, SW@3 or SW@file. The meanings are "
                    + String.join(
                            ", ",
                            Arrays.stream(Meaning.values()).map(Meaning::key).toList()) + ".");
    public static final Parameter<List<Assignment>> UNIT = Parameter.assignments(
            "unit", "NAME=UNIT", "The unit of a curve or column, where its file has none or a wrong one.");
    public static final Parameter<Path> ALIASES =
            Parameter.file("aliases", "Further curve names, in lines such as 'gr: GRX, GAMMA_C'.");
    public static final Parameter<List<String>> ONLY = Parameter.names("only", Subject.WELL, "Use only these wells.");
    public static final Parameter<List<String>> EXCEPT =
            Parameter.names("except", Subject.WELL, "Leave these wells out.");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(CURVE, UNIT, ALIASES, ProjectOption.NEUTRON_MATRIX, ONLY, EXCEPT);

    /** Corrects the wells, which must be copies, and gives the logs of the chosen ones. */
    List<Logs> logs(List<Well> wells, Aliases installed, Warnings warnings) {
        correct(wells);
        // Logs reads the user's word from the well, where it overrides the project's by coming last.
        String matrix = ProjectOption.NEUTRON_MATRIX.name();
        arguments
                .words(matrix)
                .forEach(word -> wells.forEach(well ->
                        well.getParameters().add(new SavedParameter(well.getName(), "", matrix, word).toSetting())));
        checkNames(wells, warnings);
        List<Well> chosen = among(wells);
        chosen.forEach(well -> WellAssembly.warnIfSubsea(well, warnings));
        List<Logs> all = Logs.of(chosen, extended(installed), warnings);
        all.stream().filter(logs -> logs.rows() == 0).forEach(logs -> logs.warn("left out, for lack of logs."));
        return all.stream().filter(logs -> logs.rows() > 0).toList();
    }

    /**
     * Those of some wells that are chosen.
     *
     * @since 0.2
     */
    public List<Well> among(List<Well> wells) {
        List<Well> chosen = new ArrayList<>(wells);
        arguments.find(ONLY).ifPresent(names -> chosen.retainAll(named(wells, names)));
        arguments.find(EXCEPT).ifPresent(names -> chosen.removeAll(named(wells, names)));
        return chosen;
    }

    /** The installed aliases, with the user's own in front. */
    public Aliases aliases() {
        return extended(Registry.installed().aliases());
    }

    private Aliases extended(Aliases installed) {
        return arguments
                .find(ALIASES)
                .map(file -> {
                    try {
                        return installed.extendedBy(
                                new String(Files.readAllBytes(file), StandardCharsets.UTF_8), file.toString());
                    } catch (IOException e) {
                        throw BadInputException.unreadable(file, e);
                    }
                })
                .orElse(installed);
    }

    /** Writes the user's units and meanings into the wells. */
    public void correct(List<Well> wells) {
        Aliases aliases = arguments.has(CURVE) ? aliases() : Aliases.standard();
        for (Well well : wells) {
            arguments.get(UNIT).forEach(unit -> setUnit(well, unit.key(), unit.value()));
            arguments.get(CURVE).forEach(curve -> vacate(well, meaningOf(curve), curve.value()));
            arguments.get(CURVE).forEach(curve -> setMeaning(well, aliases, meaningOf(curve), curve.value()));
        }
    }

    /** Refuses a {@code --curve} that names nothing in the wells, and warns of such a {@code --unit}. */
    public void checkNames(List<Well> wells, Warnings warnings) {
        for (Assignment curve : arguments.get(CURVE)) {
            if (!curve.value().equals(Logs.NO_MEANING) && !exists(wells, curve.value())) {
                throw new BadInputException("--curve " + curve.key() + "=" + curve.value() + ": no input has a curve or"
                        + " column of that name. There are "
                        + Words.list(names(wells).distinct().toList(), 30) + ".");
            }
        }
        for (Assignment unit : arguments.get(UNIT)) {
            if (!exists(wells, unit.key()) && !isDepth(unit.key())) {
                warnings.add("--unit " + unit.key() + "=" + unit.value()
                        + " has no effect: no input has that curve or column.");
            } else if (Unit.parse(unit.value()).isEmpty()
                    && aliases().meaningOf(unit.key()).isPresent()) {
                throw new UsageException("--unit " + unit.key() + "=" + unit.value()
                        + ": that is not a known unit. They are "
                        + Words.list(
                                Arrays.stream(Unit.values()).map(Unit::symbol).toList()) + ".");
            }
        }
    }

    private static Meaning meaningOf(Assignment curve) {
        return Meaning.parse(curve.key())
                .orElseThrow(() -> new UsageException(
                        "--curve " + curve.key() + "=" + curve.value() + ": '" + curve.key() + "' is not a meaning. "
                                + CURVE.help() + " For a table's well or depth column, use --column."));
    }

    private static void setUnit(Well well, String name, String unit) {
        CurveAddress.parse(name).in(well).forEach(curve -> curve.setUnit(unit));
        measurements(well)
                .filter(value -> value.getName().equalsIgnoreCase(name))
                .forEach(value -> value.setUnit(unit));
        for (CurveSet set : well.getCurveSets()) {
            boolean depth = set.getDomain() == Domain.DEPTH;
            if (set.getIndex().getName().equalsIgnoreCase(name) || depth && isDepth(name)) {
                set.getIndex().setUnit(unit);
                if (depth) {
                    well.setDepthUnit(unit);
                }
            }
        }
    }

    /** The option outranks what the project says of a meaning, in each well that has the curve. */
    private static void vacate(Well well, Meaning meaning, String name) {
        List<Curve> wanted = CurveAddress.parse(name).in(well);
        if (name.equals(Logs.NO_MEANING) || !wanted.isEmpty()) {
            if (CurveChoices.chosen(well, meaning).filter(wanted::contains).isEmpty()) {
                CurveChoices.forget(well, meaning);
            }
            curves(well)
                    .filter(curve -> curve.getMeaning().equals(meaning.key()))
                    .forEach(curve -> curve.setMeaning(""));
        }
    }

    private static void setMeaning(Well well, Aliases aliases, Meaning meaning, String name) {
        CurveAddress address = CurveAddress.parse(name);
        List<Curve> addressed = address.isBare() ? List.of() : address.in(well);
        addressed.forEach(curve -> curve.setMeaning(meaning.key()));
        if (addressed.size() == 1) {
            CurveChoices.choose(addressed.get(0), meaning);
        }
        curves(well).forEach(curve -> assign(aliases, meaning, name, curve.getName(), curve::setMeaning));
        measurements(well).forEach(value -> assign(aliases, meaning, name, value.getName(), value::setMeaning));
    }

    private static void assign(Aliases aliases, Meaning meaning, String wanted, String name, Consumer<String> setter) {
        if (name.equalsIgnoreCase(wanted)) {
            setter.accept(meaning.key());
        } else if (wanted.equals(Logs.NO_MEANING)
                && aliases.meaningOf(name).filter(meaning::equals).isPresent()) {
            setter.accept(Logs.NO_MEANING);
        }
    }

    private static boolean isDepth(String name) {
        return name.equalsIgnoreCase("depth");
    }

    private static boolean exists(List<Well> wells, String name) {
        return names(wells).anyMatch(name::equalsIgnoreCase)
                || wells.stream()
                        .anyMatch(well -> !CurveAddress.parse(name).in(well).isEmpty());
    }

    private static Stream<String> names(List<Well> wells) {
        return wells.stream()
                .flatMap(well -> Stream.of(
                                well.getCurveSets().stream()
                                        .map(set -> set.getIndex().getName()),
                                curves(well)
                                        .map(curve -> ((CurveSet) curve.eContainer()).isDerived()
                                                ? CurveAddress.of(curve).toString()
                                                : curve.getName()),
                                measurements(well).map(Measurement::getName))
                        .flatMap(names -> names));
    }

    private static Stream<Curve> curves(Well well) {
        return well.getCurveSets().stream().flatMap(set -> set.getCurves().stream());
    }

    private static Stream<Measurement> measurements(Well well) {
        return well.getSamples().stream().flatMap(sample -> sample.getMeasurements().stream());
    }

    /** A name may itself hold commas, at which the option has split it. */
    private static List<Well> named(List<Well> wells, List<String> parts) {
        List<Well> found = new ArrayList<>();
        int from = 0;
        while (from < parts.size()) {
            int to = parts.size();
            while (to > from
                    && WellNames.find(wells, String.join(", ", parts.subList(from, to)))
                            .isEmpty()) {
                to--;
            }
            if (to == from) {
                throw new BadInputException("There is no well '" + parts.get(from) + "'. The wells are "
                        + Words.list(wells.stream().map(Well::getName).toList(), 20) + ".");
            }
            found.add(WellNames.find(wells, String.join(", ", parts.subList(from, to)))
                    .orElseThrow());
            from = to;
        }
        return found;
    }
}
