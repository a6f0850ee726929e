package org.mudlark.methods.seismic;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.run.Batch;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.horizons.SurveyHorizons;
import org.mudlark.methods.internal.seismic.maps.CutOff;
import org.mudlark.methods.internal.seismic.maps.MapFiles;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.volumes.OutputVolume;
import org.mudlark.methods.internal.seismic.volumes.VolumeJob;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.project.Horizon;

/**
 * What {@code predict-seismic} writes, in parts that can be made anywhere. A file is its {@link #header} followed by the
 * parts in the order of their traces, and is the same however the traces were shared out.
 *
 * @since 0.2
 */
public final class VolumePrediction {
    /** The options of {@code predict-seismic} that it takes. */
    public static final List<Parameter<?>> OPTIONS = List.of(
            Trainer.INTERVAL,
            SurveyHorizons.HORIZON,
            SurveyHorizons.WINDOW,
            CutOff.VALUE,
            CutOff.BELOW,
            VolumeJob.VOLUMES,
            VolumeJob.EXACT,
            VolumeJob.RAW_SPREAD,
            SurveyHorizons.FILL);

    /** The last of the {@link #files} if there is a map. It is no result itself: {@link #map} makes those from it. */
    public static final String MAP_CELLS = VolumeJob.MAP_CELLS;

    /** Opens a whole file, as often as it is asked. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final VolumeJob job;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Prepares to predict in a volume, which stays the caller's to close.
     *
     * @param options any of the {@link #OPTIONS}; horizons are read from local files
     */
    public VolumePrediction(TrainedModel model, Volume volume, Arguments options) throws IOException {
        options.check(OPTIONS);
        List<Horizon> given = options.find(SurveyHorizons.HORIZON).orElse(List.of()).stream()
                .flatMap(word -> HorizonSource.of(word).read(Batch::stemOf, warnings::add).stream())
                .toList();
        SurveyHorizons horizons = SurveyHorizons.of(options, given, name -> Optional.empty(), volume, warnings::add);
        job = new VolumeJob(model, volume, VolumeJob.Settings.of(options, horizons.window()));
    }

    /** The options for opening a volume: those given, or else those that training was given for a file of this name. */
    public static VolumeOptions volumeOptions(TrainedModel model, String fileName, VolumeOptions given) {
        return SeismicModel.options(model, fileName, given);
    }

    /** What is odd about the volume, or about applying the model to it. It reads a sample of the traces. */
    public List<String> warnings() throws IOException {
        return Stream.concat(warnings.stream(), job.warnings().stream()).toList();
    }

    /** The names of the files, with that of the mean first. */
    public List<String> files() {
        return job.files().stream().map(VolumeJob.OutputFile::name).toList();
    }

    /** The bytes with which one of the {@link #files} starts. */
    public byte[] header(String file) {
        return job.files().get(files().indexOf(file)).header().clone();
    }

    public int bytesPerTrace(String file) {
        return job.files().get(files().indexOf(file)).bytesPerTrace();
    }

    /** The files of the map by their names below the folder, given the whole of {@link #MAP_CELLS}. */
    public Map<String, AtomicFile.Content> map(Source cells) throws IOException {
        return job.map(cells::open).contents();
    }

    /** Every file that any prediction may leave in its folder, with the mean first. A new one replaces them all. */
    public static List<String> possibleFiles() {
        return Stream.concat(
                        Stream.of(OutputVolume.values()).map(OutputVolume::fileName), MapFiles.possibleNames().stream())
                .toList();
    }

    /** Writes some traces of each of the {@link #files}, to streams in that order. Several threads may call it at once. */
    public void write(TraceRange traces, List<? extends OutputStream> streams) throws IOException {
        VolumeJob.Worker worker = job.worker();
        for (TraceRange tile : job.tiles(List.of(traces))) {
            List<ByteBuffer> bytes = worker.predict(tile);
            for (int i = 0; i < bytes.size(); i++) {
                streams.get(i).write(bytes.get(i).array(), 0, bytes.get(i).limit());
            }
        }
    }
}
