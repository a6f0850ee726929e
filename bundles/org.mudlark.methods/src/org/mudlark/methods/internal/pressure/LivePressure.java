package org.mudlark.methods.internal.pressure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mudlark.core.Progress;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Table;
import org.mudlark.model.BadInputException;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Estimates one well's pressure again and again, as its trends are tried. The field's fit is kept meanwhile. */
final class LivePressure {
    private static final Scale WEIGHT = Scale.linear(0.8, 2.4);

    private static final Template LOGS = new Template(List.of(
            Template.Column.of(Template.Entry.of("gr")),
            Template.Column.of(Template.Entry.of("rt").on(Scale.log(0.2, 200))),
            Template.Column.of(Template.Entry.of("dt").on(Scale.linear(200, 40)))));

    private final LiveMethod.Scene scene;
    private final PressureWell well;
    private final FieldTrends field;
    private final LogPlot logs;

    private LivePressure(LiveMethod.Scene scene, List<PressureWell> wells, Progress progress) {
        this.scene = scene;
        well = wells.stream()
                .filter(each -> each.logs() == scene.shown())
                .findFirst()
                .orElseThrow(() -> new BadInputException(scene.shown().name()
                        + " has no mudstone with a sound sonic, deep resistivity or density log in depth."));
        field = FieldTrends.of(wells, HiddenPressures.of(wells, progress));
        logs = WellPlots.of(scene.shown(), LOGS);
    }

    static Preview of(LiveMethod.Scene scene, List<PressureWell> wells, Progress progress) {
        return new LivePressure(scene, wells, progress).preview();
    }

    private Preview preview() {
        PressureLog log = new PressureLog(well.rereadingConstants(), field);
        Pressure.WellSummary summary = log.summary();
        return new Preview(
                plot(log),
                List.of(),
                new TrendCharts(log).all(),
                values(log),
                Table.of(
                                "sums",
                                "Of the mudstone that is not flagged. EMW is the equivalent mud weight.",
                                scene.zones())
                        .number("Median EMW", "g/cc", 2, zone -> summary.medianEmw())
                        .number("Peak EMW", "g/cc", 2, zone -> summary.peakEmw())
                        .number("Peak at", "m", 0, zone -> summary.peakDepth())
                        .build(),
                zone -> preview());
    }

    private LogPlot plot(PressureLog log) {
        double[] depth = well.logs().index().toArray();
        BiFunction<String, double[], LogCurve> weight = (name, pressures) ->
                LogCurve.of(name, "g/cc", depth, log.weights(pressures)).on(WEIGHT);
        Track indicators = Track.of(
                "",
                Stream.of(PressureIndicator.values())
                        .map(indicator -> weight.apply(indicator.label(), log.by(indicator))
                                .in(PressureCharts.colourOf(indicator)))
                        .filter(curve -> Statistics.finite(curve.values()).length > 0)
                        .toArray(TrackItem[]::new));
        Track best = Track.of(
                "",
                weight.apply("Pore pressure", log.best()).in(Colour.PREDICTED),
                weight.apply("Hydrostatic", well.stress().hydrostatic()).in(Colour.GREY),
                weight.apply("Overburden", well.stress().overburden()).in(Colour.INK),
                LogBand.of("Interval", depth, log.weights(log.low()), log.weights(log.high())),
                LogFlags.of("Flagged", depth, log.flags()));
        for (PressureRecord.Kind kind : PressureRecord.Kind.values()) {
            List<PressureRecord> records = well.records(kind);
            best = records.isEmpty()
                    ? best
                    : best.with(new LogSamples(
                            kind.label(),
                            Rowwise.values(
                                    records,
                                    record -> record.depth() / well.logs().metresPerUnit()),
                            Rowwise.values(records, PressureRecord::weight),
                            PressureCharts.colourOf(kind),
                            PressureCharts.symbolOf(kind)));
        }
        return logs.with(indicators.withWidth(1.5), best.withWidth(2));
    }

    private List<Preview.ValueInUse> values(PressureLog log) {
        Map<Parameter<?>, ParameterSource> unchosen = new LinkedHashMap<>();
        Pressure.OPTIONS.forEach(option ->
                unchosen.put(option, ParameterSource.byDefault(String.join("", option.defaultWords()), "default")));
        Stream.of(TrendConstant.values())
                .forEach(constant -> unchosen.put(
                        constant.option(),
                        ParameterSource.byDefault(Words.number(constant.in(log.constants()), 4), "fitted")));
        Span all = new Span(well.logs().index().top(), well.logs().index().base());
        return unchosen.entrySet().stream()
                .map(each -> new Preview.ValueInUse(
                        each.getKey().name(),
                        all,
                        ParameterSource.of(each.getKey(), well.logs().well(), Zone.WHOLE_WELL, Arguments.NONE).stream()
                                .reduce(each.getValue(), (weaker, stronger) -> stronger)))
                .toList();
    }
}
