package org.mudlark.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A list of doubles that grows by blocks, so that a long column is never copied while it is read. */
final class NumberList {
    private static final int BLOCK = 4096;

    private final List<double[]> full = new ArrayList<>();
    /** It starts small, since a file may have thousands of short columns. */
    private double[] last = new double[8];

    private int inLast;

    int size() {
        return full.size() * BLOCK + inLast;
    }

    void add(double value) {
        if (inLast == BLOCK) {
            full.add(last);
            last = new double[BLOCK];
            inLast = 0;
        } else if (inLast == last.length) {
            last = Arrays.copyOf(last, inLast * 2);
        }
        last[inLast++] = value;
    }

    /** NaN past the end. */
    double get(int position) {
        if (position >= size()) {
            return Double.NaN;
        }
        return (position / BLOCK < full.size() ? full.get(position / BLOCK) : last)[position % BLOCK];
    }

    /** Filled up with NaN to a length that is at least the size. */
    double[] toArray(int length) {
        double[] values = new double[length];
        for (int block = 0; block < full.size(); block++) {
            System.arraycopy(full.get(block), 0, values, block * BLOCK, BLOCK);
        }
        System.arraycopy(last, 0, values, full.size() * BLOCK, inLast);
        Arrays.fill(values, size(), length, Double.NaN);
        return values;
    }
}
