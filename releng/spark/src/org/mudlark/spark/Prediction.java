package org.mudlark.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.Output;
import org.mudlark.methods.internal.seismic.VolumeJob;

/**
 * All that a task needs to predict a part.
 *
 * @param model the bytes of its file
 * @param window the first and last times to write, or nothing for whole traces
 */
record Prediction(Storage storage, Survey survey, byte[] model, double interval, boolean rawSpread, double[] window)
        implements Serializable {

    VolumeJob job(Volume volume) {
        Optional<Parameter.Range> times =
                window.length == 0 ? Optional.empty() : Optional.of(new Parameter.Range(window[0], window[1]));
        return new VolumeJob(
                TrainedModel.read(model, "The model"), volume, new VolumeJob.Settings(interval, rawSpread, times));
    }

    /** Writes the part's traces of each volume to a file in the folder. The job reads the neighbours that it averages. */
    void write(Part part, Path folder) throws IOException {
        List<OutputStream> files = new ArrayList<>();
        try (Volume volume = survey.open(storage)) {
            VolumeJob job = job(volume);
            VolumeJob.Worker worker = job.worker();
            for (Output output : Output.values()) {
                files.add(storage.of(folder).create(new Path(folder, output.fileName())));
            }
            for (TraceRange tile : job.tiles(List.of(part.traces()))) {
                List<ByteBuffer> bytes = worker.predict(tile);
                for (int i = 0; i < files.size(); i++) {
                    files.get(i).write(bytes.get(i).array(), 0, bytes.get(i).limit());
                }
            }
            // An object store uploads on closing, so a failure here must fail the task.
            for (OutputStream file : files) {
                file.close();
            }
        } finally {
            files.forEach(IOUtils::closeStream);
        }
    }
}
