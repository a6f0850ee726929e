package org.mudlark.methods.internal.mudstone;

import static org.mudlark.methods.internal.mudstone.Inputs.BURIAL;
import static org.mudlark.methods.internal.mudstone.Inputs.DENSITY;
import static org.mudlark.methods.internal.mudstone.Inputs.EXPONENT;
import static org.mudlark.methods.internal.mudstone.Inputs.GRAIN_DENSITY;
import static org.mudlark.methods.internal.mudstone.Inputs.LOG_BURIAL;
import static org.mudlark.methods.internal.mudstone.Inputs.LOG_RESISTIVITY;
import static org.mudlark.methods.internal.mudstone.Inputs.MATRIX_SLOWNESS;
import static org.mudlark.methods.internal.mudstone.Inputs.POROSITY;
import static org.mudlark.methods.internal.mudstone.Inputs.RESISTIVITY;
import static org.mudlark.methods.internal.mudstone.Inputs.SONIC;
import static org.mudlark.methods.internal.mudstone.Inputs.SOURCE_SCORE;
import static org.mudlark.methods.internal.mudstone.Inputs.TEMPERATURE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mudlark.methods.internal.curve.Blend;
import org.mudlark.methods.internal.curve.Columns;
import org.mudlark.methods.internal.curve.Observations;
import org.mudlark.methods.internal.curve.Plan;
import org.mudlark.methods.internal.curve.Teacher;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.mudstone.TransformedLogs;
import org.mudlark.numerics.network.Monitor;

/** The paper's chain: grain density first, porosity and the transformed logs from it, then the other properties. */
record Chain(Constants constants, Map<Property, Blend> blends) {
    /** The m and dtm logs run away as porosity nears 0 or 1, so they take it within these limits. */
    private static final double LEAST_POROSITY = 0.02;

    private static final double MOST_POROSITY = 0.85;

    /** In API units: the counting noise of the cleanest rock, which a logarithm would otherwise magnify. */
    private static final double GAMMA_RAY_FLOOR = 5;

    /** A chain with what its training left to report. */
    record Trained(Chain chain, Map<Property, Teacher.Lesson> lessons) {}

    /** Trains every plan. That for grain density, if there is one, comes first in the list. */
    static Trained train(
            Constants constants,
            List<Plan> plans,
            Observations observations,
            Teacher teacher,
            long seed,
            Monitor monitor) {
        Map<Property, Teacher.Lesson> lessons = new EnumMap<>(Property.class);
        Map<Property, Blend> blends = new EnumMap<>(Property.class);
        for (Plan plan : plans) {
            Property property = Property.of(plan.target());
            Chain sofar = new Chain(constants, Map.copyOf(blends));
            Teacher.Lesson lesson = teacher.teach(
                    plan,
                    observations,
                    sofar::derive,
                    seed + 1000L * property.ordinal(),
                    monitor.part(1.0 / plans.size()));
            lessons.put(property, lesson);
            blends.put(property, lesson.blend());
        }
        return new Trained(new Chain(constants, blends), lessons);
    }

    /** Predicts a property from the columns that {@link #derive} returns. */
    Prediction predict(Property property, Columns derived) {
        Blend blend = blends.get(property);
        return blend == null
                ? Prediction.missing(derived.rows())
                : property.target().limit(blend.predict(derived));
    }

    /** Adds the transformed logs, the predicted grain density and porosity to the logs. */
    Columns derive(Columns logs) {
        double[] resistivity = logs.get(RESISTIVITY);
        double[] sonic = logs.get(SONIC);
        double[] density = logs.get(DENSITY);
        double[] burial = logs.get(BURIAL);
        double[] measured = logs.get(TEMPERATURE);
        Columns surrounded = Surroundings.derive(logs);
        double[] gammaRay = logs.get(Inputs.GAMMA_RAY);
        double[] meanGammaRay = surrounded.get(Surroundings.bedMean(Inputs.GAMMA_RAY));
        Columns first = surrounded
                .with(Inputs.LOG_MEAN_GAMMA_RAY, row -> Math.log(meanGammaRay[row] + GAMMA_RAY_FLOOR))
                .with(Inputs.LOG_GAMMA_RAY, row -> Math.log(gammaRay[row] + GAMMA_RAY_FLOOR))
                .with(LOG_RESISTIVITY, row -> Math.log10(resistivity[row]))
                .with(LOG_BURIAL, row -> Math.log(Math.max(1, burial[row])))
                .with(
                        SOURCE_SCORE,
                        row -> TransformedLogs.sourceRockScore(
                                sonic[row],
                                resistivity[row],
                                Double.isNaN(measured[row]) ? constants.temperature(burial[row]) : measured[row]));
        double[] predicted = predict(Property.GRAIN_DENSITY, first).mean();
        Columns second = first.with(
                GRAIN_DENSITY, row -> Double.isNaN(predicted[row]) ? constants.grainDensity() : predicted[row]);
        double[] grain = second.get(GRAIN_DENSITY);
        Columns third = second.with(
                POROSITY, row -> TransformedLogs.porosity(density[row], grain[row], constants.fluidDensity()));
        double[] porosity = third.get(POROSITY);
        return third.with(EXPONENT, row -> TransformedLogs.archieExponent(resistivity[row], limited(porosity[row])))
                .with(MATRIX_SLOWNESS, row -> TransformedLogs.matrixSlowness(sonic[row], limited(porosity[row])));
    }

    private static double limited(double porosity) {
        return Math.max(LEAST_POROSITY, Math.min(MOST_POROSITY, porosity));
    }
}
