package org.mudlark.io.internal.text;

/** What files give as a well's number. */
public final class WellNumbers {

    private WellNumbers() {}

    /** Whether it has the eight digits that tell a UWI or an API number from a name or a permit's number. */
    public static boolean couldIdentify(String text) {
        return text.matches("(\\D*\\d){8}.*");
    }
}
