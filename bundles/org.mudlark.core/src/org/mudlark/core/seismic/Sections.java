package org.mudlark.core.seismic;

import java.util.List;
import java.util.Optional;
import org.mudlark.core.Progress;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Section;
import org.mudlark.model.project.Horizon;

/**
 * A model's predictions in one volume, computed on demand. Any thread may ask, but must not be interrupted, since that
 * closes the file: cancel through the progress. A cut that misses the survey raises a {@code BadInputException}.
 */
public interface Sections extends AutoCloseable {

    /** A sample of the volume; the time is in ms. */
    record Place(int inline, int crossline, double time) {}

    /** Every member's value at one place, with the calibrated deviation and interval, and their histogram. */
    record Members(
            Place place, double[] values, double mean, double deviation, double lower, double upper, Chart histogram) {}

    LineRange inlines();

    LineRange crosslines();

    /** The times that vertical sections show: those of the logs that the model learned from. */
    TimeAxis times();

    /** The wells that the model learned from, or without a model, those that lie in the volume. */
    List<String> wells();

    /** A cut worth showing first: through a few wells, or along the survey if it is a single line. */
    Cut overview();

    /**
     * Six panels, with the wells drawn in: the mean, its standard deviation, the relative error, the mean fading with
     * uncertainty, the seismic and the bias; without a model, the seismic alone. In a large survey some traces are skipped.
     */
    Section section(Cut cut, Progress progress);

    /** The same with two more panels, if there is a model: the bounds of an interval, which is given in percent. */
    Section section(Cut cut, double interval, Progress progress);

    /** The survey's outline and wells, and the course of a vertical cut. Its axes are crossline and inline. */
    Chart baseMap(Cut cut);

    /** The sample nearest to a point on a cut's section, which is given in the units of the section's axes. */
    Place placeAt(Cut cut, double x, double y);

    /** Empty where there is no live trace, or no model. The interval is in percent, such as 80. */
    Optional<Members> members(Place place, double interval);

    /**
     * Has later vertical sections show those of these horizons that reach the survey, in place of any others.
     *
     * @since 0.2
     */
    default void showHorizons(List<Horizon> horizons) {}

    @Override
    void close();
}
