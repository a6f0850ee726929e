package org.mudlark.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.model.BadInputException;

/** The subcommands: the built-in ones, and one for each method in the registry. Only the one that runs is loaded. */
final class Subcommands {
    private static final Map<String, Supplier<Command>> BUILT_IN = new LinkedHashMap<>();

    static {
        BUILT_IN.put("demo", DemoCommand::new);
        BUILT_IN.put("gui", GuiCommand::new);
        BUILT_IN.put("info", InfoCommand::new);
        BUILT_IN.put("convert", ConvertCommand::new);
        BUILT_IN.put("plot", PlotCommand::new);
        BUILT_IN.put("import", ImportCommand::new);
        BUILT_IN.put("parameters", ParametersCommand::new);
        BUILT_IN.put("well", WellCommand::new);
        BUILT_IN.put("curves", CurvesCommand::new);
        BUILT_IN.put("classes", ClassesCommand::new);
        BUILT_IN.put("export", ExportCommand::new);
        BUILT_IN.put("history", HistoryCommand::new);
        BUILT_IN.put("replay", ReplayCommand::new);
        BUILT_IN.put("rerun", RerunCommand::new);
        BUILT_IN.put("completion", CompletionCommand::new);
        BUILT_IN.put("help", HelpCommand::new);
    }

    private Subcommands() {}

    static List<Command> all() {
        return names().stream().flatMap(name -> find(name).stream()).toList();
    }

    static Command named(String name) {
        return find(name)
                .orElseThrow(() -> names().contains(name)
                        ? new BadInputException(name + " cannot run, because its plug-in is broken.")
                        : new UsageException("There is no command '" + name + "'." + TypoHint.suggestion(name, names())
                                + " See mudlark --help."));
    }

    private static Optional<Command> find(String name) {
        return Optional.ofNullable(BUILT_IN.get(name))
                .map(Supplier::get)
                .or(() -> Registry.installed().method(name).map(MethodCommand::new));
    }

    private static List<String> names() {
        return Stream.concat(BUILT_IN.keySet().stream(), Registry.installed().methodIds().stream())
                .distinct()
                .toList();
    }
}
