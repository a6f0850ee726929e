package org.mudlark.methods.internal.seismic.attributes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One input of the networks: an attribute, {@code lag} samples below the one that is predicted. */
public record LaggedAttribute(String attribute, int lag) {

    /** An attribute's inputs for a window of samples either side. Positions, and what comes from wells, need only one. */
    public static List<LaggedAttribute> window(String attribute, int neighbours) {
        int reach = new LaggedAttribute(attribute, 0).isWaveform() ? neighbours : 0;
        return IntStream.rangeClosed(-reach, reach)
                .mapToObj(lag -> new LaggedAttribute(attribute, lag))
                .toList();
    }

    public boolean isInverted() {
        return WellAttribute.withId(attribute).filter(WellAttribute::isInverted).isPresent();
    }

    /** Whether it is computed from the trace's amplitudes. */
    public boolean isWaveform() {
        return WellAttribute.withId(attribute).isEmpty()
                && Stream.of(StandardAttribute.values())
                        .noneMatch(known -> known.isPosition() && known.id().equals(attribute));
    }
}
