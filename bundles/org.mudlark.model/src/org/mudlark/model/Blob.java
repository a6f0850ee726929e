package org.mudlark.model;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Immutable bytes. Those of a saved project are read on first use. */
public final class Blob {
    private final Supplier<byte[]> source;
    private volatile byte @Nullable [] loaded;

    private Blob(Supplier<byte[]> source) {
        this.source = source;
    }

    /** Takes over the array, which the caller must not change afterwards. */
    public static Blob of(byte[] bytes) {
        return new Blob(() -> bytes);
    }

    public static Blob deferred(Supplier<byte[]> source) {
        return new Blob(source);
    }

    /** A copy that the caller may change. */
    public byte[] toArray() {
        byte[] bytes = loaded;
        if (bytes == null) {
            bytes = source.get();
            loaded = bytes;
        }
        return bytes.clone();
    }
}
