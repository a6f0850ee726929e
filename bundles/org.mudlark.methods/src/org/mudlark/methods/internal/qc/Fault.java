package org.mudlark.methods.internal.qc;

/** What can be wrong with a row of a log. */
public enum Fault {
    BAD_HOLE("Bad hole"),
    SPIKE("Spike"),
    FLAT("Flat"),
    GAP("Gap"),
    OUT_OF_RANGE("Out of range");

    private final String label;

    Fault(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Its part of a flag curve, which holds the sum for a row's faults: 1, 2, 4, 8 or 16. */
    public int code() {
        return 1 << ordinal();
    }
}
