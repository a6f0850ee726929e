package org.mudlark.core.seismic;

import java.util.Optional;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.method.Arguments;

/**
 * What a reader is told rather than left to find out.
 *
 * @param inlineByte where the inline number starts in a trace header, from 1; or 0 to find it
 * @param geometry that of an earlier opening of the same file, which spares a pass over every header
 */
public record VolumeOptions(int inlineByte, int crosslineByte, Optional<Geometry> geometry) {

    /** Leaves everything to the reader. */
    public static final VolumeOptions AUTOMATIC = new VolumeOptions(0, 0);

    public VolumeOptions(int inlineByte, int crosslineByte) {
        this(inlineByte, crosslineByte, Optional.empty());
    }

    /** The header bytes that the user gave. */
    public static VolumeOptions of(ReadOptions options) {
        Arguments given = options.arguments();
        return new VolumeOptions(
                given.find(ReadOptions.INLINE_BYTE).orElse(0),
                given.find(ReadOptions.CROSSLINE_BYTE).orElse(0));
    }

    public VolumeOptions knowing(Geometry known) {
        return new VolumeOptions(inlineByte, crosslineByte, Optional.of(known));
    }
}
