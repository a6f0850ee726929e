package org.mudlark.methods.seismic;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.horizons.SurveyHorizons;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.volumes.VolumeJob;
import org.mudlark.model.Warnings;

/**
 * What {@code predict-seismic} writes, in parts that can be made anywhere. A file is its {@link #header} followed by the
 * parts in the order of their traces, and is the same however the traces were shared out.
 *
 * @since 0.2
 */
public final class VolumePrediction {
    private final VolumeJob job;

    /**
     * Prepares to predict in a volume, which stays the caller's to close.
     *
     * @param options any of {@code interval}, {@code window}, {@code raw-spread}, {@code volumes} and {@code exact}, as for
     *     {@code predict-seismic}
     */
    public VolumePrediction(TrainedModel model, Volume volume, Arguments options) throws IOException {
        options.check(List.of(
                Trainer.INTERVAL, SurveyHorizons.WINDOW, VolumeJob.RAW_SPREAD, VolumeJob.VOLUMES, VolumeJob.EXACT));
        SurveyHorizons horizons =
                SurveyHorizons.of(options, List.of(), name -> Optional.empty(), volume, Warnings.IGNORED);
        job = new VolumeJob(model, volume, VolumeJob.Settings.of(options, horizons.window()));
    }

    /** The options for opening a volume: those given, or else those that training was given for a file of this name. */
    public static VolumeOptions volumeOptions(TrainedModel model, String fileName, VolumeOptions given) {
        return SeismicModel.options(model, fileName, given);
    }

    /** What is odd about the volume, or about applying the model to it. It reads a sample of the traces. */
    public List<String> warnings() throws IOException {
        return job.warnings();
    }

    /** The names of the files, with that of the mean first. */
    public List<String> files() {
        return job.files().stream().map(VolumeJob.OutputFile::name).toList();
    }

    /** The bytes with which one of the {@link #files} starts. */
    public byte[] header(String file) {
        return job.files().get(files().indexOf(file)).header().clone();
    }

    public int bytesPerTrace() {
        return job.files().get(0).bytesPerTrace();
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
