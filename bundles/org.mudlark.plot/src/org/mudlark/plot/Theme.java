package org.mudlark.plot;

import org.mudlark.core.figure.Colour;
import org.mudlark.plot.internal.drawing.Palette;

/** The colour of the paper. */
public enum Theme {
    LIGHT,
    DARK;

    /**
     * A colour of figures as it is painted on this paper, as 0xRRGGBB.
     *
     * @since 0.2
     */
    public int rgbOf(Colour colour) {
        return Palette.of(this == DARK).of(colour).getRGB() & 0xFFFFFF;
    }
}
