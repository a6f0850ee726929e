package org.mudlark.core.method;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;

/**
 * What a method returns.
 *
 * @param verdict a few plain sentences: how good, against which baseline, on which wells, where not to trust it
 * @param summary a record of the method's own, whose components become the keys of {@code --json}
 * @param tables the most telling first: the command line prints that one
 * @param files what the method wrote itself; a project keeps the seismic volumes among them as surveys
 */
public record Result(
        String verdict,
        Record summary,
        List<WellCurves> curves,
        List<Table> tables,
        List<Figure> figures,
        Optional<Learned> learned,
        List<Path> files) {

    /** New curves for one well, with a row per row of its logs. */
    public record WellCurves(String well, CurveSet set) {
        public Optional<Curve> curve(String name) {
            return set.getCurves().stream()
                    .filter(curve -> curve.getName().equals(name))
                    .findFirst();
        }
    }

    /**
     * What training found. The caller makes a {@link TrainedModel} of it, with the verdict, tables and charts.
     *
     * @param targets what the model predicts
     * @param wells the wells that it saw
     * @param payload all that is needed to apply it: a record of numbers, text, enums, arrays, lists and more records
     */
    public record Learned(
            List<String> targets, List<TrainedModel.Input> inputs, List<String> wells, long seed, Record payload) {}

    public Result {
        curves = List.copyOf(curves);
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
        files = List.copyOf(files);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Collects a result as the work goes on. */
    public static final class Builder {
        private final List<WellCurves> curves = new ArrayList<>();
        private final List<Table> tables = new ArrayList<>();
        private final List<Figure> figures = new ArrayList<>();
        private final List<Path> files = new ArrayList<>();
        private Optional<Learned> learned = Optional.empty();

        private Builder() {}

        /** Adds the new curves of a well. Call it once per well. */
        public Builder curves(Logs logs, List<Curve> computed) {
            curves.add(new WellCurves(logs.name(), logs.newSet(computed)));
            return this;
        }

        public Builder table(Table table) {
            tables.add(table);
            return this;
        }

        public Builder figure(Figure figure) {
            figures.add(figure);
            return this;
        }

        public Builder learned(Learned model) {
            learned = Optional.of(model);
            return this;
        }

        public Builder file(Path file) {
            files.add(file);
            return this;
        }

        public Result build(String verdict, Record summary) {
            return new Result(verdict, summary, curves, tables, figures, learned, files);
        }
    }
}
