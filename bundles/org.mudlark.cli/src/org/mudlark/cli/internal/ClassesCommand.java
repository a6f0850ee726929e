package org.mudlark.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Json;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.TableReader;
import org.mudlark.core.internal.plots.ProjectClasses;
import org.mudlark.core.internal.plots.ProjectClasses.RockClass;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.OpenProject;
import org.mudlark.model.BadInputException;

/** Lists the classes of a project, and sets their names, colours and patterns. */
final class ClassesCommand implements Command {

    private static final Parameter<String> OF = Parameter.name(
            "of", ValueType.Subject.CURVE, "The curve or labels whose classes are meant. Names need it.");
    private static final Parameter<List<Parameter.Assignment>> NAME = Parameter.assignments(
            "name", "CLASS=NAME", "The name of a code, or another word for a class, in every well.");
    private static final Parameter<List<Parameter.Assignment>> COLOUR = Parameter.assignments(
            "colour", "CLASS=COLOUR", "One of " + String.join(", ", ProjectClasses.COLOURS) + ".");
    private static final Parameter<List<Parameter.Assignment>> PATTERN = Parameter.assignments(
            "pattern", "CLASS=PATTERN", "One of " + String.join(", ", ProjectClasses.PATTERNS) + ".");
    private static final Parameter<Path> FROM =
            Parameter.file("from", "A table of classes to set: NAME, with any of CODE, COLOUR and PATTERN.");

    private record Listing(List<RockClass> classes) {}

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "classes",
                        "List a project's classes, or set their names, colours and patterns.",
                        "A new name changes the wells' data and goes into the history. A colour or a pattern holds for the"
                                + " class of that name in every figure that is drawn from then on.",
                        "field.mudlark --of FACIES --name '3=Channel sand' --colour 3=orange --pattern 3=dots",
                        CommonOptions.PROJECT)
                .with(OF, NAME, COLOUR, PATTERN, FROM, CommonOptions.JSON);
    }

    @Override
    public int run(Call call, Terminal terminal) {
        OpenProject project = OpenProject.open(call.path(0));
        ProjectClasses classes = new ProjectClasses(project.project());
        Optional<Table> table = call.find(FROM).map(file -> read(file, terminal));
        List<Parameter.Assignment> names = joined(table, "CODE", "NAME", call.get(NAME));
        List<Parameter.Assignment> colours = joined(table, "NAME", "COLOUR", call.get(COLOUR));
        List<Parameter.Assignment> patterns = joined(table, "NAME", "PATTERN", call.get(PATTERN));
        if (!names.isEmpty()) {
            String kind = call.find(OF)
                    .orElseThrow(() -> new UsageException("--of is needed, to say whose classes are named: "
                            + Words.list(classes.kinds(), 20) + "."));
            List<String> there = classes.of(kind).stream().map(RockClass::key).toList();
            // A company's table has classes that this field lacks.
            List<Parameter.Assignment> wanted = names.stream()
                    .filter(pair -> there.isEmpty()
                            || there.contains(pair.key())
                            || call.get(NAME).contains(pair))
                    .toList();
            if (wanted.isEmpty()) {
                throw BadInputException.in(
                        call.get(FROM), "it has none of the codes of " + kind + ": " + Words.list(there, 20) + ".");
            }
            project.edit(
                    "Named "
                            + Words.list(
                                    wanted.stream()
                                            .map(pair -> pair.key() + " " + pair.value())
                                            .toList(),
                                    4) + " in " + kind + ".",
                    () -> wanted.forEach(pair -> classes.rename(kind, pair.key(), pair.value())));
        }
        List<String> kinds = call.find(OF).map(List::of).orElseGet(classes::kinds);
        List<RockClass> known = listed(classes, kinds);
        Stream.concat(call.get(COLOUR).stream(), call.get(PATTERN).stream())
                .filter(pair -> nameOf(pair, known).isEmpty())
                .forEach(pair -> terminal.warnings().add("No well has a class called " + pair.key() + " yet."));
        colours.forEach(pair -> classes.setColour(nameOf(pair, known).orElse(pair.key()), pair.value()));
        patterns.forEach(pair -> classes.setPattern(nameOf(pair, known).orElse(pair.key()), pair.value()));
        if (names.size() + colours.size() + patterns.size() > 0) {
            project.save();
        }
        List<RockClass> shown = listed(classes, kinds);
        terminal.print(
                call.get(CommonOptions.JSON)
                        ? Json.of(new Listing(shown))
                        : shown.isEmpty()
                                ? "There are no classes."
                                : TerminalText.table(ProjectClasses.table(shown), shown.size()));
        return Shell.DONE;
    }

    private static List<RockClass> listed(ProjectClasses classes, List<String> kinds) {
        return kinds.stream().flatMap(kind -> classes.of(kind).stream()).toList();
    }

    private static Optional<String> nameOf(Parameter.Assignment pair, List<RockClass> known) {
        List<String> names = known.stream()
                .filter(each -> each.code().equals(pair.key()) || each.name().equalsIgnoreCase(pair.key()))
                .map(RockClass::name)
                .distinct()
                .toList();
        if (names.stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count() > 1) {
            throw new UsageException(
                    pair.key() + " stands for " + Words.list(names) + ". Give one of those names, or --of.");
        }
        return names.stream().findFirst();
    }

    private static Table read(Path file, Terminal terminal) {
        Table table = Registry.installed()
                .reader(TableReader.class, file)
                .readTable(file, ReadOptions.DETECT, terminal.warnings());
        if (table.column("NAME").isEmpty()
                || Stream.of("CODE", "COLOUR", "PATTERN")
                        .allMatch(name -> table.column(name).isEmpty())) {
            throw BadInputException.in(file, "it needs the column NAME, and one or more of CODE, COLOUR and PATTERN.");
        }
        return table;
    }

    /** The pairs of two columns, and then those of an option. */
    private static List<Parameter.Assignment> joined(
            Optional<Table> table, String keys, String values, List<Parameter.Assignment> given) {
        return Stream.concat(
                        table
                                .filter(rows -> rows.column(keys).isPresent()
                                        && rows.column(values).isPresent())
                                .stream()
                                .flatMap(rows -> IntStream.range(0, rows.rows())
                                        .mapToObj(row -> new Parameter.Assignment(
                                                cell(rows, keys, row), cell(rows, values, row))))
                                .filter(pair ->
                                        !pair.key().isEmpty() && !pair.value().isEmpty()),
                        given.stream())
                .toList();
    }

    private static String cell(Table table, String name, int row) {
        Table.Column column = table.column(name).orElseThrow();
        return column instanceof Table.Numbers numbers && Double.isFinite(numbers.values()[row])
                ? Words.number(numbers.values()[row])
                : column.text(row).strip();
    }
}
