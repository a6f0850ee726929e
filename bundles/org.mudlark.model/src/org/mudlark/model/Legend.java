package org.mudlark.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The names of the codes in a class or text curve.
 *
 * @param text true when the names are the data and the codes only stand for them, as in a column of words; false when
 *     the codes are the user's own and the names explain them
 */
public record Legend(SortedMap<Double, String> names, boolean text) {
    public Legend {
        names = Collections.unmodifiableSortedMap(new TreeMap<>(names));
    }

    /** For a column of words: code i stands for the word at position i. */
    public static Legend ofText(List<String> words) {
        SortedMap<Double, String> names = new TreeMap<>();
        for (int code = 0; code < words.size(); code++) {
            names.put((double) code, words.get(code));
        }
        return new Legend(names, true);
    }

    /** For the user's own codes. */
    public static Legend ofCodes(Map<Double, String> names) {
        return new Legend(new TreeMap<>(names), false);
    }

    public Optional<String> nameOf(double code) {
        return Optional.ofNullable(names.get(code));
    }
}
