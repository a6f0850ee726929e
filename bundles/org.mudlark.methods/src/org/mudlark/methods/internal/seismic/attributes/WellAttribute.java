package org.mudlark.methods.internal.seismic.attributes;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Inputs that come from the training wells, carried along the reflectors. Seismic has no low frequencies, and these
 * supply them. The impedances say what the seismic looked like at those wells, so that a network can tell what changed.
 */
public enum WellAttribute {
    LEVEL(-1),
    WELL_AVERAGE(0),
    WELL_TREND(0),
    WELL_IMPEDANCE_FINE(1),
    WELL_IMPEDANCE_MEDIUM(2),
    WELL_IMPEDANCE_COARSE(3),
    WELL_IMPEDANCE_BROAD(4),
    /** The trace through the {@link InversionFilter}. */
    INVERSION(-1),
    /** See {@link Cokriging}. Networks that have this input learn only what it misses. */
    COKRIGING(-1);

    /** Which of a {@link WellTrend.Column}'s channels it is made from. */
    final int channel;

    WellAttribute(int channel) {
        this.channel = channel;
    }

    public static Optional<WellAttribute> withId(String id) {
        return Stream.of(values())
                .filter(attribute -> attribute.id().equals(id))
                .findFirst();
    }

    /** Whether it needs a {@link Cokriging}, and so follows the trace's amplitudes. */
    public boolean isInverted() {
        return this == INVERSION || this == COKRIGING;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
