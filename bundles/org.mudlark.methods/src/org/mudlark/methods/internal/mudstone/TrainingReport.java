package org.mudlark.methods.internal.mudstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.curve.BlindReport;
import org.mudlark.methods.internal.curve.BlindTest;
import org.mudlark.methods.internal.curve.Columns;
import org.mudlark.methods.internal.curve.Observations;
import org.mudlark.methods.internal.curve.Predicted;
import org.mudlark.methods.internal.curve.Sampler;
import org.mudlark.methods.internal.curve.Target;
import org.mudlark.methods.internal.curve.Teacher;
import org.mudlark.methods.internal.curve.TrainedTarget;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.ValidationCharts;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.statistics.Statistics;

/** The verdict, tables and figures of a training run. */
record TrainingReport(
        MudstoneModel model,
        Map<Property, BlindTest> tests,
        Map<Property, Teacher.Lesson> lessons,
        Sampler sampler,
        long seed) {
    private static final int MOST_POINTS = 2000;

    /** The keys of {@code --json}. */
    record Summary(List<BlindReport.Scores> targets, int leftOut, List<Regions.Region> regions) {}

    /** The counterpart of the paper's Figs 11 and 12: the best-sampled well, by the models that did not see it. */
    Optional<LogPlot> hiddenWell(List<Logs> wells) {
        Logs logs = tests.values().iterator().next().busiestWell(wells).orElseThrow();
        Columns columns = WellColumns.read(logs, model.regions().trainingFactorOf(logs));
        BitSet otherRock = OtherRock.in(logs);
        List<Predicted> properties = new ArrayList<>();
        for (TrainedTarget quantity : model.quantities()) {
            Property property = Property.of(quantity.target());
            if (!property.isIndicator()) {
                tests.get(property)
                        .downWell(
                                logs,
                                quantity,
                                columns,
                                row -> Flag.OTHER_ROCK.when(otherRock.get(row)),
                                Labels.of(property, logs))
                        .ifPresent(properties::add);
            }
        }
        LogPlot plot = WellPlots.conventional(logs)
                .titled("The hidden well " + logs.name())
                .with(properties.stream()
                        .map(predicted -> predicted.track().withWidth(1.3))
                        .toList())
                .captioned("The well with the most samples, predicted by models that saw none of them.");
        return properties.stream()
                .findFirst()
                .map(predicted -> predicted.views(plot).get(0));
    }

    Result result(Optional<LogPlot> hiddenWell) {
        List<BlindReport> reports = model.quantities().stream()
                .map(quantity -> new BlindReport(quantity, tests.get(Property.of(quantity.target()))))
                .toList();
        List<PaperTables.Variant> variants = new ArrayList<>();
        tests.forEach((property, test) -> variants.addAll(PaperTables.variants(property, test, model.chain())));
        Result.Builder result = Result.builder();
        Stream.of(
                        BlindReport.scoreTable(reports),
                        PaperTables.tolerances(variants),
                        PaperTables.discrimination(variants),
                        BlindReport.gapTable(reports),
                        PaperTables.acceptance(variants, lessons),
                        regionTable(),
                        BlindReport.wellTable(reports),
                        sampler.table())
                .filter(table -> table.rows() > 0)
                .forEach(result::table);
        hiddenWell.ifPresent(result::figure);
        figures(reports, variants).forEach(result::figure);
        Map<String, TrainedModel.Input> inputs = new LinkedHashMap<>();
        model.quantities()
                .forEach(quantity -> quantity.inputs(WellColumns::unitOf)
                        .forEach(input -> inputs.merge(input.name(), input, TrainingReport::union)));
        List<String> wells = tests.values().stream()
                .flatMap(test -> test.samples().wellsPresent().stream())
                .distinct()
                .toList();
        result.learned(new Result.Learned(
                tests.keySet().stream().map(Property::name).toList(),
                List.copyOf(inputs.values()),
                wells,
                seed,
                model));
        return result.build(
                BlindReport.verdict(reports) + rejected() + " The model is for mudstone only.",
                new Summary(
                        reports.stream().map(BlindReport::scores).toList(),
                        sampler.leftOut(),
                        model.regions().matter() ? model.regions().known() : List.of()));
    }

    private static TrainedModel.Input union(TrainedModel.Input one, TrainedModel.Input other) {
        return new TrainedModel.Input(
                one.name(),
                one.unit(),
                Math.min(one.lowest(), other.lowest()),
                Math.max(one.highest(), other.highest()));
    }

    private String rejected() {
        long count = lessons.values().stream()
                .flatMap(lesson -> lesson.acceptances().stream())
                .filter(acceptance -> !acceptance.passes())
                .count();
        return count == 0
                ? ""
                : " The paper's acceptance rule was failed, in every attempt, by " + Words.count(count, "network")
                        + ".";
    }

    private Table regionTable() {
        return Table.of(
                        "regions",
                        "Location factors",
                        model.regions().matter() ? model.regions().known() : List.<Regions.Region>of())
                .text("Region", Regions.Region::name)
                .number("Location factor", "", 2, Regions.Region::factor)
                .build();
    }

    private List<Figure> figures(List<BlindReport> reports, List<PaperTables.Variant> variants) {
        List<Figure> figures = new ArrayList<>();
        List<BlindReport> measured = reports.stream()
                .filter(report -> !Property.of(report.target()).isIndicator())
                .toList();
        for (Property property : tests.keySet()) {
            List<PaperTables.Variant> own = variants.stream()
                    .filter(variant -> variant.property() == property)
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            figures.add(
                    property.isIndicator()
                            ? confusion(own.get(0))
                            : new ChartGrid(
                                    "Measured and predicted " + property.meaning.label(),
                                    "Each sample is predicted by a model that did not see it. The bands are the paper's tolerances.",
                                    own.stream().map(TrainingReport::agreement).toList()));
        }
        if (measured.isEmpty()) {
            return figures;
        }
        figures.add(Charts.coverage(
                "Intervals on hidden samples",
                measured.stream()
                        .map(report -> ValidationCharts.coverageLine(
                                report.target().name(),
                                report.quantity().validation().coverage()))
                        .toArray(Line[]::new)));
        BlindReport last = measured.get(measured.size() - 1);
        if (last.quantity().validation().hidden() == Folds.Kind.WELLS) {
            figures.add(last.wellChart());
        }
        figures.add(againstLogs(Property.of(last.target())));
        lessons.get(Property.of(last.target())).curves().stream()
                .limit(1)
                .forEach(curve ->
                        figures.add(ValidationCharts.trainingCurve(last.target().name(), curve)));
        return figures;
    }

    /** The counterpart of the paper's Figs 4 to 7. */
    private static Chart agreement(PaperTables.Variant variant) {
        List<Double> tolerances = variant.property().tolerances;
        Target target = variant.property().target();
        Chart chart = ValidationCharts.measuredAgainstPredicted(
                target.name(),
                target.unit(),
                variant.hidden(),
                tolerances.get(0),
                tolerances.get(tolerances.size() - 1));
        return new Chart(
                variant.withDensity() ? "With the density log" : "Without the density log",
                "",
                chart.x(),
                chart.y(),
                chart.layers(),
                chart.equalScales(),
                chart.note());
    }

    private static ConfusionMatrix confusion(PaperTables.Variant variant) {
        double[] predicted = variant.hidden().predicted().mean();
        int[] rows = IntStream.range(0, predicted.length)
                .filter(row -> !Double.isNaN(predicted[row]))
                .toArray();
        boolean carbonate = variant.property() == Property.CARBONATE;
        return ConfusionMatrix.of(
                (carbonate ? "Carbonate" : "Cementation") + " in hidden samples, " + variant.name(),
                carbonate ? List.of("Clastic", "Carbonate") : List.of("Uncemented", "Cemented"),
                Arrays.stream(rows)
                        .map(row -> variant.hidden().measured()[row] > Property.THRESHOLD ? 1 : 0)
                        .toArray(),
                Arrays.stream(rows)
                        .map(row -> predicted[row] > Property.THRESHOLD ? 1 : 0)
                        .toArray());
    }

    /** The counterpart of the paper's Figs 2 and 3: no single log gives the property, least of all at one porosity. */
    private ChartGrid againstLogs(Property property) {
        Observations all = tests.get(property).samples();
        int[] trusted = all.rowsOf(property.target());
        int stride = (trusted.length - 1) / MOST_POINTS + 1;
        Columns samples = model.chain()
                .derive(all.columns()
                        .select(IntStream.iterate(0, i -> i < trusted.length, i -> i + stride)
                                .map(i -> trusted[i])
                                .toArray()));
        double[] porosity = samples.get(Inputs.POROSITY);
        double low = Math.floor(20 * Statistics.median(porosity)) / 20;
        Columns alike = samples.select(samples.where(row -> porosity[row] >= low && porosity[row] < low + 0.05));
        String column = property.target().column();
        List<Chart> charts = new ArrayList<>();
        for (String log : model.chain().blends().get(property).logs()) {
            String label =
                    Character.toUpperCase(log.charAt(0)) + log.substring(1) + " (" + WellColumns.unitOf(log) + ")";
            Chart chart = Chart.of(
                            "",
                            log.equals(Inputs.RESISTIVITY) ? Axis.log(label) : Axis.of(label),
                            Axis.of(property + " (" + property.target().unit() + ")"))
                    .with(Points.of("All samples", samples.get(log), samples.get(column))
                            .in(Colour.GREY));
            charts.add(
                    alike.rows() == 0
                            ? chart
                            : chart.with(Points.of(
                                            "Porosity " + Math.round(100 * low) + " to " + Words.percent(low + 0.05),
                                            alike.get(log),
                                            alike.get(column))
                                    .in(Colour.BLUE)));
        }
        return new ChartGrid(
                "Measured " + property.meaning.label() + " against each log",
                "Samples of one porosity show what is left once compaction is taken out.",
                charts);
    }
}
