package org.mudlark.ui.internal.tie;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.internal.surveys.WellTies.Pin;
import org.mudlark.core.method.Arguments;

/** The pins of a tie as the user moves them, from the top down. */
record HandTie(List<Pin> pins, double phase) {

    static HandTie of(WellTies.Tied tied) {
        return new HandTie(tied.pins(), Math.rint(tied.phaseDegrees()));
    }

    /** Every pin so many ms later. */
    HandTie later(double by) {
        return new HandTie(
                pins.stream().map(pin -> moved(pin, pin.timeMs() + by)).toList(), phase);
    }

    HandTie moving(Pin held, double time) {
        return new HandTie(
                pins.stream()
                        .map(pin -> pin.equals(held) ? moved(pin, time) : pin)
                        .toList(),
                phase);
    }

    HandTie with(Pin added) {
        return new HandTie(
                Stream.concat(pins.stream(), Stream.of(added))
                        .sorted(Comparator.comparingDouble(Pin::depth))
                        .toList(),
                phase);
    }

    HandTie without(Pin removed) {
        return new HandTie(pins.stream().filter(pin -> !pin.equals(removed)).toList(), phase);
    }

    /** The nearest time to which a pin may go, if no interval is to change by more than a fraction. */
    double allowed(Pin held, double time, double stretch) {
        double start = held.timeMs() - held.shiftMs();
        double shift = time - start;
        for (Pin other : without(held).pins) {
            double room = stretch * Math.abs(other.timeMs() - other.shiftMs() - start);
            shift = Math.max(other.shiftMs() - room, Math.min(other.shiftMs() + room, shift));
        }
        return start + shift;
    }

    /** The arguments of {@code tie} that make this one. */
    Arguments addedTo(Arguments others) {
        return others.with(WellTies.SHIFT.name(), List.of())
                .with(WellTies.PHASE, others.find(WellTies.PHASE).orElse(phase))
                .with(
                        WellTies.PINS.name(),
                        pins.stream()
                                .map(pin -> Words.number(pin.depth(), 8) + "=" + Words.number(pin.timeMs(), 6))
                                .toList());
    }

    private static Pin moved(Pin pin, double time) {
        return new Pin(pin.depth(), time, pin.shiftMs() + time - pin.timeMs());
    }
}
