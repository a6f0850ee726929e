package org.mudlark.methods.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Crossover;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Track;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.pickett.CleanPoints;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;

/** The logs beside what was computed from them, with any core measurements as points. */
final class EvaluationPlot {
    private static final Scale POROSITY = Scale.linear(0.4, 0);
    private static final List<Category> NET = List.of(
            new Category("Wet reservoir", Colour.SKY, Hatch.NONE), new Category("Pay", Colour.GREEN, Hatch.NONE));

    /** Gamma ray, resistivity and porosity. */
    private static final int LIVE_LOG_TRACKS = 3;

    private EvaluationPlot() {}

    static LogPlot of(Evaluation well) {
        return well.rock()
                .chosen()
                .logPlot("evaluation", well.total())
                .with(results(well))
                .captioned("Permeability is drawn only in pay, as it needs the water to be irreducible.");
    }

    /**
     * For a screen on which parameters are tried: the logs that they act on, with what the rock would read if it were
     * wet, and the results that the cut-offs act on.
     */
    static LogPlot live(Evaluation well, LogPlot logs) {
        LogCurve wet = LogCurve.of(
                        "Ro",
                        "ohm.m",
                        well.rock().logs().index().toArray(),
                        well.rock()
                                .chosen()
                                .curve(row ->
                                        well.rule().isShaly(row) || well.total()[row] < CleanPoints.USUAL_LEAST_POROSITY
                                                ? Double.NaN
                                                : well.rule().wetResistivity(row)))
                .on(Scale.log(0.2, 2000))
                .in(Colour.BLUE);
        List<Track> results = new ArrayList<>(results(well));
        results.removeIf(track -> track.items().get(0).name().equals("PERM"));
        return LogPlot.of(logs.title(), logs.depthUnit())
                .withTops(logs.tops())
                .with(logs.tracks().stream()
                        .limit(LIVE_LOG_TRACKS)
                        .map(track -> track.items().get(0) instanceof LogCurve first
                                        && first.scale().logarithmic()
                                ? Track.of("", first, wet)
                                : track)
                        .toList())
                .with(results);
    }

    private static List<Track> results(Evaluation well) {
        ChosenDepths chosen = well.rock().chosen();
        Logs logs = chosen.logs();
        double[] depth = logs.index().toArray();
        double[] water = chosen.curve(row -> well.effective()[row] * well.saturation()[row]);
        double[] payPermeability = chosen.curve(row -> well.isPay(row) ? well.permeability()[row] : Double.NaN);
        int[] net = Rowwise.codes(depth.length, row -> well.isPay(row) ? 1 : well.isReservoir(row) ? 0 : -1);
        Track shale = Track.of(
                "",
                LogCurve.of("VSH", "v/v", depth, well.shale())
                        .on(Scale.linear(0, 1))
                        .in(Colour.OLIVE)
                        .filled(LogCurve.Fill.LEFT));
        Track pores = Track.of(
                "",
                LogFlags.of("In doubt", depth, well.flags()),
                LogCurve.of("PHIE", "v/v", depth, well.effective()).on(POROSITY).in(Colour.INK),
                LogCurve.of("Water", "v/v", depth, water)
                        .on(POROSITY)
                        .in(Colour.BLUE)
                        .filled(LogCurve.Fill.RIGHT),
                new Crossover("Hydrocarbon", "PHIE", "Water", Colour.GREEN));
        Track saturation = Track.of(
                "",
                LogFlags.of("Not reservoir", depth, chosen.curve(row -> well.isReservoir(row) ? 0 : 1)),
                LogCurve.of("SW", "v/v", depth, well.saturation())
                        .on(Scale.linear(1, 0))
                        .in(Colour.BLUE));
        Track permeability = Track.of(
                "",
                LogCurve.of("PERM", "mD", depth, payPermeability)
                        .on(Scale.log(0.1, 10_000))
                        .in(Colour.BROWN));
        return List.of(
                shale.withWidth(0.7),
                withCore(pores, logs, Meaning.POROSITY),
                withCore(saturation, logs, Meaning.WATER_SATURATION),
                withCore(permeability, logs, Meaning.PERMEABILITY),
                Track.of("", LogClasses.of("Net", depth, net, NET)));
    }

    private static Track withCore(Track track, Logs logs, Meaning meaning) {
        List<Measured> plugs = logs.well().getSamples().isEmpty()
                ? List.of()
                : logs.measured(meaning).stream().filter(plug -> plug.row() < 0).toList();
        return plugs.isEmpty()
                ? track
                : track.with(LogSamples.of(
                        "Core", Rowwise.values(plugs, Measured::depth), Rowwise.values(plugs, Measured::value)));
    }
}
