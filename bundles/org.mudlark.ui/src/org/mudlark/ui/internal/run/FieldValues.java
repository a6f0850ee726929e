package org.mudlark.ui.internal.run;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.interpretation.InterpretationMethod;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.interpretation.ZoneOptions;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.project.Project;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.work.FieldNames;

/** What a project has to say about the values of a method's parameters: which it offers, holds and rules out. */
final class FieldValues {

    private final Project project;
    private final Method method;

    FieldValues(Project project, Method method) {
        this.project = project;
        this.method = method;
    }

    /** The names that a list can offer. Models are those of the method's kind. */
    List<String> names(ValueType.Subject subject) {
        List<String> names = new ArrayList<>(OfferedNames.of(subject, project, project.getWells()));
        if (subject == ValueType.Subject.MODEL) {
            boolean seismic =
                    method.declaration().parameters().stream().anyMatch(each -> each.names(ValueType.Subject.VOLUME));
            project.getModels().stream()
                    .filter(model -> Methods.isSeismic(model) != seismic)
                    .forEach(model -> names.remove(model.getName()));
            names.removeAll(seismic ? Registry.installed().modelNames() : List.of());
        }
        return names;
    }

    /** What the project holds for a parameter in any well or zone, and the method takes unless it is given a value. */
    List<SavedParameter> held(Parameter<?> parameter) {
        return interpreterOf(parameter).isPresent() || parameter.equals(ProjectOption.NEUTRON_MATRIX)
                ? SavedParameter.of(project).stream()
                        .filter(saved -> saved.name().equals(parameter.name()))
                        .toList()
                : List.of();
    }

    /** Throws a {@link UsageException} at a value that the run would refuse. */
    void check(Parameter<?> parameter, List<String> words) {
        String title = FieldNames.of(parameter.name());
        try {
            parameter.parse(words);
            interpreterOf(parameter).ifPresent(owner -> words.forEach(word -> owner.check(parameter, word)));
        } catch (UsageException e) {
            throw new UsageException(e.getMessage().replaceFirst("^" + Pattern.quote(parameter.label()), title));
        }
        String word = words.get(0);
        RockParameter.of(parameter).filter(rock -> !allows(rock, word)).ifPresent(rock -> {
            throw new UsageException(
                    title + " must be " + rock.range() + " or the name of a curve, not '" + word + "'.");
        });
        if (parameter.type() instanceof ValueType.File && !isFile(word)) {
            throw new UsageException(title + ": there is no file " + word + ".");
        }
        for (ValueType.Subject subject : List.of(ValueType.Subject.MODEL, ValueType.Subject.VOLUME)) {
            if (parameter.names(subject) && !names(subject).contains(word) && !isFile(word)) {
                throw new UsageException(title + ": '" + word + "' is neither in the list nor a file.");
            }
        }
        if (parameter.equals(ZoneOptions.ZONE)) {
            checkZones(ZoneOptions.ZONE.parse(words));
        }
    }

    /** Throws a {@link UsageException} at values that are each possible, but not together. */
    void checkTogether(Arguments arguments) {
        OptionalDouble clean = number(arguments, RockParameter.GR_CLEAN);
        OptionalDouble shale = number(arguments, RockParameter.GR_SHALE);
        if (clean.isPresent() && shale.isPresent() && shale.getAsDouble() <= clean.getAsDouble()) {
            throw new UsageException("GR shale must be above GR clean.");
        }
    }

    private static OptionalDouble number(Arguments arguments, RockParameter parameter) {
        return RockParameter.number(
                String.join("", arguments.words(parameter.option().name())));
    }

    private boolean allows(RockParameter rock, String word) {
        OptionalDouble number = RockParameter.number(word);
        return number.isPresent()
                ? rock.allows(number.getAsDouble())
                : project.getWells().stream()
                        .anyMatch(well -> !CurveAddress.parse(word).in(well).isEmpty());
    }

    private void checkZones(List<String> wanted) {
        List<String> zones = names(ValueType.Subject.ZONE);
        for (String name : wanted) {
            if (zones.stream()
                    .flatMap(zone -> Stream.of(zone.split(",")))
                    .noneMatch(part -> part.strip().equalsIgnoreCase(name))) {
                throw new UsageException("Zone: there is none called '" + name + "'. "
                        + (zones.isEmpty() ? "Import or add tops first." : "Choose from the list beside the field."));
            }
        }
    }

    private Optional<InterpretationMethod> interpreterOf(Parameter<?> parameter) {
        return method instanceof InterpretationMethod interpreter
                        && interpreter.projectOptions().stream()
                                .anyMatch(each -> each.option().equals(parameter))
                ? Optional.of(interpreter)
                : Optional.empty();
    }

    private static boolean isFile(String name) {
        return new File(name).exists();
    }
}
