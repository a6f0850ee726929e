package org.mudlark.ui.internal.interpretation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.FieldNames;

/**
 * A column for each zone, with its first sum, its parameters and its other sums. A cell shows what is set there, or else, faintly, what is
 * in use. Without a preview it still shows what is set, so that a value that spoils the preview can be mended.
 */
final class ParameterCells implements GridContent {
    private static final int LEADING_SUMS = 3;

    private final ParameterScope scope;
    private final List<String> zones;
    private final List<List<Zone>> depths;
    private final List<Parameter<?>> options;
    private final Optional<Preview> preview;
    private final List<Table.Column> sums;
    private final List<SavedParameter> saved;
    private final BiConsumer<List<SavedParameter>, List<SavedParameter>> edit;

    /** The consumer is given the parameters to set, and those to remove. */
    ParameterCells(
            LiveMethod method,
            ParameterScope scope,
            Optional<Trial> trial,
            BiConsumer<List<SavedParameter>, List<SavedParameter>> edit) {
        this.scope = scope;
        this.edit = edit;
        zones = trial.map(shown -> shown.scene().zones()).orElseGet(() -> scope.zonesFor(method));
        depths = zones.stream()
                .map(zone -> ParameterSource.zonesCalled(zone, scope.well()))
                .toList();
        options = Stream.concat(
                        method.leadingOptions().stream(),
                        method.projectOptions().stream().map(ProjectOption::option))
                .distinct()
                .toList();
        preview = trial.map(Trial::preview);
        sums = preview.map(shown -> shown.sums().columns()).orElse(List.of());
        saved = trial.map(Trial::saved).orElseGet(() -> SavedParameter.bearingOn(scope.well()));
    }

    /** The names of the columns' zones; the first is empty. */
    List<String> zones() {
        return zones;
    }

    @Override
    public List<Heading> headings() {
        return zones.stream()
                .map(zone -> new Heading(
                        !zone.isEmpty() ? zone : scope.field() ? "Every zone" : Zone.WHOLE_WELL.name(), true, true))
                .toList();
    }

    @Override
    public int rows() {
        return sums.size() + options.size();
    }

    @Override
    public String rowName(int row) {
        return optionAt(row)
                .map(option -> FieldNames.of(option.name()))
                .orElseGet(() -> sumAt(row).heading());
    }

    @Override
    public Heading kindOf(int row, Heading column) {
        return optionAt(row)
                .map(option -> new Heading(
                        "",
                        true,
                        true,
                        option.type() instanceof ValueType.Choice<?> choice ? choice.words() : List.of()))
                .orElse(new Heading("", true, false));
    }

    @Override
    public String text(int row, int column) {
        return optionAt(row)
                .map(option ->
                        own(option, column).map(SavedParameter::value).orElseGet(() -> inherited(option, column)))
                .orElseGet(() -> sumAt(row).text(column));
    }

    @Override
    public Look look(int row, int column) {
        return optionAt(row)
                .map(option -> own(option, column)
                        .map(value -> isIdle(value, column) ? Look.STRUCK : Look.PLAIN)
                        .orElse(Look.FAINT))
                .orElse(Look.STRONG);
    }

    /** The first sums of a zone, or of the whole well if the zone has no column. */
    String sumsOf(String zone) {
        int column = Math.max(0, zones.indexOf(zone));
        return sums.stream()
                .limit(LEADING_SUMS)
                .filter(sum -> !sum.text(column).isEmpty())
                .map(sum -> (sum.name() + " " + sum.text(column)
                                + (sum instanceof Table.Numbers numbers ? " " + numbers.unit() : ""))
                        .strip())
                .collect(Collectors.joining(",  "));
    }

    /** What a cell holds, and where that is from. */
    String explain(int row, int column) {
        return optionAt(row)
                .map(option -> {
                    List<String> origins = inUse(option.name(), column)
                            .map(ParameterSource::origin)
                            .distinct()
                            .toList();
                    return (look(row, column) == Look.STRUCK
                                    ? "Not used in this well: it is overridden, or plays no part. "
                                    : "")
                            + (origins.isEmpty() ? "" : "From: " + Words.list(origins, 2) + ". ")
                            + (option.unit().isEmpty() ? "" : "In " + option.unit() + ". ")
                            + option.help();
                })
                .orElseGet(() -> sumAt(row).heading() + " in " + scope.well().getName() + ". "
                        + preview.orElseThrow().sums().title());
    }

    /** An empty cell goes back to what it inherits. Cells of a block that are as they were stay inherited. */
    @Override
    public void write(int row, int column, List<List<String>> block) {
        if (optionAt(row).isEmpty() || optionAt(row + block.size() - 1).isEmpty()) {
            throw new UsageException("Only the rows of parameters can be changed.");
        }
        boolean single = block.size() == 1 && block.get(0).size() == 1;
        List<SavedParameter> set = new ArrayList<>();
        List<SavedParameter> removed = new ArrayList<>();
        for (int down = 0; down < block.size(); down++) {
            Parameter<?> option = optionAt(row + down).orElseThrow();
            for (int across = 0; across < block.get(down).size(); across++) {
                String word = block.get(down).get(across).strip();
                String dotted = word.replace(Typed.decimalMark(), '.');
                if (word.isEmpty()) {
                    own(option, column + across).ifPresent(removed::add);
                } else if (single || !dotted.equals(text(row + down, column + across))) {
                    set.add(scope.at(
                            zones.get(column + across),
                            option.name(),
                            RockParameter.number(dotted).isPresent() ? dotted : word));
                }
            }
        }
        edit.accept(set, removed);
    }

    private Optional<Parameter<?>> optionAt(int row) {
        int index = sums.isEmpty() ? row : row - 1;
        return index >= 0 && index < options.size() ? Optional.of(options.get(index)) : Optional.empty();
    }

    private Table.Column sumAt(int row) {
        return sums.get(row == 0 ? 0 : row - options.size());
    }

    private Optional<SavedParameter> own(Parameter<?> option, int column) {
        return saved.stream()
                .filter(each -> each.name().equals(option.name())
                        && each.well().isEmpty() == scope.field()
                        && each.zone().equalsIgnoreCase(zones.get(column)))
                .findFirst();
    }

    private boolean isIdle(SavedParameter value, int column) {
        return preview.isPresent()
                && inUse(value.name(), column)
                        .noneMatch(source -> source.rank() == value.rank()
                                && ParameterScope.nameOf(source.zone()).equalsIgnoreCase(value.zone()));
    }

    /** What is set for a part of a column's depths is left out, if the rest has a value. */
    private String inherited(Parameter<?> option, int column) {
        List<ParameterSource> all = inUse(option.name(), column).toList();
        List<ParameterSource> general = all.stream()
                .filter(source -> source.zone().equals(Zone.WHOLE_WELL))
                .toList();
        List<String> words = (column == 0 && !general.isEmpty() ? general : all)
                .stream().map(ParameterSource::word).distinct().toList();
        return words.size() > 1 ? "varies" : String.join("", words).replaceFirst(" at .*", "");
    }

    private Stream<ParameterSource> inUse(String name, int column) {
        return preview.stream()
                .flatMap(shown -> shown.valuesIn(name, depths.get(column)).stream())
                .map(Preview.ValueInUse::source);
    }
}
