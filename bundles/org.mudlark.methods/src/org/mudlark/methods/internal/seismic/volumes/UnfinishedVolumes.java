package org.mudlark.methods.internal.seismic.volumes;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mudlark.methods.internal.seismic.maps.MapFiles;
import org.mudlark.model.BadInputException;
import org.mudlark.model.files.AtomicFile;

/**
 * The files of a job while they are being written. They bear the ending {@code .part} until all are whole, and a small file
 * beside them says how many tiles are safely on the disk, so that the same job can go on from there.
 */
final class UnfinishedVolumes implements Closeable {

    private static final String PART = ".part";
    private static final String CHECKPOINT = "progress" + PART;

    private final Path folder;
    private final List<VolumeJob.OutputFile> outputs;
    private final String job;
    private final List<FileChannel> channels = new ArrayList<>();

    /** @param job a line that is the same for two runs only if they would write the same bytes */
    UnfinishedVolumes(Path folder, List<VolumeJob.OutputFile> outputs, String job) {
        this.outputs = outputs;
        this.folder = folder;
        this.job = job;
    }

    /**
     * Opens the files, and returns how many tiles an earlier run of this job left in them.
     *
     * @param tracesBefore how many traces come before each tile, and after the last
     */
    int open(long[] tracesBefore) throws IOException {
        Files.createDirectories(folder);
        for (VolumeJob.OutputFile output : outputs) {
            channels.add(FileChannel.open(part(output), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        }
        lock();
        int tiles = tracesBefore.length - 1;
        int done = Math.min(tiles, checkpoint());
        for (int i = 0; i < outputs.size(); i++) {
            done = channels.get(i).size() < outputs.get(i).size(tracesBefore[done]) ? 0 : done;
        }
        secure(done);
        long needed = 0;
        for (int i = 0; i < outputs.size(); i++) {
            VolumeJob.OutputFile output = outputs.get(i);
            channels.get(i).truncate(output.size(tracesBefore[done]));
            write(i, 0, ByteBuffer.wrap(output.header()));
            needed += (tracesBefore[tiles] - tracesBefore[done]) * output.bytesPerTrace();
        }
        long free = Files.getFileStore(folder).getUsableSpace();
        if (free > 0 && free < needed) {
            throw BadInputException.in(
                    folder,
                    String.format(
                            Locale.ROOT,
                            "the volumes need %,d MB, and the disk has %,d MB free."
                                    + " Choose another folder, or predict less with --inlines or --window.",
                            needed >> 20,
                            free >> 20));
        }
        return done;
    }

    /** Several threads may write at once. */
    void write(int output, long position, ByteBuffer bytes) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += channels.get(output).write(bytes, at);
        }
    }

    /** Records that so many tiles are written, once they are on the disk. */
    void secure(int tiles) throws IOException {
        for (FileChannel channel : channels) {
            channel.force(false);
        }
        AtomicFile.write(
                folder.resolve(CHECKPOINT), out -> out.write((job + " " + tiles).getBytes(StandardCharsets.UTF_8)));
    }

    /** Gives the files their names. Old volumes go first and the mean comes last, so a mean always has its own others beside it. */
    List<Path> finish() throws IOException {
        for (FileChannel channel : channels) {
            channel.force(false);
        }
        close();
        List<Path> files =
                outputs.stream().map(output -> folder.resolve(output.name())).toList();
        MapFiles.clear(folder);
        for (OutputVolume old : OutputVolume.values()) {
            Files.deleteIfExists(folder.resolve(old.fileName()));
        }
        for (int i = files.size() - 1; i >= 0; i--) {
            Files.move(part(outputs.get(i)), files.get(i), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.deleteIfExists(folder.resolve(CHECKPOINT));
        return files;
    }

    @Override
    public void close() throws IOException {
        for (FileChannel channel : channels) {
            channel.close();
        }
    }

    private Path part(VolumeJob.OutputFile output) {
        return folder.resolve(output.name() + PART);
    }

    private void lock() throws IOException {
        boolean locked;
        try {
            locked = channels.get(0).tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        }
        if (!locked) {
            throw BadInputException.in(
                    folder, "another prediction is writing to this folder. Wait for it, or choose another.");
        }
    }

    private int checkpoint() throws IOException {
        Path file = folder.resolve(CHECKPOINT);
        String text = Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        Matcher ours = Pattern.compile(Pattern.quote(job) + " (\\d{1,9})").matcher(text);
        return ours.matches() ? Integer.parseInt(ours.group(1)) : 0;
    }
}
