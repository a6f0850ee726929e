package org.mudlark.methods.internal.learning;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A reason to trust a prediction less. A {@code T_FLAG} curve holds the sum of the codes that apply, or 0. */
public enum Flag {
    OUT_OF_RANGE(1, "an input outside the training range"),
    BAD_HOLE(2, "bad hole"),
    MISSING_INPUT(4, "an input missing"),
    OTHER_ROCK(8, "a rock that the model is not for"),
    DOUBTFUL_DENSITY(16, "a doubtful density log");

    private final int code;
    private final String reason;

    Flag(int code, String reason) {
        this.code = code;
        this.reason = reason;
    }

    /** The description of a flag curve that may hold these flags. */
    public static String legend(Flag... flags) {
        return "Sum of "
                + Arrays.stream(flags)
                        .map(flag -> flag.code + " for " + flag.reason)
                        .collect(Collectors.joining(", "));
    }

    /** The code where the flag applies, and otherwise 0. */
    public int when(boolean applies) {
        return applies ? code : 0;
    }

    /** Whether a value of a flag curve holds this flag. */
    public boolean isIn(double sum) {
        return ((int) sum & code) != 0;
    }

    public String reason() {
        return reason;
    }
}
