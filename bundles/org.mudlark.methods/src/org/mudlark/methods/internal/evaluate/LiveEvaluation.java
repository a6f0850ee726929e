package org.mudlark.methods.internal.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.Preview.Guide;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.rock.PorosityLog;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.UsedParameter;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;

/** Evaluates one well again and again, as its parameters are tried. */
final class LiveEvaluation {
    private final LiveMethod.Scene scene;
    private final Supplier<Optional<RockLogs>> rocks;
    private final List<Optional<Interval>> zones;
    private final Map<String, Optional<WaterLineChart>> charts = new HashMap<>();
    private final LogPlot logs;
    private final WaterLenders lenders;

    private LiveEvaluation(LiveMethod.Scene scene) {
        this.scene = scene;
        lenders = new WaterLenders(scene.wells());
        scene.shown().require(Meaning.DEEP_RESISTIVITY);
        rocks = RockLogs.rereading(ChosenDepths.of(scene.shown(), "").orElseThrow());
        zones = scene.zones().stream().map(this::rowsOf).toList();
        logs = WellPlots.conventional(scene.shown());
    }

    static Preview of(LiveMethod.Scene scene) {
        return new LiveEvaluation(scene).preview(scene.zone());
    }

    private Optional<Interval> rowsOf(String zone) {
        return ChosenDepths.of(scene.shown(), zone).map(ChosenDepths::whole);
    }

    private Preview preview(String zone) {
        RockLogs rock = rocks.get()
                .orElseThrow(() -> new BadInputException(PorosityLog.whyNot(List.of(scene.shown()))
                        .orElse(scene.shown().name() + " lacks the logs of the chosen porosity. Choose another.")));
        Evaluation well = new Evaluation(FormationWater.of(rock, lenders));
        LogPlot plot = EvaluationPlot.live(well, logs);
        return new Preview(
                plot,
                guides(plot),
                charts
                        .computeIfAbsent(
                                zone, name -> rowsOf(name).map(rows -> new WaterLineChart(scene.shown(), rows)))
                        .stream()
                        .map(each -> each.of(well))
                        .toList(),
                UsedParameter.inUse(
                        well.rock().parameters(), well.rock().chosen().whole()),
                sums(well),
                this::preview);
    }

    private List<Guide> guides(LogPlot plot) {
        String gammaRay =
                scene.shown().curve(Meaning.GAMMA_RAY).map(Curve::getName).orElse("");
        return Stream.of(
                        new Guide(RockParameter.GR_CLEAN, "Clean line", trackOf(plot, gammaRay), Colour.NAVY),
                        new Guide(RockParameter.GR_SHALE, "Shale line", trackOf(plot, gammaRay), Colour.BROWN),
                        new Guide(RockParameter.VSH_CUTOFF, "Shale cut-off", trackOf(plot, "VSH"), Colour.RED),
                        new Guide(RockParameter.POROSITY_CUTOFF, "Porosity cut-off", trackOf(plot, "PHIE"), Colour.RED),
                        new Guide(RockParameter.SW_CUTOFF, "Saturation cut-off", trackOf(plot, "SW"), Colour.RED))
                .filter(guide -> guide.track() >= 0)
                .toList();
    }

    /** The last track whose first curve has a name, or -1. */
    private static int trackOf(LogPlot plot, String curve) {
        return IntStream.range(0, plot.tracks().size())
                .filter(track -> plot.tracks().get(track).items().stream()
                        .filter(LogCurve.class::isInstance)
                        .limit(1)
                        .anyMatch(item -> item.name().equals(curve)))
                .max()
                .orElse(-1);
    }

    private Table sums(Evaluation well) {
        ZonePay.Sums sums = new ZonePay.Sums(well);
        String unit = ChosenDepths.depthUnit(scene.shown());
        return Table.of(
                        "sums",
                        "Along the hole. False pay passes the cut-offs, but only by a porosity that is not real."
                                + " What is not graded lacks logs, or is in bad hole.",
                        zones.stream().map(zone -> zone.map(sums::glance)).toList())
                .number("Pay", unit, 1, orNull(zone -> zone.pay().thickness()))
                .number("Pay PHIE", "", 3, orNull(zone -> zone.pay().porosity()))
                .number("Pay SW", "", 3, orNull(zone -> zone.pay().saturation()))
                .number("Reservoir", unit, 1, orNull(ZonePay.Glance::reservoir))
                .number("False pay", unit, 1, orNull(ZonePay.Glance::apparentPay))
                .number("Not graded", unit, 1, orNull(ZonePay.Glance::ungraded))
                .build();
    }

    private static ToDoubleFunction<Optional<ZonePay.Glance>> orNull(ToDoubleFunction<ZonePay.Glance> figure) {
        return zone -> zone.map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
