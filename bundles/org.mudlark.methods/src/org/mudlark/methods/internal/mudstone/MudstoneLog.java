package org.mudlark.methods.internal.mudstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.quantity.PredictedLog;
import org.mudlark.methods.internal.learning.quantity.PredictionOptions;
import org.mudlark.methods.internal.learning.quantity.PredictionReport;
import org.mudlark.methods.internal.learning.quantity.TrainedTarget;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Prediction;

/**
 * A model's properties down one well.
 *
 * @param withoutDensity each laboratory property by the variant that does without the density log, where there is one to do without
 * @param porosity from the density log and the predicted grain density
 */
record MudstoneLog(
        Logs logs, Map<Property, PredictedLog> properties, Map<Property, double[]> withoutDensity, double[] porosity) {
    static final List<Flag> FLAGS = List.copyOf(EnumSet.range(Flag.OUT_OF_RANGE, Flag.DOUBTFUL_DENSITY));

    /** Predicts with both variants.  */
    static MudstoneLog of(MudstoneModel model, Logs logs, Optional<Double> location, PredictionOptions options) {
        Chain chain = model.chain();
        Columns columns = ChainInputs.read(logs, location.orElse(Regions.MIDDLE));

        Columns derived = chain.derive(columns);
        Columns blind = chain.derive(columns.without(List.of(ChainInputs.DENSITY)));
        warnOfMissingCaliper(model, logs, columns);
        Map<Property, Prediction> predictions = new EnumMap<>(Property.class);
        Map<Property, double[]> withoutDensity = new EnumMap<>(Property.class);
        BitSet doubtful = new BitSet();
        for (Property property : chain.blends().keySet()) {
            Prediction best = chain.predict(property, derived);
            predictions.put(property, best);
            Double limit = model.disagreements().get(property.name());
            if (limit != null) {
                double[] other = chain.predict(property, blind).mean();
                withoutDensity.put(property, other);
                Arrays.stream(columns.where(row -> Math.abs(best.mean()[row] - other[row]) > limit))
                        .forEach(doubtful::set);
            }
        }
        BitSet otherRock = OtherRock.in(logs);
        double[] carbonate = predictions
                .getOrDefault(Property.CARBONATE, Prediction.missing(logs.rows()))
                .mean();
        Arrays.stream(columns.where(row -> carbonate[row] > Property.THRESHOLD)).forEach(otherRock::set);
        Map<Property, PredictedLog> properties = new EnumMap<>(Property.class);
        for (TrainedTarget quantity : model.quantities()) {
            Property property = Property.of(quantity.target());
            quantity.warnOfMissingLogs(logs, columns);
            IntUnaryOperator flags = row -> Flag.OUT_OF_RANGE.when(location.isEmpty())
                    | Flag.OTHER_ROCK.when(otherRock.get(row) && property != Property.CARBONATE)
                    | Flag.DOUBTFUL_DENSITY.when(doubtful.get(row) && !otherRock.get(row));
            properties.put(
                    property,
                    PredictedLog.of(
                            logs,
                            quantity,
                            columns,
                            predictions.get(property),
                            options,
                            flags,
                            PropertySamples.of(property, logs)));
        }
        double[] porosity = Rowwise.map(derived.get(ChainInputs.POROSITY), value -> Math.max(0, Math.min(1, value)));
        return new MudstoneLog(logs, properties, withoutDensity, porosity);
    }

    private static void warnOfMissingCaliper(MudstoneModel model, Logs logs, Columns columns) {
        if (columns.count(ChainInputs.WASHOUT) == 0
                && model.quantities().stream()
                        .anyMatch(quantity -> quantity.blend().inputs().contains(ChainInputs.WASHOUT))) {
            logs.note("no caliper and bit size, so the hole is taken to be like that of the training samples.");
        }
    }

    PredictionReport.WellPrediction prediction() {
        List<Curve> curves = new ArrayList<>();
        withoutDensity.forEach((property, values) -> curves.add(Wells.curve(
                property + "_NO_DENSITY",
                property.target().unit(),
                "Predicted " + property + " without the density log",
                values)));
        curves.add(Wells.curve(
                Seal.POROSITY,
                Unit.FRACTION.symbol(),
                "Porosity from the density log and the grain density",
                porosity));
        return new PredictionReport.WellPrediction(List.copyOf(properties.values()), curves, this::plots);
    }

    /** The counterpart of the paper's Figs 8 to 12. */
    private List<LogPlot> plots(List<PredictedLog> shown) {
        List<Track> tracks = new ArrayList<>();
        shown.forEach(predicted -> {
            Property property = Property.of(predicted.target());
            Track track = property.isIndicator()
                    ? predicted.withoutSamples().track().withWidth(0.8)
                    : predicted.track().withWidth(1.3);
            if (withoutDensity.containsKey(property)) {
                track = track.with(LogCurve.of(
                                "No density",
                                property.target().unit(),
                                logs.index().toArray(),
                                withoutDensity.get(property))
                        .in(Colour.ORANGE)
                        .drawn(Pen.THIN));
            }
            tracks.add(track);
        });
        LogPlot whole = WellPlots.conventional(logs)
                .titled("Mudstone properties in " + logs.name())
                .with(tracks)
                .captioned("Grey depths are flagged: sand or carbonate, bad hole, logs outside the training range, or a"
                        + " density log in doubt.");
        return shown.get(0).views(whole);
    }
}
