package org.mudlark.core.figure;

import java.util.List;
import java.util.stream.IntStream;

/** A column of lithology, facies or fluid, which fills its track. */
public record LogClasses(String name, List<Bed> beds) implements TrackItem {

    /** A run of one class. */
    public record Bed(Span span, Category category) {}

    public LogClasses {
        beds = List.copyOf(beds);
    }

    /** From each row's index into {@code categories}, negative for none; see {@link Category#named}. */
    public static LogClasses of(String name, double[] depth, int[] classes, List<Category> categories) {
        Lists.requireSameLength(name, depth.length, classes.length);
        return new LogClasses(
                name,
                IntStream.range(0, categories.size())
                        .boxed()
                        .flatMap(index -> Span.where(depth, row -> classes[row] == index).stream()
                                .map(span -> new Bed(span, categories.get(index))))
                        .toList());
    }
}
