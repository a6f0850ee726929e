package org.mudlark.methods.internal.seismic.sections;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.volumes.OutputVolume;
import org.mudlark.methods.internal.seismic.volumes.VolumeJob;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** The name and colours of what a volume holds. The range is that of the whole volume, so that its lines can be compared. */
record VolumeColours(String title, ColourScale scale, boolean zeroIsNone) {

    private static final int TRACES = 200;

    /** The share of values that is clipped at each end. */
    private static final double CLIPPED = 0.01;

    /** A wave spends about half its time on each side of zero, and a property next to none. */
    private static final double LEAST_SHARE_OF_EACH_SIGN = 0.15;

    static VolumeColours of(Volume volume) throws IOException {
        // Zeros are mutes and gaps, in a property as in seismic.
        double[] sorted = Statistics.sorted(Volumes.sample(volume, TRACES).stream()
                .flatMapToDouble(
                        trace -> IntStream.range(0, trace.samples().length).mapToDouble(i -> trace.samples()[i]))
                .filter(value -> value != 0)
                .toArray());
        long negative = Arrays.stream(sorted).filter(value -> value < 0).count();
        boolean wave = Math.min(negative, sorted.length - negative) >= LEAST_SHARE_OF_EACH_SIGN * sorted.length;
        String heading = volume.text().isEmpty() ? "" : volume.text().get(0);
        Optional<OutputVolume> predicted = OutputVolume.headed(heading);
        ColourMap map = predicted.map(VolumeColours::mapOf).orElse(wave ? ColourMap.DIVERGING : ColourMap.VIRIDIS);
        ColourScale scale = ColourScale.of(
                predicted.map(output -> output.quantityIn(heading)).orElse(wave ? "Amplitude" : "Value"), map);
        double reach = Statistics.quantile(Rowwise.map(sorted, Math::abs), 1 - CLIPPED);
        return new VolumeColours(
                predicted.isPresent() ? heading : wave ? "Seismic" : volume.name(),
                map == ColourMap.DIVERGING
                        ? scale.range(-reach, reach)
                        : scale.range(
                                Statistics.quantileOfSorted(sorted, CLIPPED),
                                Statistics.quantileOfSorted(sorted, 1 - CLIPPED)),
                volume.text().stream().anyMatch(line -> line.startsWith(VolumeJob.ZERO_OUTSIDE)));
    }

    /** Blanks the samples outside the window in which a volume was predicted. */
    float[] shown(float[] samples) {
        for (int i = 0; zeroIsNone && i < samples.length && samples[i] == 0; i++) {
            samples[i] = Float.NaN;
        }
        for (int i = samples.length - 1; zeroIsNone && i >= 0 && samples[i] == 0; i--) {
            samples[i] = Float.NaN;
        }
        return samples;
    }

    private static ColourMap mapOf(OutputVolume output) {
        return output == OutputVolume.BIAS
                ? ColourMap.DIVERGING
                : output == OutputVolume.SD || output == OutputVolume.RELATIVE_ERROR
                        ? ColourMap.MAGMA
                        : ColourMap.VIRIDIS;
    }
}
