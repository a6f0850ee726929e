package org.mudlark.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.mudlark.methods.seismic.VolumePrediction;
import org.mudlark.model.files.AtomicFile;

/**
 * Runs the two stages: a task for each part, then a task for each volume. Every attempt at a task writes in a folder of
 * its own, and only the attempts that Spark reports as done are used, so a lost or a repeated one does no harm.
 */
record Driver(JavaSparkContext spark, Prediction prediction, VolumePrediction job) {

    List<Path> run(List<Part> parts, Path folder) throws IOException {
        FileSystem files = prediction.storage().of(folder);
        Path scratch = new Path(folder, "_parts-" + spark.sc().applicationId());
        if (!files.mkdirs(scratch)) {
            throw new IOException(folder + " cannot be written to. Choose another folder.");
        }
        Map<String, Path> assembled = new LinkedHashMap<>();
        try {
            List<Path> predicted = predict(parts, scratch);
            assemble(predicted, scratch).forEach(file -> assembled.put(file.getName(), file));
            for (Path part : predicted) {
                files.delete(part, true);
            }
            if (assembled.containsKey(VolumePrediction.MAP_CELLS)) {
                assembled.putAll(map(assembled.remove(VolumePrediction.MAP_CELLS), files));
            }
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare.
            files.delete(scratch, true);
            throw e;
        }
        List<Path> volumes = new Publication(files, folder, scratch).of(assembled);
        files.delete(scratch, true);
        return volumes;
    }

    private List<Path> predict(List<Part> parts, Path scratch) {
        Broadcast<Prediction> shared = spark.broadcast(prediction);
        spark.setJobDescription("Predict");
        return new ArrayList<>(spark.parallelize(parts, parts.size())
                .map(part -> {
                    Path folder = folderOfThisAttempt(scratch);
                    shared.value().write(part, folder);
                    return folder;
                })
                .collect());
    }

    private List<Path> assemble(List<Path> parts, Path scratch) {
        long traces = prediction.survey().traces();
        List<Assembly> volumes = job.files().stream()
                .map(name -> new Assembly(
                        prediction.storage(),
                        name,
                        job.header(name),
                        parts,
                        job.header(name).length + traces * job.bytesPerTrace(name)))
                .toList();
        spark.setJobDescription("Assemble");
        return spark.parallelize(volumes, volumes.size())
                .map(volume -> volume.writeIn(folderOfThisAttempt(scratch)))
                .collect();
    }

    /** Writes the map's files beside its cells. */
    private Map<String, Path> map(Path cells, FileSystem files) throws IOException {
        Map<String, Path> written = new LinkedHashMap<>();
        for (Map.Entry<String, AtomicFile.Content> file :
                job.map(() -> files.open(cells)).entrySet()) {
            written.put(file.getKey(), new Path(cells.getParent(), file.getKey()));
            try (OutputStream out = files.create(written.get(file.getKey()))) {
                file.getValue().writeTo(out);
            }
        }
        return written;
    }

    private static Path folderOfThisAttempt(Path scratch) {
        return new Path(scratch, "attempt-" + TaskContext.get().taskAttemptId());
    }
}
