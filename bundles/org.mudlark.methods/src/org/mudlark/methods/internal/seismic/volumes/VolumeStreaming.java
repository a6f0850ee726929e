package org.mudlark.methods.internal.seismic.volumes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.mudlark.core.Progress;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.methods.internal.seismic.horizons.PlacedHorizon;
import org.mudlark.numerics.internal.Rowwise;

/**
 * Runs a {@link VolumeJob} on this machine. Workers take tiles in order and write them in place, while the calling thread
 * reports progress and secures what is done, so that computing never waits for the disk.
 */
public final class VolumeStreaming {

    private static final long POLL_MILLISECONDS = 100;
    private static final long CHECKPOINT_NANOSECONDS = 2_000_000_000L;

    /** A generous share of the heap for a worker, which bounds their number on a machine with many cores. */
    private static final long BYTES_PER_WORKER = 16 << 20;

    /** The finished volumes, and how many of their traces came from an earlier run. */
    public record Outcome(List<Path> files, long resumedTraces) {}

    private final VolumeJob job;
    private final List<TraceRange> tiles;

    /** How many traces come before each tile, and after the last. */
    private final long[] tracesBefore;

    private final List<VolumeJob.OutputFile> outputs;
    private final BitSet written = new BitSet();
    private final AtomicInteger next = new AtomicInteger();
    private volatile boolean stopping;

    public VolumeStreaming(VolumeJob job, List<TraceRange> tiles) {
        this.job = job;
        this.tiles = tiles;
        outputs = job.files();
        tracesBefore = new long[tiles.size() + 1];
        for (int i = 0; i < tiles.size(); i++) {
            tracesBefore[i + 1] = tracesBefore[i] + tiles.get(i).count();
        }
    }

    /** @param input words that change whenever the input volume, or the way in which it is read, does */
    public Outcome into(Path folder, String input, int threads, Progress progress) throws IOException {
        try (UnfinishedVolumes files = new UnfinishedVolumes(folder, outputs, fingerprint(input))) {
            int resumed = files.open(tracesBefore);
            next.set(resumed);
            written.set(0, resumed);
            int workers =
                    (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BYTES_PER_WORKER));
            ExecutorService pool = Executors.newFixedThreadPool(workers);
            List<CompletableFuture<Void>> running =
                    Rowwise.list(workers, i -> CompletableFuture.runAsync(() -> work(files), pool));
            pool.shutdown();
            CompletableFuture<Void> all = CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new));
            try {
                watch(all, files, resumed, progress);
            } finally {
                stopping = true;
                all.exceptionally(failure -> null).join();
            }
            if (done() < tiles.size()) {
                files.secure(done());
                throw new CancellationException();
            }
            return new Outcome(files.finish(), tracesBefore[resumed]);
        }
    }

    private void work(UnfinishedVolumes files) {
        try {
            VolumeJob.Worker worker = job.worker();
            for (int tile = next.getAndIncrement(); tile < tiles.size() && !stopping; tile = next.getAndIncrement()) {
                List<ByteBuffer> bytes = worker.predict(tiles.get(tile));
                for (int i = 0; i < outputs.size(); i++) {
                    files.write(i, outputs.get(i).size(tracesBefore[tile]), bytes.get(i));
                }
                synchronized (written) {
                    written.set(tile);
                }
            }
        } catch (IOException e) {
            stopping = true;
            throw new UncheckedIOException(e);
        } catch (RuntimeException | Error e) {
            stopping = true;
            throw e;
        }
    }

    /** Returns when the workers end or the user cancels. Progress is of what this run has to do, so that time left is right. */
    private void watch(CompletableFuture<Void> all, UnfinishedVolumes files, int resumed, Progress progress)
            throws IOException {
        long secured = System.nanoTime();
        while (!progress.isCancelled() && !ended(all)) {
            progress.done((double) (done() - resumed) / Math.max(1, tiles.size() - resumed));
            if (System.nanoTime() - secured > CHECKPOINT_NANOSECONDS) {
                files.secure(done());
                secured = System.nanoTime();
            }
        }
    }

    private static boolean ended(CompletableFuture<Void> all) throws IOException {
        try {
            all.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UncheckedIOException unchecked) {
                throw unchecked.getCause();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    /** How many tiles are written with none missing before them. */
    private int done() {
        synchronized (written) {
            return written.nextClearBit(0);
        }
    }

    private String fingerprint(String input) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        outputs.forEach(output -> bytes.writeBytes(output.header()));
        List<String> horizons = job.settings().window().stream()
                .flatMap(window -> window.horizons().stream())
                .map(PlacedHorizon::digest)
                .toList();
        bytes.writeBytes((input + job.settings() + horizons + tiles).getBytes(StandardCharsets.UTF_8));
        return UUID.nameUUIDFromBytes(bytes.toByteArray()).toString();
    }
}
