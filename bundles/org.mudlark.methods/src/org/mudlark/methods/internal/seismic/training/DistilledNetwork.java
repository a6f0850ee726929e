package org.mudlark.methods.internal.seismic.training;

import java.util.List;
import org.mudlark.methods.internal.seismic.attributes.SampleLoops;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.network.Evaluator;
import org.mudlark.numerics.network.Network;

/**
 * One small network that has learnt to give a model's {@link NetworkOutputs}, in the order of their components.
 *
 * @param inputs the ensemble's own scales
 */
public record DistilledNetwork(List<Scale> inputs, List<Scale> outputs, Network network) {

    private static final int TILE = Evaluator.TILE;

    public DistilledNetwork {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    /** Each thread needs its own. */
    public NetworkOutputs.Source source() {
        Evaluator evaluator = new Evaluator(List.of(network));
        return columns -> {
            float[][] scaled = new float[inputs.size()][];
            for (int k = 0; k < scaled.length; k++) {
                scaled[k] = scaled(columns[k], inputs.get(k));
            }
            int to = columns[0].length;
            float[][] values = new float[outputs.size()][to];
            for (int start = 0; start < to; start += TILE) {
                int count = Math.min(TILE, to - start);
                for (int k = 0; k < scaled.length; k++) {
                    System.arraycopy(scaled[k], start, evaluator.inputs(), k * TILE, count);
                }
                float[] tile = evaluator.run(0);
                for (int k = 0; k < values.length; k++) {
                    System.arraycopy(tile, k * TILE, values[k], start, count);
                }
            }
            for (int k = 0; k < values.length; k++) {
                unscale(values[k], outputs.get(k));
            }
            SampleLoops.clamp(values[1], 0, Float.MAX_VALUE);
            return new NetworkOutputs(values[0], values[1], values[2]);
        };
    }

    private static float[] scaled(float[] column, Scale scale) {
        float centre = (float) scale.centre();
        float perWidth = (float) (1 / scale.width());
        float[] scaled = new float[column.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (column[i] - centre) * perWidth;
        }
        SampleLoops.clamp(scaled, (float) -scale.limit(), (float) scale.limit());
        return scaled;
    }

    private static void unscale(float[] values, Scale scale) {
        float centre = (float) scale.centre();
        float width = (float) scale.width();
        for (int i = 0; i < values.length; i++) {
            values[i] = centre + width * values[i];
        }
    }
}
