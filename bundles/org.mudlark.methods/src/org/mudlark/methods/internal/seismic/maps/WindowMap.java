package org.mudlark.methods.internal.seismic.maps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;

/**
 * A finished map of a window, and what its values are called.
 *
 * @param interval in percent
 */
public record WindowMap(
        MapCells cells, String target, String unit, TraceWindow window, double interval, Optional<CutOff> cutOff) {

    /** Those that it has. */
    public List<Value> values() {
        return Stream.of(Value.values())
                .filter(value -> cutOff.isPresent() || value.compareTo(Value.PROBABILITY) < 0)
                .toList();
    }

    public String unitOf(Value value) {
        return switch (value) {
            case MEAN, SD, LOWER, UPPER -> unit;
            case PROBABILITY -> "";
            default -> "ms";
        };
    }

    /** For a column of the table. It is the same whatever the settings, so that programs can find it. */
    public String heading(Value value) {
        return value.label() + (unitOf(value).isBlank() ? "" : " (" + unitOf(value) + ")");
    }

    public String title(Value value) {
        String passing = cutOff.map(CutOff::toString).orElse("");
        String level = ", " + Words.number(interval) + "%";
        return switch (value) {
            case TOP, BASE -> value.label() + " of the window";
            case MEAN -> "Mean";
            case SD -> "Standard deviation of the mean";
            case LOWER, UPPER -> value.label() + " bound of the mean" + level;
            case PROBABILITY -> "Probability that the mean is " + passing;
            case THICKNESS -> "Expected thickness " + passing;
            case THICKNESS_LOWER -> "Lower bound of the thickness" + level;
            case THICKNESS_UPPER -> "Upper bound of the thickness" + level;
        };
    }
}
