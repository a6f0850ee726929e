package org.mudlark.io.internal.text;

import java.util.function.DoubleUnaryOperator;
import org.mudlark.core.internal.Rounding;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;

/** How many digits are written. What was read from a file keeps them all. */
public final class Precision {

    /** Enough for any depth, and too few for the noise of a change of unit. */
    private static final int INDEX_DIGITS = 14;

    private Precision() {}

    /** The values of one of the set's curves as they are to be written, with NaN for anything that is not finite. */
    public static double[] toWrite(Curve curve, CurveSet set) {
        double[] values = curve.getValues().toArray();
        boolean computed = set.isDerived() && curve.getLegend() == null;
        DoubleUnaryOperator rounded =
                curve == set.getIndex() ? depth -> Rounding.toDigits(depth, INDEX_DIGITS) : Rounding::computed;
        for (int row = 0; row < values.length; row++) {
            double value = Double.isFinite(values[row]) ? values[row] : Double.NaN;
            values[row] = computed ? rounded.applyAsDouble(value) : value;
        }
        return values;
    }
}
