package org.mudlark.model;

/** Takes sentences about what was assumed, repaired or left out. */
@FunctionalInterface
public interface Warnings {
    /** Drops every warning. */
    Warnings IGNORED = sentence -> {};

    void add(String sentence);

    /** A warning about one well. Leave the name out of the sentence: the same one for many wells is then shown once. */
    default void add(String well, String sentence) {
        add(well + ": " + sentence);
    }
}
