package org.mudlark.core;

/** A request that makes no sense whatever the data, such as an option out of range. The message says what would. */
public class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
