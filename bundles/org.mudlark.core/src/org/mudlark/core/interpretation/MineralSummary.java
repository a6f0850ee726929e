package org.mudlark.core.interpretation;

import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;

/**
 * The summary of a run of {@code minerals}, whose curves include {@code M}, {@code N} and {@code MINERAL}.
 *
 * @param points the fixed points that it used
 * @param shares the answers that it gave, the commonest first
 */
public record MineralSummary(List<MineralPoint> points, List<Share> shares) {
    /** How many of the classified rows got one answer. */
    public record Share(String mineral, int rows, double share) {}

    /** The arguments that run the method with exactly these points. */
    public static Arguments withPoints(Arguments arguments, List<MineralPoint> points) {
        List<String> words = points.stream()
                .map(point -> point.mineral() + "=" + Words.number(point.m(), 6) + "," + Words.number(point.n(), 6))
                .toList();
        return arguments.with("point", words).with("only-points", "true");
    }
}
