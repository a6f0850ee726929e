package org.mudlark.core.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mudlark.core.Words;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Well;

/** The codes of a class curve as indices into categories, negative for a null. */
record ClassIndices(int[] indices, List<Category> categories) {

    /** Every class of the legend gets its look, whether it occurs or not, so that wells agree on colours. */
    static ClassIndices of(double[] codes, Legend legend, Well well) {
        double[] known = DoubleStream.concat(
                        legend.names().keySet().stream().mapToDouble(code -> code), Arrays.stream(codes))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        return new ClassIndices(
                Arrays.stream(codes)
                        .mapToInt(code -> Math.max(-1, Arrays.binarySearch(known, code)))
                        .toArray(),
                Category.named(
                        Arrays.stream(known)
                                .mapToObj(code -> legend.nameOf(code).orElse(Words.number(code)))
                                .toList(),
                        well));
    }
}
