package org.mudlark.numerics.learning;

import java.util.List;
import org.mudlark.numerics.network.Network;

/** Networks that predict one quantity together, from inputs in their own units. {@link Recipe} trains them. */
public record Ensemble(Scaling scaling, List<TrainingRange> ranges, List<Network> members) {
    public Ensemble {
        ranges = List.copyOf(ranges);
        members = List.copyOf(members);
        int inputs = scaling.inputs().size();
        if (members.isEmpty()
                || ranges.size() != inputs
                || members.stream().anyMatch(m -> m.inputs() != inputs || m.outputs() != 1)) {
            throw new IllegalArgumentException("The networks of an ensemble do not fit its " + inputs + " inputs");
        }
    }

    /** Predicts every row of the columns, which are by input and then by row. */
    public Prediction predict(double[][] columns) {
        return predictor().predict(columns);
    }

    /** Buffers for predicting again and again on one thread. */
    public Predictor predictor() {
        return new Predictor(this);
    }

    /** Whether any input of a row lies outside the range that the networks learned from. */
    public boolean extrapolates(double[][] columns, int row) {
        for (int i = 0; i < columns.length; i++) {
            if (ranges.get(i).excludes(columns[i][row])) {
                return true;
            }
        }
        return false;
    }

    public Ensemble withMembers(List<Network> other) {
        return new Ensemble(scaling, ranges, other);
    }
}
