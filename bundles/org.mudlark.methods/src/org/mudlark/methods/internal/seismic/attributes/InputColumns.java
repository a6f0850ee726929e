package org.mudlark.methods.internal.seismic.attributes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mudlark.core.seismic.AnalyticTrace;
import org.mudlark.core.seismic.Attribute;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.signal.Hilbert;

/** Makes the networks' inputs for a trace. Wells and volumes both come through here. Each thread needs its own. */
public final class InputColumns {

    /**
     * What is known of each sample of a trace.
     *
     * @param inputs by input and then by sample
     * @param support see {@link WellInterpolation.AtTrace#support}
     * @param gap how far the sample lies above or below all the logs, in ms
     */
    public record Columns(float[][] inputs, float[] support, float[] gap) {}

    private interface Source {
        float[] compute(AnalyticTrace trace, WellInterpolation.AtTrace wells);
    }

    private final List<LaggedAttribute> inputs;
    private final Map<String, Source> sources = new HashMap<>();
    private final WellInterpolation interpolation;
    private final TimeAxis times;
    private final Hilbert hilbert;

    public InputColumns(
            List<LaggedAttribute> inputs, Attributes attributes, WellInterpolation interpolation, TimeAxis times) {
        this.inputs = inputs;
        this.interpolation = interpolation;
        this.times = times;
        hilbert = new Hilbert(times.count());
        inputs.forEach(input -> sources.computeIfAbsent(input.attribute(), id -> source(id, attributes)));
    }

    public Columns of(Bin bin, float[] averageTrace) {
        AnalyticTrace trace = new AveragedTrace(times, bin, averageTrace, hilbert);
        WellInterpolation.AtTrace wells = interpolation.at(bin, times, averageTrace);
        Map<String, float[]> values = new HashMap<>();
        float[][] columns = new float[inputs.size()][];
        for (int k = 0; k < columns.length; k++) {
            LaggedAttribute input = inputs.get(k);
            columns[k] = lagged(
                    values.computeIfAbsent(
                            input.attribute(), id -> sources.get(id).compute(trace, wells)),
                    input.lag());
        }
        return new Columns(columns, wells.support(), wells.gap());
    }

    private static Source source(String id, Attributes attributes) {
        Optional<WellAttribute> fromWells = WellAttribute.withId(id);
        if (fromWells.isPresent()) {
            return (trace, wells) -> wells.attribute(fromWells.get());
        }
        Attribute attribute = attributes.withId(id);
        return (trace, wells) -> {
            float[] values = new float[trace.times().count()];
            attribute.compute(trace, values);
            return values;
        };
    }

    private static float[] lagged(float[] values, int lag) {
        if (lag == 0) {
            return values;
        }
        float[] moved = new float[values.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = values[Math.max(0, Math.min(values.length - 1, i + lag))];
        }
        return moved;
    }
}
