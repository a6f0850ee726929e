package org.mudlark.plot;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mudlark.plot.internal.canvas.Box;

/** A log reduced to what can be seen: at most two points for each row of pixels, in unbroken runs. */
final class VisibleCurve {

    /** What stands for the samples that share a row of pixels. */
    enum Keep {
        /** The leftmost and the rightmost, in their order, so that no spike is lost. */
        EXTREMES,
        LEFTMOST,
        RIGHTMOST,
        MEAN
    }

    /** Half the length of the mark for a sample that stands alone. */
    static final float DASH = 3;

    private final VisibleRows rows;
    private final Ruler across;
    private final double left;
    private final double right;
    private final Keep keep;
    private final List<Integer> runEnds = new ArrayList<>();
    private float[] x = new float[256];
    private float[] y = new float[256];
    private int size;
    private int samples;
    private boolean overLeft;
    private boolean overRight;

    /** Values beyond the scale lie this margin inside the edge of the track, or outside it if that is negative. */
    VisibleCurve(VisibleRows rows, double[] values, Ruler across, double margin, Keep keep) {
        this.rows = rows;
        this.across = across;
        this.keep = keep;
        left = across.start() + margin;
        right = across.end() - margin;
        double floor = across.logarithmic() ? 0 : Double.NEGATIVE_INFINITY;
        for (int group = 0; group < rows.groups(); group++) {
            int first = rows.first(group);
            int end = Double.isNaN(rows.y(first)) ? first : rows.end(group);
            for (int row = first; row < end; row++) {
                if (!(values[row] > floor && values[row] < Double.POSITIVE_INFINITY)) {
                    addRow(values, first, row);
                    endRun();
                    first = row + 1;
                }
            }
            addRow(values, first, end);
            if (rows.endsRun(group)) {
                endRun();
            }
        }
    }

    /** Whether the curve runs off its scale, on the left or else on the right. */
    boolean overflows(boolean left) {
        return left ? overLeft : overRight;
    }

    /** Whether many samples were merged, so that the line is more a band than a curve. */
    boolean dense() {
        return samples > size;
    }

    /** The curve. A sample that stands alone is a short dash. */
    Path2D line() {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, size + 2);
        int start = 0;
        for (int end : runEnds) {
            float dash = end - start == 1 ? DASH : 0;
            path.moveTo(x[start] - dash, y[start]);
            for (int i = Math.min(start + 1, end - 1); i < end; i++) {
                path.lineTo(x[i] + dash, y[i]);
            }
            start = end;
        }
        return path;
    }

    /** The area between the curve and a vertical edge. */
    Path2D areaTo(double edge) {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, size + 2);
        int start = 0;
        for (int end : runEnds) {
            path.moveTo(edge, y[start]);
            for (int i = start; i < end; i++) {
                path.lineTo(x[i], y[i]);
            }
            path.lineTo(edge, y[end - 1]);
            path.closePath();
            start = end;
        }
        return path;
    }

    /** The area between this curve and another that has the same depths and the same gaps. */
    Path2D areaTo(VisibleCurve other) {
        Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, 2 * size + 2);
        int start = 0;
        for (int end : runEnds) {
            float half = end - start == 1 ? 0.75f : 0;
            path.moveTo(other.x[start], y[start] - half);
            path.lineTo(x[start], y[start] - half);
            for (int i = start; i < end; i++) {
                path.lineTo(x[i], y[i] + half);
            }
            for (int i = end - 1; i >= start; i--) {
                path.lineTo(other.x[i], y[i] + half);
            }
            path.closePath();
            start = end;
        }
        return path;
    }

    /** The curve's position at each of so many even steps down a box, held level beyond its ends. */
    double[] profile(Box box, int rows) {
        double[] profile = new double[rows];
        Arrays.fill(profile, size == 0 ? box.left() : x[0]);
        for (int i = 1; i < size; i++) {
            double from = (y[i - 1] - box.top()) / box.height() * rows;
            double to = (y[i] - box.top()) / box.height() * rows;
            for (int row = (int) Math.max(0, Math.min(from, to));
                    row <= Math.min(rows - 1, Math.max(from, to));
                    row++) {
                profile[row] = x[i - 1]
                        + (x[i] - x[i - 1])
                                * (to == from ? 1 : Math.max(0, Math.min(1, (row + 0.5 - from) / (to - from))));
            }
        }
        return profile;
    }

    private void endRun() {
        if (size > (runEnds.isEmpty() ? 0 : runEnds.get(runEnds.size() - 1))) {
            runEnds.add(size);
        }
    }

    /** Only the extremes are placed on the scale, since that is what takes the time. */
    private void addRow(double[] values, int first, int end) {
        if (first == end) {
            return;
        }
        int least = first;
        int greatest = first;
        for (int row = first + 1; row < end; row++) {
            least = values[row] < values[least] ? row : least;
            greatest = values[row] > values[greatest] ? row : greatest;
        }
        samples += end - first;
        double earlier = placed(values[Math.min(least, greatest)]);
        double later = placed(values[Math.max(least, greatest)]);
        double middle = (rows.y(first) + rows.y(end - 1)) / 2;
        switch (keep) {
            case LEFTMOST -> add(Math.min(earlier, later), middle);
            case RIGHTMOST -> add(Math.max(earlier, later), middle);
            case MEAN -> add(mean(values, first, end), middle);
            case EXTREMES -> {
                add(earlier, rows.y(Math.min(least, greatest)));
                if (earlier != later) {
                    add(later, rows.y(Math.max(least, greatest)));
                }
            }
        }
    }

    private double mean(double[] values, int first, int end) {
        double sum = 0;
        for (int row = first; row < end; row++) {
            sum += placed(values[row]);
        }
        return sum / (end - first);
    }

    private double placed(double value) {
        double position = across.position(value);
        overLeft |= position < across.start() - 1;
        overRight |= position > across.end() + 1;
        return position < left ? left : position > right ? right : position;
    }

    private void add(double across, double down) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = (float) across;
        y[size++] = (float) down;
    }
}
