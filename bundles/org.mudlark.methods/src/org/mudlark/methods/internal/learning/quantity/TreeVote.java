package org.mudlark.methods.internal.learning.quantity;

import java.util.List;
import org.mudlark.methods.internal.learning.BoostedTrees;
import org.mudlark.methods.internal.learning.LinearFit;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.network.Monitor;

/**
 * A linear trend, and boosted trees on what it leaves, that take their inputs by name. Beyond the training values the trees
 * level off and the trend goes on.
 *
 * @param share their part in the answer, from 0 to 1
 */
public record TreeVote(List<NetworkInput> inputs, LinearFit trend, BoostedTrees trees, double share) {
    private static final int MOST_ROWS_FOR_TREND = 5000;
    private static final double RIDGE = 0.01;

    public TreeVote {
        inputs = List.copyOf(inputs);
        int width = NetworkInput.width(inputs);
        if (!trees.fits(width)
                || trend.weights().length != width
                || trend.scales().size() != width) {
            throw new IllegalArgumentException("The trees do not fit their inputs");
        }
    }

    /** The slope is the part of the regression's weights that the trend takes, from 0 to 1. */
    static TreeVote fit(
            List<NetworkInput> inputs, Dataset data, double slope, double share, long seed, Monitor monitor) {
        Dataset some = data.select(Rowwise.atMost(data.size(), MOST_ROWS_FOR_TREND));
        LinearFit whole = LinearFit.of(some.columns(), some.target(), RIDGE * some.size());
        LinearFit trend =
                new LinearFit(whole.scales(), Rowwise.map(whole.weights(), weight -> slope * weight), whole.mean());
        double[] along = trend.predict(data.columns(), data.size());
        double[] left = Rowwise.values(data.size(), row -> data.target()[row] - along[row]);
        return new TreeVote(inputs, trend, BoostedTrees.fit(data.columns(), left, seed, monitor), share);
    }

    Prediction predict(Columns columns) {
        double[][] matrix = NetworkInput.matrix(inputs, columns);
        double[] along = trend.predict(matrix, columns.rows());
        double[] left = trees.predict(matrix);
        return new Prediction(Rowwise.values(left.length, row -> along[row] + left[row]), new double[left.length]);
    }
}
