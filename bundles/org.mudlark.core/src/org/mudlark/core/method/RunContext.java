package org.mudlark.core.method;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.TableReader;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;

/** What a method is given for one run. Mudlark implements it; plug-ins only call it. */
public interface RunContext {
    /** The wells to work on, in the order of the inputs. They are copies, and each has at least one row of logs. */
    List<Logs> wells();

    Arguments arguments();

    Progress progress();

    Warnings warnings();

    /** How many threads the run may keep busy. The result must not depend on it. */
    int threads();

    /** What is making this result, to be written into any file that the method writes itself. */
    Provenance provenance();

    /** The folder of a method whose output is {@link Declaration.Output#FILES}. It may not exist yet. */
    Path outputFolder();

    /** The model of a name: a file, a model of the project, or one that comes with a plug-in. */
    TrainedModel model(String name);

    /** The file of a volume parameter, which may name a survey of the project. */
    Path volume(Parameter<String> parameter);

    /**
     * The horizons of a parameter whose subject is {@link ValueType.Subject#HORIZON}, under the names given there.
     *
     * @since 0.2
     */
    default List<Horizon> horizons(Parameter<List<String>> parameter) {
        return List.of();
    }

    /**
     * The project's horizon of a name, in any letter case.
     *
     * @since 0.2
     */
    default Optional<Horizon> horizon(String name) {
        return Optional.empty();
    }

    default TrainedModel model(Parameter<String> parameter) {
        return model(get(parameter));
    }

    /** The value of a parameter that is required or has a default. */
    default <T> T get(Parameter<T> parameter) {
        return arguments().get(parameter);
    }

    default <T> Optional<T> find(Parameter<T> parameter) {
        return arguments().find(parameter);
    }

    default ReadOptions readOptions() {
        return new ReadOptions(arguments());
    }

    /**
     * The methods, formats and tables that this run may use.
     *
     * @since 0.2
     */
    default Registry registry() {
        return Registry.installed();
    }

    /** The table in the file of a parameter, if one was given. */
    default Optional<Table> table(Parameter<Path> parameter) {
        return find(parameter)
                .map(file ->
                        registry().reader(TableReader.class, file).readTable(file, ReadOptions.DETECT, warnings()));
    }
}
