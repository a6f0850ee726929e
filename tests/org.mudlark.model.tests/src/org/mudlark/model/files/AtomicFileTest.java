package org.mudlark.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("well.las"), "earlier");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll(file.toString(), "No space left on device");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("well.las");
    }

    @Test
    void saysWhenAFileStandsWhereItsFolderShould() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "");
        assertThatThrownBy(() -> AtomicFile.write(file.resolve("well.las"), out -> out.write('x')))
                .hasMessageContaining(file + " is a file, where a folder is needed");
    }

    @Test
    void writesThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "earlier");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
    }
}
