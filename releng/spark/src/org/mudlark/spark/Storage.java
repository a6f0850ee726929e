package org.mudlark.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.mudlark.core.Registry;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.model.BadInputException;

/** Hadoop's file systems, as the driver has them configured. */
record Storage(SerializableConfiguration configuration) implements Serializable {

    /** The local one is taken raw, or it would leave a hidden checksum file beside each volume. */
    FileSystem of(Path path) throws IOException {
        FileSystem files = path.getFileSystem(configuration.value());
        return files instanceof LocalFileSystem local ? local.getRaw() : files;
    }

    /** The path with its file system and from the root, so that it means the same to every executor. */
    Path qualified(String path) throws IOException {
        return of(new Path(path)).makeQualified(new Path(path));
    }

    Path existingFile(String name) throws IOException {
        Path path = qualified(name);
        if (!of(path).exists(path) || !of(path).getFileStatus(path).isFile()) {
            throw new BadInputException(path + ": there is no such file. Check the name and the folder.");
        }
        return path;
    }

    /** Whether two qualified paths lead to one file. Local ones may do so through links. */
    boolean same(Path one, Path other) throws IOException {
        if (of(one) instanceof RawLocalFileSystem local
                && of(other) instanceof RawLocalFileSystem otherLocal
                && local.exists(one)) {
            return Files.isSameFile(
                    local.pathToFile(one).toPath(), otherLocal.pathToFile(other).toPath());
        }
        return one.equals(other);
    }

    byte[] read(Path file) throws IOException {
        try (var in = of(file).open(file)) {
            return in.readAllBytes();
        }
    }

    static VolumeReader segy() {
        return Registry.installed()
                .readerByExtension(VolumeReader.class, java.nio.file.Path.of("any.sgy"))
                .orElseThrow(() -> new IllegalStateException("Mudlark's jars are missing: give them with --jars"));
    }
}
