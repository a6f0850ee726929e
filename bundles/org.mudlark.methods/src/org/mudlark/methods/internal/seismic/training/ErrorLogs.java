package org.mudlark.methods.internal.seismic.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.HiddenErrors;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.ErrorSize;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The errors at hidden wells, measured less predicted, for each value of each of a model's logs. They show how errors go together down
 * a trace. Each is divided by the size expected of it, and all together have a root mean square of 1.
 */
public record ErrorLogs(List<double[]> wells) {

    /** Those of a model that did not keep them. */
    public static final ErrorLogs UNKNOWN = new ErrorLogs(List.of());

    public ErrorLogs {
        wells = List.copyOf(wells);
    }

    public static ErrorLogs of(HiddenErrors hidden) {
        ErrorSize size = hidden.calibration().size();
        Prediction predicted = hidden.rows().predicted();
        double[] measured = hidden.rows().measured();
        double[] errors = Rowwise.values(
                measured.length,
                row -> (measured[row] - predicted.mean()[row])
                        / size.at(predicted.mean()[row], predicted.spread()[row]));
        double usual = Math.sqrt(Statistics.mean(Rowwise.map(errors, error -> error * error)));
        return new ErrorLogs(IntStream.of(hidden.well())
                .distinct()
                .mapToObj(well -> Arrays.stream(Statistics.select(errors, hidden.rowsOf(well)))
                        .map(error -> Math.rint(100 * error / usual) / 100)
                        .toArray())
                .toList());
    }
}
