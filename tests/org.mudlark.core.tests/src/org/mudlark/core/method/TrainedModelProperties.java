package org.mudlark.core.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Points;
import org.mudlark.model.BadInputException;

class TrainedModelProperties {
    /** What a trainer might store. */
    record Weights(float[] values, String note) {}

    @Property(tries = 40, seed = "20080101")
    void aModelComesBackExactly(@ForAll @Size(max = 60) int[] bits, @ForAll String text, @ForAll long seed) {
        float[] values = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            values[i] = Float.intBitsToFloat(bits[i] * 0x9E3779B9);
        }
        TrainedModel read =
                TrainedModel.read(model(new Weights(values, text), seed).toBytes(), "m");

        assertThat(read.payload(Weights.class).values()).containsExactly(values);
        assertThat(read.payload(Weights.class).note()).isEqualTo(text);
        assertThat(read.card().seed()).isEqualTo(seed);
        assertThat(read.card().inputs()).containsExactly(new TrainedModel.Input("GR", "gAPI", Double.NaN, 150));
        assertThat(read.card().tables().get(0).columns().get(0).text(0)).isEqualTo("0.50");
        assertThat(read.figures()).singleElement().isInstanceOf(Chart.class);
    }

    @Property(tries = 60, seed = "20080102")
    void aDamagedFileIsNamedOrUnharmed(@ForAll @IntRange(max = 99) int percent, @ForAll boolean truncate) {
        TrainedModel model = model(new Weights(new float[] {1, 2, 3}, ""), 1);
        byte[] bytes = model.toBytes();
        int position = bytes.length * percent / 100;
        bytes[position] ^= 0x55;
        try {
            assertThat(TrainedModel.read(truncate ? Arrays.copyOf(bytes, position) : bytes, "m.mudnet")
                            .sameAs(model))
                    .isTrue();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("m.mudnet is damaged");
        }
    }

    private static TrainedModel model(Weights weights, long seed) {
        List<TrainedModel.Input> inputs = List.of(new TrainedModel.Input("GR", "gAPI", Double.NaN, 150));
        Result result = Result.builder()
                .learned(new Result.Learned(List.of("TOC"), inputs, List.of("A"), seed, weights))
                .table(Table.of("scores", "Scores", List.of(0.5))
                        .number("RMSE", "wt%", 2, value -> value)
                        .build())
                .figure(Chart.of("Fit", Axis.of("x"), Axis.of("y"))
                        .with(Points.of("", new double[] {1}, new double[] {2})))
                .build("Good.", weights);
        return TrainedModel.of(result, new Provenance("train", "0", List.of(), List.of()), List.of());
    }
}
