package org.mudlark.core.figure;

import java.util.List;

/** What decides the colour of each of a set of {@link Points}. */
public sealed interface Colouring {

    /** All points have the layer's colour. */
    record Uniform() implements Colouring {}

    /** Each point is coloured by a third quantity, and is grey where that is missing. */
    record ByValue(double[] values, ColourScale scale) implements Colouring {}

    /** Each point has the colour of the category at its index, and is grey if the index is negative. */
    record ByClass(int[] classes, List<Category> categories) implements Colouring {
        public ByClass {
            categories = List.copyOf(categories);
        }
    }
}
