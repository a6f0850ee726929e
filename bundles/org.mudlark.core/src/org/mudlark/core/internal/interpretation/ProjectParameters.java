package org.mudlark.core.internal.interpretation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ProjectOption.Extent;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.project.ZoneSetting;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Zone;

/** Sets and removes a project's parameters, refusing any that a method could not use. */
public final class ProjectParameters {
    /** A change that has been checked but not yet made, with a sentence for the history. */
    public record Edit(String sentence, Runnable action) {}

    /** The ways to give the water. In one place, each hides those after it. */
    private static final List<String> WATER = List.of(
            RockParameter.A_RW.option().name(), RockParameter.RW.option().name(), ProjectOption.WATER_FROM.name());

    private final Project project;
    private final List<InterpretationMethod> methods;

    public ProjectParameters(Project project, Registry registry) {
        this.project = project;
        methods = registry.methods(InterpretationMethod.class);
    }

    /** In the form that {@link #rowsOf} reads. */
    public static Table table(List<SavedParameter> saved) {
        return Table.of("project-parameters", "The project's parameters", saved)
                .text("WELL", SavedParameter::well)
                .text("ZONE", SavedParameter::zone)
                .text("PARAMETER", SavedParameter::name)
                .text("VALUE", SavedParameter::value)
                .build();
    }

    /** The rows of a table with the columns PARAMETER and VALUE, and perhaps WELL and ZONE. */
    public static List<SavedParameter> rowsOf(Table table) {
        if (table.rows() == 0
                || table.column("PARAMETER").isEmpty()
                || table.column("VALUE").isEmpty()) {
            throw new BadInputException(
                    table.title() + ": rows with the columns PARAMETER and VALUE are needed; WELL and ZONE say where.");
        }
        BiFunction<String, Integer, String> cell = (name, row) ->
                table.column(name).map(column -> column.text(row).strip()).orElse("");
        return IntStream.range(0, table.rows())
                .mapToObj(row -> new SavedParameter(
                        cell.apply("WELL", row),
                        cell.apply("ZONE", row),
                        cell.apply("PARAMETER", row),
                        cell.apply("VALUE", row)))
                .toList();
    }

    /** Every option that can be set, by name. */
    public List<ProjectOption> options() {
        return Stream.concat(
                        methods.stream().flatMap(method -> method.projectOptions().stream()),
                        Stream.of(new ProjectOption(ProjectOption.NEUTRON_MATRIX, Extent.WELL)))
                .distinct()
                .sorted(Comparator.comparing(ProjectOption::name))
                .toList();
    }

    /** The names of the zones of a well, or of all wells for an empty name. */
    public List<String> zonesOf(String well) {
        return wellsOf(well).stream()
                .flatMap(each -> ParameterSource.zonesOf(each).stream())
                .map(Zone::name)
                .distinct()
                .toList();
    }

    /** Each replaces the one of its name in its place. The water also replaces any other form of it there that would hide it. */
    public Edit set(List<SavedParameter> wanted) {
        List<SavedParameter> added = wanted.stream().map(this::checked).toList();
        for (SavedParameter one : added) {
            if (!option(one.name()).option().type().repeats()
                    && added.stream().anyMatch(other -> isSame(one, other) && !one.equals(other))) {
                throw new UsageException(one.name() + " is given two values for " + one.place() + ".");
            }
        }
        List<SavedParameter> held = SavedParameter.of(project);
        List<SavedParameter> hiding = held.stream()
                .filter(old -> added.stream().anyMatch(one -> hides(old, one))
                        && added.stream().noneMatch(one -> isSame(old, one)))
                .toList();
        List<SavedParameter> replaced = held.stream()
                .filter(old -> hiding.contains(old) || added.stream().anyMatch(one -> isSame(old, one)))
                .toList();
        return new Edit(
                sentence("Set", added, one -> one.name() + " to " + one.value())
                        + (hiding.isEmpty() ? "" : " " + remove(hiding).sentence()),
                () -> {
                    if (!Set.copyOf(replaced).equals(Set.copyOf(added))) {
                        replaced.forEach(this::drop);
                        added.stream().distinct().forEach(one -> holderOf(one).add(one.toSetting()));
                    }
                });
    }

    /** Gives new values to some of those that the project holds. A mineral keeps its other points. */
    public Edit replace(List<SavedParameter> old, List<String> values) {
        List<SavedParameter> changed = IntStream.range(0, old.size())
                .mapToObj(i -> checked(new SavedParameter(
                        old.get(i).well(), old.get(i).zone(), old.get(i).name(), values.get(i))))
                .toList();
        return new Edit(
                sentence("Set", changed, one -> one.name() + " to " + one.value()),
                () -> IntStream.range(0, old.size())
                        .forEach(i -> holderOf(old.get(i)).stream()
                                .filter(setting ->
                                        EcoreUtil.equals(setting, old.get(i).toSetting()))
                                .forEach(setting ->
                                        setting.setValue(changed.get(i).value()))));
    }

    /** Removes some of those that the project holds. */
    public Edit remove(List<SavedParameter> doomed) {
        return new Edit(sentence("Removed", doomed, SavedParameter::name), () -> doomed.forEach(this::drop));
    }

    /** A sentence on how the project's parameters differ from those that it had. */
    public String changesSince(List<SavedParameter> before) {
        List<SavedParameter> now = SavedParameter.of(project);
        List<SavedParameter> set =
                now.stream().filter(one -> !before.contains(one)).toList();
        List<SavedParameter> gone = before.stream()
                .filter(old -> now.stream().noneMatch(one -> isSame(old, one)))
                .toList();
        String words = (set.isEmpty() ? "" : sentence("Set", set, one -> one.name() + " to " + one.value()))
                + (gone.isEmpty() ? "" : " " + remove(gone).sentence());
        return words.isEmpty() ? "Tried other parameters, and went back." : words.strip();
    }

    /** What the project holds under a name in exactly this place. The zone need no longer exist. */
    public List<SavedParameter> find(String well, String zone, String name) {
        String wellName = wellName(well);
        return SavedParameter.of(project).stream()
                .filter(saved -> saved.well().equals(wellName)
                        && saved.zone().equalsIgnoreCase(zone)
                        && saved.name().equals(plain(name)))
                .toList();
    }

    /** The wells for which a parameter of this well, or of the field, is. */
    public List<Well> wellsOf(String well) {
        return well.isEmpty()
                ? project.getWells()
                : List.of(WellNames.find(project.getWells(), well)
                        .orElseThrow(() -> new UsageException("There is no well '" + well + "'. The wells are "
                                + Words.list(
                                        project.getWells().stream()
                                                .map(Well::getName)
                                                .toList(),
                                        20) + ".")));
    }

    private String wellName(String well) {
        return well.isEmpty() ? "" : wellsOf(well).get(0).getName();
    }

    /** With the names spelled as the project has them. */
    private SavedParameter checked(SavedParameter wanted) {
        ProjectOption option = option(wanted.name());
        if (option.extent() == Extent.FIELD && wanted.rank() > 1
                || option.extent() == Extent.WELL && !wanted.zone().isEmpty()) {
            throw new UsageException(option.name() + " is set for "
                    + (option.extent() == Extent.FIELD ? "the whole field" : "a whole well or the field") + ", not for "
                    + wanted.place() + ".");
        }
        List<String> zones = zonesOf(wanted.well());
        String zone = wanted.zone().isEmpty()
                ? ""
                : zones.stream()
                        .filter(wanted.zone()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new UsageException("There is no zone " + wanted.place() + ". "
                                + (zones.isEmpty()
                                        ? "Import the tops first."
                                        : "The zones are " + Words.list(zones, 30) + ".")));
        SavedParameter saved = new SavedParameter(
                wellName(wanted.well()), zone, option.name(), wanted.value().strip());
        RockParameter.of(option.option())
                .ifPresentOrElse(rock -> checkNumberOrCurve(rock, saved), () -> checkWord(option, saved.value()));
        return saved;
    }

    private void checkNumberOrCurve(RockParameter parameter, SavedParameter saved) {
        OptionalDouble number = RockParameter.number(saved.value());
        boolean usable = number.isPresent()
                ? parameter.allows(number.getAsDouble())
                : wellsOf(saved.well()).stream()
                        .anyMatch(well -> Logs.of(well).curve(saved.value()).isPresent());
        if (!usable) {
            throw new UsageException(saved.name() + " must be " + parameter.range() + " or the name of a curve, not '"
                    + saved.value() + "'.");
        }
    }

    private void checkWord(ProjectOption option, String word) {
        try {
            option.option().parse(List.of(word));
            methods.stream()
                    .filter(method -> method.projectOptions().contains(option))
                    .forEach(method -> method.check(option.option(), word));
        } catch (UsageException e) {
            throw new UsageException(e.getMessage().replace(option.option().label(), option.name()));
        }
    }

    private ProjectOption option(String name) {
        List<ProjectOption> options = options();
        return options.stream()
                .filter(option -> option.name().equals(plain(name)))
                .findFirst()
                .orElseThrow(() -> new UsageException("'" + name
                        + "' is not a parameter that a project holds. Those are "
                        + Words.list(options.stream().map(ProjectOption::name).toList()) + "."));
    }

    private void drop(SavedParameter saved) {
        holderOf(saved).removeIf(setting -> EcoreUtil.equals(setting, saved.toSetting()));
    }

    private List<ZoneSetting> holderOf(SavedParameter saved) {
        return saved.well().isEmpty()
                ? project.getParameters()
                : wellsOf(saved.well()).get(0).getParameters();
    }

    /** The points of different minerals stand side by side. */
    private static boolean isSame(SavedParameter one, SavedParameter other) {
        return isBeside(one, other)
                && one.name().equals(other.name())
                && (!one.name().equals(CrossplotMethod.OfMinerals.POINT.name())
                        || keyOf(one).equalsIgnoreCase(keyOf(other)));
    }

    private static boolean hides(SavedParameter old, SavedParameter added) {
        return isBeside(old, added)
                && WATER.contains(old.name())
                && WATER.indexOf(old.name()) < WATER.indexOf(added.name());
    }

    private static boolean isBeside(SavedParameter one, SavedParameter other) {
        return one.well().equals(other.well()) && one.zone().equalsIgnoreCase(other.zone());
    }

    private static String keyOf(SavedParameter saved) {
        return saved.value().split("=", 2)[0].strip();
    }

    private static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    }

    private static String sentence(String verb, List<SavedParameter> all, Function<SavedParameter, String> words) {
        List<String> places = all.stream().map(SavedParameter::place).distinct().toList();
        return verb + " "
                + (places.size() == 1
                        ? Words.list(all.stream().map(words).distinct().toList())
                        : Words.count(all.size(), "parameter"))
                + " for " + Words.list(places, 3) + ".";
    }
}
