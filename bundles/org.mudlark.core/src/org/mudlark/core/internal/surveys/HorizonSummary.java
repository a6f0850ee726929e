package org.mudlark.core.internal.surveys;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Words;
import org.mudlark.core.method.Table;
import org.mudlark.model.Values;
import org.mudlark.model.project.Horizon;

/** What is said of a horizon. Each range is its least and greatest value, or empty. */
public record HorizonSummary(
        String name,
        int picks,
        String unit,
        List<Double> z,
        List<Double> inlines,
        List<Double> crosslines,
        List<Double> x,
        List<Double> y) {

    /** What {@code info} says of a file of horizons. */
    public record OfFile(String format, List<HorizonSummary> horizons) {}

    public static List<HorizonSummary> of(List<Horizon> horizons) {
        return horizons.stream()
                .map(horizon -> new HorizonSummary(
                        horizon.getName(),
                        horizon.getZ().size(),
                        horizon.getUnit(),
                        range(horizon.getZ()),
                        range(horizon.getInline()),
                        range(horizon.getCrossline()),
                        range(horizon.getX()),
                        range(horizon.getY())))
                .toList();
    }

    public static Table table(List<HorizonSummary> horizons) {
        return Table.of("horizons", "Horizons", horizons)
                .text("Horizon", HorizonSummary::name)
                .count("Picks", HorizonSummary::picks)
                .text("Z", horizon -> (words(horizon.z, 5) + " " + horizon.unit).strip())
                .text("Inlines", horizon -> words(horizon.inlines, 7))
                .text("Crosslines", horizon -> words(horizon.crosslines, 7))
                .text("X", horizon -> words(horizon.x, 7))
                .text("Y", horizon -> words(horizon.y, 7))
                .build();
    }

    private static List<Double> range(@Nullable Values values) {
        if (values == null) {
            return List.of();
        }
        DoubleSummaryStatistics all = values.present().summaryStatistics();
        return List.of(all.getMin(), all.getMax());
    }

    private static String words(List<Double> range, int digits) {
        return range.stream().map(end -> Words.number(end, digits)).distinct().collect(Collectors.joining(" to "));
    }
}
