package org.mudlark.methods.internal.rock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.logs.Index;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.zones.Interval;

/** A value that a run used between two depths of a well, and where it came from. */
public record UsedParameter(String well, String parameter, double top, double base, String value, String origin) {

    private static final String TABLE = "parameters-used";

    /** Every parameter that has been asked for, over an interval. */
    public static List<UsedParameter> of(WellParameters parameters, Interval interval) {
        double half = parameters.logs().index().step() / 2;
        return inUse(parameters, interval).stream()
                .map(value -> new UsedParameter(
                        parameters.logs().name(),
                        value.name(),
                        value.depths().top() - half,
                        value.depths().bottom() + half,
                        value.source().word(),
                        value.source().origin()))
                .toList();
    }

    /** The same with their sources, each from its first row to its last. */
    public static List<Preview.ValueInUse> inUse(WellParameters parameters, Interval interval) {
        List<Preview.ValueInUse> all = new ArrayList<>();
        Index index = parameters.logs().index();
        int[] rows = interval.rows();
        parameters.used().forEach((name, sources) -> {
            int start = 0;
            for (int i = 1; i <= rows.length; i++) {
                ParameterSource source = sources[rows[start]];
                if (i == rows.length || source != sources[rows[i]] && !source.equals(sources[rows[i]])) {
                    if (source != WellParameters.NONE) {
                        all.add(new Preview.ValueInUse(
                                name, new Span(index.get(rows[start]), index.get(rows[i - 1])), source));
                    }
                    start = i;
                }
            }
        });
        return all;
    }

    public static Table table(List<UsedParameter> used) {
        return Table.of(TABLE, "Parameters used, and where each came from", used)
                .text("WELL", UsedParameter::well)
                .text("PARAMETER", UsedParameter::parameter)
                .number("TOP", "", 1, UsedParameter::top)
                .number("BASE", "", 1, UsedParameter::base)
                .text("VALUE", UsedParameter::value)
                .text("FROM", UsedParameter::origin)
                .build();
    }

    /** The different values of one parameter in a result's table. */
    public static List<String> valuesIn(Result result, Parameter<?> option) {
        Table table = result.tables().stream()
                .filter(each -> each.name().equals(TABLE))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, table.rows())
                .filter(row -> table.column("PARAMETER").orElseThrow().text(row).equals(option.name()))
                .mapToObj(table.column("VALUE").orElseThrow()::text)
                .distinct()
                .toList();
    }

    /** A sentence, after a space, on those that are the project's; or nothing. */
    public static String sentence(List<UsedParameter> used) {
        Map<String, Set<String>> byPlace = new LinkedHashMap<>();
        used.stream()
                .filter(each -> each.origin.startsWith(ParameterSource.PROJECT))
                .forEach(each -> byPlace.computeIfAbsent(
                                each.origin.substring(ParameterSource.PROJECT.length()), place -> new LinkedHashSet<>())
                        .add(each.parameter));
        List<String> parts = byPlace.entrySet().stream()
                .map(place -> Words.list(place.getValue()) + " for " + place.getKey())
                .toList();
        return parts.isEmpty()
                ? ""
                : " The project gives " + String.join("; ", parts.subList(0, Math.min(3, parts.size())))
                        + (parts.size() > 3 ? "; and more, which the table of parameters lists." : ".");
    }
}
