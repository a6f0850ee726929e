package org.mudlark.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.seismic.VolumePrediction;

/**
 * All that a task needs to predict a part.
 *
 * @param model the bytes of its file
 * @param options those of {@code predict-seismic}, by name, but for the horizons
 */
record Prediction(Storage storage, Survey survey, byte[] model, Map<String, String> options, List<HorizonFile> horizons)
        implements Serializable {

    VolumePrediction in(Volume volume) throws IOException {
        java.nio.file.Path folder = Files.createTempDirectory("mudlark-horizons");
        try {
            List<String> copies = new ArrayList<>();
            for (HorizonFile horizon : horizons) {
                copies.add(horizon.copyBelow(folder));
            }
            return new VolumePrediction(
                    TrainedModel.read(model, "The model"),
                    volume,
                    NamedOptions.arguments(options).with("horizon", copies));
        } finally {
            FileUtil.fullyDelete(folder.toFile());
        }
    }

    /** Writes the part's traces of each volume to a file in the folder. The job reads the neighbours that it averages. */
    void write(Part part, Path folder) throws IOException {
        List<OutputStream> files = new ArrayList<>();
        try (Volume volume = survey.open(storage)) {
            VolumePrediction job = in(volume);
            for (String name : job.files()) {
                files.add(storage.of(folder).create(new Path(folder, name)));
            }
            job.write(part.traces(), files);
            // An object store uploads on closing, so a failure here must fail the task.
            for (OutputStream file : files) {
                file.close();
            }
        } finally {
            files.forEach(IOUtils::closeStream);
        }
    }
}
