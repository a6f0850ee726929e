package org.mudlark.launcher.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A folder in the user's cache that one process has to itself, for Equinox's configuration and the workbench's state.
 * Each process takes the first free one, so any number can run at once and the installation is never written to.
 *
 * @param lock the open lock file; the slot is free again when the process ends
 */
record Slot(Path folder, FileChannel lock) {
    /** Takes a slot in the folder named by the property {@code mudlark.cache}, or else a temporary one. */
    static Slot take(String kind) throws IOException {
        String cache = System.getProperty("mudlark.cache", "");
        if (cache.isEmpty()) {
            return temporary(kind);
        }
        try {
            return firstFree(Path.of(cache).toAbsolutePath(), kind);
        } catch (IOException unwritable) {
            return temporary(kind);
        }
    }

    private static Slot temporary(String kind) throws IOException {
        Path cache = Files.createTempDirectory("mudlark");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(cache)));
        return firstFree(cache, kind);
    }

    private static Slot firstFree(Path cache, String kind) throws IOException {
        for (int number = 1; ; number++) {
            Path folder = Files.createDirectories(cache.resolve(kind + "-" + number));
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                return new Slot(folder, lock);
            }
            lock.close();
        }
    }

    Path configuration() {
        return folder.resolve("configuration");
    }

    Path workspace() {
        return folder.resolve("workspace");
    }

    /** Whether the configuration was made from the bundles with this fingerprint. */
    boolean holds(String fingerprint) throws IOException {
        return Files.exists(fingerprintFile())
                && Files.readString(fingerprintFile()).equals(fingerprint);
    }

    void remember(String fingerprint) throws IOException {
        Files.writeString(fingerprintFile(), fingerprint);
    }

    /** Drops the configuration. The workspace, with the user's window layout, stays. */
    void clear() throws IOException {
        Files.deleteIfExists(fingerprintFile());
        delete(configuration());
    }

    private Path fingerprintFile() {
        return configuration().resolve("fingerprint");
    }

    private static void delete(Path tree) {
        if (!Files.exists(tree)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(tree)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException e) {
            System.err.println("mudlark: warning: could not remove " + tree + ": " + e.getMessage());
        }
    }
}
