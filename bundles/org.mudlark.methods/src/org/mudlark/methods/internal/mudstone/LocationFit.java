package org.mudlark.methods.internal.mudstone;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.quantity.Observations;
import org.mudlark.methods.internal.learning.quantity.SamplePairing;
import org.mudlark.methods.internal.learning.quantity.TrainedTarget;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Score;

/** The location factor of each well to be predicted. That of a new region is fitted to the samples that its wells have. */
final class LocationFit {
    private static final int FEWEST_SAMPLES = 3;
    private static final int STEPS = 20;

    private final MudstoneModel model;
    private final List<Logs> wells;
    private final Optional<Double> given;
    private final Map<String, Optional<Double>> fitted = new HashMap<>();

    LocationFit(MudstoneModel model, List<Logs> wells, Optional<Double> given) {
        this.model = model;
        this.wells = wells;
        this.given = given;
    }

    /** None for a new region without samples. */
    Optional<Double> factorOf(Logs logs) {
        if (!model.regions().matter()) {
            return Optional.of(Regions.MIDDLE);
        }
        Optional<Double> settled = given.or(() -> model.regions().factorOf(logs));
        if (settled.isPresent()) {
            return settled;
        }
        Optional<Double> factor = fitted.computeIfAbsent(Regions.nameOf(logs), this::fit);
        logs.warn("the model knows only the regions "
                + Words.list(
                        model.regions().known().stream()
                                .map(Regions.Region::name)
                                .toList(),
                        6) + ", so "
                + factor.map(value -> "a location factor of " + Words.number(value, 2)
                                + " was fitted to the samples. Scores on those samples flatter it a little.")
                        .orElse("a location factor of " + Regions.MIDDLE
                                + " is assumed and every value is flagged. Give a REGION in --wells, " + FEWEST_SAMPLES
                                + " or more samples with --samples, or --location-factor."));
        return factor;
    }

    /** The factor with the least squared error, each property's being counted in its RMSE in validation. */
    private Optional<Double> fit(String region) {
        SamplePairing pairing = new SamplePairing(ChainInputs.LOGS, Set.of());
        List<TrainedTarget> measured = model.quantities().stream()
                .filter(quantity -> !Property.of(quantity.target()).isIndicator())
                .toList();
        for (Logs logs : wells) {
            if (Regions.nameOf(logs).equals(region)) {
                Columns columns = ChainInputs.read(logs, Regions.MIDDLE);
                measured.forEach(quantity -> pairing.add(
                        logs, columns, quantity.target(), PropertySamples.of(Property.of(quantity.target()), logs)));
            }
        }
        Observations all = pairing.observations();
        Columns samples = all.columns().select(all.columns().where(all::isTrusted));
        if (samples.rows() < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        int best = Rowwise.least(
                        STEPS + 1,
                        step -> misfit(measured, samples.with(ChainInputs.LOCATION, row -> (double) step / STEPS)))
                .orElseThrow();
        return Optional.of((double) best / STEPS);
    }

    private double misfit(List<TrainedTarget> quantities, Columns samples) {
        Chain chain = model.chain();
        Columns derived = chain.derive(samples);
        double sum = 0;
        for (TrainedTarget quantity : quantities) {
            Score score = Score.of(
                    samples.get(quantity.target().column()),
                    chain.predict(Property.of(quantity.target()), derived).mean());
            double misfit = score.count()
                    * Math.pow(score.rmse() / quantity.validation().score().rmse(), 2);
            sum += Double.isNaN(misfit) ? 0 : misfit;
        }
        return sum;
    }
}
