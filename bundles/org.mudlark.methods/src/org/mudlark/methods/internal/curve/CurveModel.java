package org.mudlark.methods.internal.curve;

import java.util.List;
import java.util.stream.Stream;
import org.mudlark.core.logs.Logs;

/** The content of a {@code train-curve} model file. */
public record CurveModel(Goal goal, List<Source> sources, TrainedTarget quantity) {
    public CurveModel {
        sources = List.copyOf(sources);
        if (!goal.target().equals(quantity.target())) {
            throw new IllegalArgumentException("The networks are for another target");
        }
    }

    /** A well's inputs, with the rows at which they are suspect. */
    static Columns read(List<Source> sources, Logs logs) {
        Columns columns = Columns.empty(logs.rows());
        for (Source source : sources) {
            columns = columns.with(source.name(), source.read(logs));
        }
        return Suspects.mark(
                columns,
                logs,
                sources.stream()
                        .flatMap(source -> Stream.ofNullable(source.meaning()))
                        .toList());
    }

    static Columns derive(List<Source> sources, Columns columns) {
        Columns derived = columns;
        for (Source source : sources) {
            derived = source.derive(derived);
        }
        return derived;
    }
}
