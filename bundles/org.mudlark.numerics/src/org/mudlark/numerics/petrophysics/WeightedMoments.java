package org.mudlark.numerics.petrophysics;

/** Weighted means and covariances of the columns of one set of points. Points without weight may hold NaN. */
record WeightedMoments(double[] weights) {

    double total() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] > 0 ? weights[i] * values[i] : 0;
        }
        return sum / total();
    }

    double covariance(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] > 0 ? weights[i] * (a[i] - meanA) * (b[i] - meanB) : 0;
        }
        return sum / total();
    }

    double correlation(double[] a, double[] b) {
        return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
    }

    /** The same weights, with none where the column has no value. */
    WeightedMoments where(double[] column) {
        double[] kept = new double[weights.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = Double.isNaN(column[i]) ? 0 : weights[i];
        }
        return new WeightedMoments(kept);
    }
}
