package org.mudlark.methods.internal.seismic.volumes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.mudlark.core.Registry;
import org.mudlark.core.Release;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeWriter;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow.Extent;
import org.mudlark.methods.internal.seismic.maps.CutOff;
import org.mudlark.methods.internal.seismic.maps.MapCell;
import org.mudlark.methods.internal.seismic.maps.MapCells;
import org.mudlark.methods.internal.seismic.maps.MapFiles;
import org.mudlark.methods.internal.seismic.maps.WindowEstimator;
import org.mudlark.methods.internal.seismic.maps.WindowMap;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.SeismicModel;

/**
 * Predicts the {@link #files} for any range of traces. It needs no workbench and no file system, and what it gives for a
 * trace depends on nothing but the model, the volume and the settings. A file is its header followed by the
 * bytes of each range in the order of the input, however the ranges were shared out.
 */
public final class VolumeJob {

    public static final String METHOD = "predict-seismic";

    /** The file of a {@link MapCell} for each trace, from which maps are made. */
    public static final String MAP_CELLS = "map.cells";

    public static final Parameter<Boolean> RAW_SPREAD = Parameter.flag(
                    "raw-spread",
                    "Write the spread of the members, as the paper does, in sd.sgy and relative-error.sgy. It is far less than the error.")
            .advanced();

    public static final Parameter<List<String>> VOLUMES = Parameter.names(
            "volumes",
            ValueType.Subject.ANYTHING,
            "Write only these of mean, sd, relative-error, lower, upper, bias and probability.");

    public static final Parameter<Boolean> EXACT = Parameter.flag(
                    "exact", "Run the whole ensemble, even if the model has a distilled network that stands in for it.")
            .advanced();

    /** How a line of a volume's text starts if zero stands for no value. */
    public static final String ZERO_OUTSIDE = "Zero outside the window ";

    /** Six outputs and a margin of neighbours for this many samples take a few megabytes per thread. */
    private static final int SAMPLES_PER_TILE = 1 << 17;

    /** Amplitudes that differ from the training volume's by more than this factor have been scaled differently. */
    private static final double AMPLITUDE_FACTOR = 1.6;

    /**
     * What to predict.
     *
     * @param interval the share of true values that the bounds should hold, in percent
     * @param rawSpread whether the standard deviation is that between the members rather than the calibrated one
     * @param window what to write of each trace; else all of it
     * @param exact whether the ensemble runs even if it has been distilled; a distilled spread is good for nothing but intervals
     */
    public record Settings(
            double interval,
            boolean rawSpread,
            Optional<TraceWindow> window,
            Optional<CutOff> cutOff,
            List<OutputVolume> volumes,
            boolean exact) {

        /** Those of {@code predict-seismic} with no options. */
        public static final Settings USUAL = of(Arguments.NONE, Optional.empty());

        public static Settings of(Arguments options, Optional<TraceWindow> window) {
            Optional<CutOff> cutOff = CutOff.of(options);
            List<OutputVolume> possible = Stream.of(OutputVolume.values())
                    .filter(output -> output != OutputVolume.PROBABILITY || cutOff.isPresent())
                    .toList();
            List<OutputVolume> volumes = options.find(VOLUMES)
                    .filter(ids -> !ids.isEmpty())
                    .map(OutputVolume::named)
                    .orElse(possible);
            if (!possible.containsAll(volumes)) {
                throw new UsageException("The probability volume needs a --cut-off.");
            }
            boolean raw = options.get(RAW_SPREAD);
            return new Settings(options.get(Trainer.INTERVAL), raw, window, cutOff, volumes, raw || options.get(EXACT));
        }

        public Settings withInterval(double percent) {
            return new Settings(percent, rawSpread, window, cutOff, volumes, exact);
        }

        public Settings exactly() {
            return new Settings(interval, rawSpread, window, cutOff, volumes, true);
        }

        /** The window, if it follows horizons or has a cut-off. */
        public Optional<TraceWindow> mapped() {
            return window.filter(own -> !own.horizons().isEmpty() || cutOff.isPresent());
        }
    }

    /** A file that is written: its header, and then so many bytes for each trace. */
    public record OutputFile(String name, byte[] header, int bytesPerTrace) {

        /** Its size when it holds so many traces. */
        public long size(long traces) {
            return header.length + traces * bytesPerTrace;
        }
    }

    private final SeismicModel model;
    private final Volume volume;
    private final Settings settings;
    private final Attributes attributes = Attributes.installed();
    private final TimeAxis times;
    private final List<String> origin;
    private final List<OutputVolume> outputs;
    private final List<VolumeWriter.Encoding> encodings;
    private final List<OutputFile> files = new ArrayList<>();

    /** The volume stays the caller's to close. */
    public VolumeJob(TrainedModel trained, Volume volume, Settings settings) {
        this.model = SeismicModel.of(trained, volume);
        this.volume = volume;
        this.settings = settings;
        times = settings.window().map(window -> window.times(volume)).orElse(volume.times());
        outputs = settings.volumes();
        VolumeWriter writer = Registry.installed().writer(VolumeWriter.class, "sgy");
        origin = origin(trained);
        encodings = outputs.stream()
                .map(output -> Stream.concat(Stream.of(model.label() + ": " + describe(output)), origin.stream())
                        .toList())
                .map(notes -> writer.encoding(volume, times, notes))
                .toList();
        for (int i = 0; i < outputs.size(); i++) {
            files.add(new OutputFile(
                    outputs.get(i).fileName(),
                    encodings.get(i).header(),
                    encodings.get(i).bytesPerTrace()));
        }
        settings.mapped().ifPresent(window -> files.add(new OutputFile(MAP_CELLS, new byte[0], MapCell.BYTES)));
    }

    /** What is odd about the volume, or about applying the model to it. It reads a sample of the traces. */
    public List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>();
        volume.warnings().forEach(sentence -> warnings.add(volume.name() + ": " + sentence));
        double ratio = Volumes.amplitude(volume, model.window()) / model.amplitude();
        if (ratio > AMPLITUDE_FACTOR || ratio < 1 / AMPLITUDE_FACTOR) {
            warnings.add("The amplitudes of " + volume.name() + " are " + Words.number(ratio, 2)
                    + " times those that the model learned from. Unless that is geology, train on this volume.");
        }
        if (model.logs().stream()
                .map(SeismicModel.Log::bin)
                .noneMatch(bin ->
                        volume.geometry().traceAt(bin.inline(), bin.crossline()).isPresent())) {
            warnings.add("None of the model's wells lies in " + volume.name()
                    + ". The model holds only within the survey that it learned from.");
        }
        if (settings.mapped().isPresent() && model.errors().wells().isEmpty()) {
            warnings.add("The model does not say how its errors go together down a trace, so the map's intervals are"
                    + " the widest that they could be. Train it again for narrower ones.");
        }
        settings.cutOff()
                .map(CutOff::value)
                .filter(value -> model.logs().stream()
                                .flatMapToDouble(log -> DoubleStream.of(log.values()))
                                .filter(Double::isFinite)
                                .mapToObj(logged -> logged > value)
                                .distinct()
                                .count()
                        < 2)
                .ifPresent(value -> warnings.add("The cut-off " + Words.number(value) + " lies beyond every value of "
                        + model.label() + " that the model learned from. Check its unit."));
        return warnings;
    }

    /** The volumes, and then {@link #MAP_CELLS} if there is a map. */
    public List<OutputFile> files() {
        return List.copyOf(files);
    }

    /** The map whose cells are in {@link #MAP_CELLS}. */
    public MapFiles map(MapCells cells) throws IOException {
        WindowMap map = new WindowMap(
                cells,
                model.target(),
                model.unit(),
                settings.mapped().orElseThrow(),
                settings.interval(),
                settings.cutOff());
        return new MapFiles(
                map,
                volume.geometry(),
                SurveyMap.of(volume),
                origin.stream().filter(line -> !line.startsWith(ZERO_OUTSIDE)).toList());
    }

    public Settings settings() {
        return settings;
    }

    /** Cuts ranges, such as those of {@link Geometry#tracesOfInlines}, into pieces that suit a {@link Worker}. */
    public List<TraceRange> tiles(List<TraceRange> ranges) {
        return ranges.stream()
                .flatMap(range -> range
                        .split(Math.max(1, SAMPLES_PER_TILE / volume.times().count()))
                        .stream())
                .toList();
    }

    /** A worker for one thread. */
    public Worker worker() {
        return new Worker();
    }

    /** How the distilled network compares with the ensemble, if it is used in its place. */
    public Optional<SeismicModel.Distilled> distilled() {
        return model.standIn().filter(outcome -> !settings.exact());
    }

    public SeismicModel model() {
        return model;
    }

    /** The times that are written. */
    public TimeAxis times() {
        return times;
    }

    /** Predicts one tile after another, reading the neighbours that trace averaging needs from beyond each. */
    public final class Worker {
        private final TraceAveraging averaging = new TraceAveraging(volume, model.radius());
        private final TraceEstimator estimator = new TraceEstimator(model, attributes, volume.times(), settings);
        private final Optional<WindowEstimator> mapper = settings.mapped()
                .map(window -> WindowEstimator.of(
                        model, window, volume.times(), settings.interval() / 100, settings.cutOff()));
        private List<ByteBuffer> buffers = List.of();

        private Worker() {}

        /** The bytes of a tile in each of the {@link #files}. The next call overwrites them. */
        public List<ByteBuffer> predict(TraceRange tile) throws IOException {
            if (buffers.isEmpty()
                    || buffers.get(0).capacity() < tile.count() * files.get(0).bytesPerTrace()) {
                buffers = files.stream()
                        .map(file -> ByteBuffer.allocate(Math.toIntExact(tile.count() * file.bytesPerTrace())))
                        .toList();
            }
            buffers.forEach(ByteBuffer::clear);
            averaging.read(tile).forEach(this::predict);
            buffers.forEach(ByteBuffer::flip);
            return buffers;
        }

        /** Samples outside the window are zero, and a trace that it does not cover is dead. */
        private void predict(Trace trace) {
            Bin bin = new Bin(trace.inline(), trace.crossline());
            Optional<Extent> extent = trace.dead()
                    ? Optional.empty()
                    : settings.window().isPresent()
                            ? settings.window().get().at(bin, volume.times())
                            : Optional.of(new Extent(times.first(), times.last(), 0, times.count()));
            float[][] values = extent.map(own -> estimator.estimate(bin, trace.samples(), own.from(), own.to()))
                    .orElse(new float[TraceEstimator.CALIBRATED][0]);
            int first = extent.map(own -> own.from() - volume.times().nearest(times.first()))
                    .orElse(0);
            for (int i = 0; i < outputs.size(); i++) {
                float[] samples = values[outputs.get(i).ordinal()];
                if (samples.length < times.count()) {
                    float[] inside = samples;
                    samples = new float[times.count()];
                    System.arraycopy(inside, 0, samples, first, inside.length);
                }
                encodings
                        .get(i)
                        .encode(
                                new Trace(
                                        bin.inline(),
                                        bin.crossline(),
                                        trace.x(),
                                        trace.y(),
                                        samples,
                                        extent.isEmpty(),
                                        trace.header()),
                                buffers.get(i));
            }
            if (mapper.isPresent()) {
                extent.map(own -> mapper.get()
                                .estimate(
                                        trace,
                                        own,
                                        values[OutputVolume.MEAN.ordinal()],
                                        values[TraceEstimator.CALIBRATED],
                                        values[TraceEstimator.WIDENING]))
                        .orElseGet(() -> MapCell.empty(trace))
                        .write(buffers.get(outputs.size()));
            }
        }
    }

    private String describe(OutputVolume output) {
        return output.description()
                + switch (output) {
                    case LOWER, UPPER -> " of the " + Words.number(settings.interval()) + "% interval";
                    case SD, RELATIVE_ERROR -> settings.rawSpread() ? ", between members" : ", calibrated";
                    case PROBABILITY -> " " + settings.cutOff().orElseThrow();
                    case MEAN, BIAS -> "";
                };
    }

    /** The model goes by a checksum rather than a path, so that the header is the same wherever it is made. */
    private List<String> origin(TrainedModel trained) {
        CRC32 checksum = new CRC32();
        checksum.update(trained.toBytes());
        List<String> lines = new ArrayList<>(List.of(
                "Made by Mudlark " + Release.version() + ", method " + METHOD + ", from " + volume.name() + ".",
                "The model, whose file has the CRC-32 " + Long.toHexString(checksum.getValue()) + ":"));
        settings.window()
                .filter(window -> !window.horizons().isEmpty())
                .ifPresent(window -> lines.add(1, ZERO_OUTSIDE + window + "."));
        distilled().ifPresent(outcome -> lines.add(1, "By a network distilled from the ensemble."));
        lines.addAll(trained.card().provenance().lines());
        return lines;
    }
}
