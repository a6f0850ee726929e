package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A tinted polygon, such as a decision region or the outline of a survey. */
public record Region(String name, double[] x, double[] y, Colour colour) implements Layer {

    private static final int CIRCLE_CORNERS = 96;

    public Region {
        Lists.requireSameLength(name, x.length, y.length);
    }

    public static Region of(String name, double[] x, double[] y) {
        return new Region(name, x, y, Colour.GREY);
    }

    /** The nameless region, in the mark's colour, that is within reach of it and nearer to it than to any rival. */
    public static Region nearest(Mark mark, List<Mark> rivals, double reach) {
        List<double[]> corners = IntStream.range(0, CIRCLE_CORNERS)
                .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_CORNERS)
                .mapToObj(
                        angle -> new double[] {mark.x() + reach * Math.cos(angle), mark.y() + reach * Math.sin(angle)})
                .toList();
        for (Mark rival : rivals) {
            corners = cut(corners, mark, rival);
        }
        return new Region(
                "",
                corners.stream().mapToDouble(corner -> corner[0]).toArray(),
                corners.stream().mapToDouble(corner -> corner[1]).toArray(),
                mark.colour());
    }

    public Region in(Colour newColour) {
        return new Region(name, x, y, newColour);
    }

    /** Keeps the mark's side of the bisector between it and its rival (Sutherland and Hodgman's clipping). */
    private static List<double[]> cut(List<double[]> corners, Mark mark, Mark rival) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            double[] from = corners.get(i);
            double[] to = corners.get((i + 1) % corners.size());
            double before = squaredDistance(from, rival) - squaredDistance(from, mark);
            double after = squaredDistance(to, rival) - squaredDistance(to, mark);
            if (before >= 0) {
                kept.add(from);
            }
            if (before >= 0 != after >= 0) {
                double share = before / (before - after);
                kept.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
        }
        return kept;
    }

    private static double squaredDistance(double[] point, Mark mark) {
        return Math.pow(point[0] - mark.x(), 2) + Math.pow(point[1] - mark.y(), 2);
    }
}
