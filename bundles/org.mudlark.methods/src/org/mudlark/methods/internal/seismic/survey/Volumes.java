package org.mudlark.methods.internal.seismic.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.model.BadInputException;

/** Opens volumes through the registry, and samples them. */
public final class Volumes {

    private Volumes() {}

    public static Volume open(Path file, VolumeOptions options) throws IOException {
        return Registry.installed().reader(VolumeReader.class, file).open(file, options);
    }

    /** What a method does with an open volume. */
    public interface Use<T> {
        T of(Volume volume) throws IOException;
    }

    /** Opens the volume that a run names, passes on its warnings, and closes it after use. */
    public static <T> T using(RunContext context, Parameter<String> parameter, Use<T> use) {
        Path file = context.volume(parameter);
        context.progress().stage("Reading the trace headers");
        try (Volume volume = open(file, VolumeOptions.of(context.readOptions()))) {
            volume.warnings().forEach(sentence -> context.warnings().add(volume.name() + ": " + sentence));
            return use.of(volume);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.unreadable(file, e.getCause());
        }
    }

    /** The live ones among so many traces from all through a volume. */
    public static List<Trace> sample(Volume volume, int count) throws IOException {
        long traces = volume.geometry().traceCount();
        long stride = (traces - 1) / count + 1;
        // Even steps could land on one crossline every time.
        SplittableRandom random = new SplittableRandom(0);
        List<Trace> sample = new ArrayList<>();
        for (long start = 0; start < traces; start += stride) {
            Trace trace = volume.read(Math.min(traces - 1, start + random.nextLong(stride)));
            if (!trace.dead()) {
                sample.add(trace);
            }
        }
        return sample;
    }

    /** The RMS amplitude of a sample of traces, between two times. */
    public static double amplitude(Volume volume, TimeAxis window) throws IOException {
        int top = volume.times().nearest(window.first());
        int base = volume.times().nearest(window.last());
        return Math.sqrt(sample(volume, 100).stream()
                .flatMapToDouble(trace -> IntStream.rangeClosed(top, base).mapToDouble(i -> trace.samples()[i]))
                .map(value -> value * value)
                .average()
                .orElse(0));
    }

    /** The samples of a volume that lie in a window which the user gave, or all of them. */
    public static TimeAxis window(Volume volume, Optional<Parameter.Range> window) {
        TimeAxis times = volume.times();
        return window.map(range -> times.between(range.from(), range.to())
                        .orElseThrow(() -> new BadInputException("--window lies outside " + volume.name()
                                + ", which runs from " + span(times) + ". Give it in ms.")))
                .orElse(times);
    }

    /** Such as "408 to 1136 ms". */
    public static String span(TimeAxis times) {
        return Words.number(times.first(), 7) + " to " + Words.number(times.last(), 7) + " ms";
    }
}
