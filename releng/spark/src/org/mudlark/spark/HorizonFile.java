package org.mudlark.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import org.apache.hadoop.fs.Path;

/**
 * One use of {@code --horizon}, with the bytes of its file, so that every task has the same picks.
 *
 * @param prefix "NAME=", or empty
 */
record HorizonFile(String prefix, String fileName, byte[] content) implements Serializable {

    static HorizonFile read(String word, Storage storage) throws IOException {
        int start = word.indexOf('=') + 1;
        Path file = storage.existingFile(word.substring(start));
        return new HorizonFile(word.substring(0, start), file.getName(), storage.read(file));
    }

    /** Mudlark reads horizons from local files. This makes one below a folder, and gives the option's value for it. */
    String copyBelow(java.nio.file.Path folder) throws IOException {
        return prefix + Files.write(Files.createTempDirectory(folder, "").resolve(fileName), content);
    }
}
