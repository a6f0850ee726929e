package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.List;

/** What the descriptions share in checking and growing their components. */
final class Lists {

    private Lists() {}

    static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    static void requireSameLength(String name, int length, int... others) {
        for (int other : others) {
            if (other != length) {
                throw new IllegalArgumentException(
                        "The arrays of '" + name + "' differ in length: " + length + " and " + other);
            }
        }
    }
}
