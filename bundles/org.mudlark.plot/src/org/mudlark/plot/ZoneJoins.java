package org.mudlark.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mudlark.core.figure.LogClasses.Bed;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.Polyline;

/** Shades the zones of a correlation, rules their tops, and joins both from well to well. */
final class ZoneJoins {
    private static final double LABEL = 15;

    /** A zone is named again this far to the right. */
    private static final double REPEAT = 750;

    private final Brush brush;
    private final List<WellColumn> wells;
    private final List<Box> boxes;
    private final Ruler depth;

    ZoneJoins(Brush brush, List<WellColumn> wells, List<Box> boxes, Ruler depth) {
        this.brush = brush;
        this.wells = wells;
        this.boxes = boxes;
        this.depth = depth;
    }

    /**
     * For each zone of one well, its place among those of the next, or -1: the most namesakes that can be joined without
     * crossing, since a unit may come back further down.
     */
    static int[] partners(List<Bed> left, List<Bed> right) {
        int[][] most = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                most[i][j] = same(left.get(i), right.get(j))
                        ? most[i + 1][j + 1] + 1
                        : Math.max(most[i + 1][j], most[i][j + 1]);
            }
        }
        int[] partners = new int[left.size()];
        Arrays.fill(partners, -1);
        for (int i = 0, j = 0; i < left.size() && j < right.size(); ) {
            if (same(left.get(i), right.get(j))) {
                partners[i++] = j++;
            } else if (most[i + 1][j] >= most[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        return partners;
    }

    /** Goes under the tracks. */
    void shade() {
        for (int i = 0; i < wells.size(); i++) {
            for (Bed zone : wells.get(i).zones()) {
                TrackPainter.boxes(List.of(zone.span()), boxes.get(i), depth)
                        .forEach(box -> brush.fill(box, tint(zone, 0.13)));
            }
        }
        brush.apart(IntStream.range(1, wells.size()).boxed().toList(), (own, i) -> {
            Box gap = boxes.get(i).withX(boxes.get(i - 1).right(), boxes.get(i).left());
            ZoneJoins joins = new ZoneJoins(own, wells, boxes, depth);
            own.canvas()
                    .clipped(
                            gap.shape(),
                            () -> joins.join(
                                    gap, wells.get(i - 1).zones(), wells.get(i).zones()));
        });
    }

    /** Goes over the tracks. */
    void rule() {
        for (int i = 0; i < wells.size(); i++) {
            Box box = boxes.get(i);
            wells.get(i).zones().stream()
                    .mapToDouble(zone -> depth.position(zone.span().top()))
                    .filter(y -> y >= box.top() && y <= box.bottom())
                    .forEach(y -> brush.across(y, box.left(), box.right(), line()));
        }
    }

    /** Names each zone under its top, in the first well in which it is thick enough. */
    void name(Box body) {
        Map<String, Double> namedAt = new HashMap<>();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int i = 0; i < wells.size(); i++) {
            for (Bed zone : wells.get(i).zones()) {
                String name = zone.category().name();
                for (Box box : TrackPainter.boxes(List.of(zone.span()), boxes.get(i), depth)) {
                    if (box.height() < LABEL || box.right() - namedAt.getOrDefault(name, -REPEAT) < REPEAT) {
                        continue;
                    }
                    double width = Lettering.SMALL.width(name);
                    double left = Math.max(body.left() + 4, Math.min(body.right() - 4, box.right() + 12) - width);
                    TextRun text = TextRun.at(name, Lettering.SMALL, left, box.top() + 9, TextRun.START)
                            .within(body.width() - 8);
                    Rectangle2D room = text.outline(2.5).getBounds2D();
                    if (taken.stream().noneMatch(room::intersects)) {
                        brush.label(text, brush.colour(zone.category().colour()));
                        taken.add(room);
                        namedAt.put(name, box.right());
                    }
                }
            }
        }
    }

    private void join(Box gap, List<Bed> left, List<Bed> right) {
        int[] partners = partners(left, right);
        int lastLeft = -1;
        for (int i = 0; i < left.size(); i++) {
            if (partners[i] < 0) {
                continue;
            }
            Bed zone = left.get(i);
            Span other = right.get(partners[i]).span();
            fill(gap, zone.span(), other, zone);
            if (lastLeft >= 0) {
                pinchOut(gap, left.subList(lastLeft, i + 1), right.subList(partners[lastLeft], partners[i] + 1));
            }
            lastLeft = i;
        }
        for (int i = 0; i < left.size(); i++) {
            int partner = partners[i] >= 0 ? partners[i] : onlyNamesake(left.get(i), left, right);
            if (partner >= 0) {
                rule(gap, left.get(i).span().top(), right.get(partner).span().top());
            }
        }
    }

    /** Between two joined zones that touch in one well, those of the other thin to nothing. Elsewhere nothing is known. */
    private void pinchOut(Box gap, List<Bed> left, List<Bed> right) {
        if (left.size() == 2 && touch(left)) {
            double at = left.get(1).span().top();
            right.subList(1, right.size() - 1).forEach(zone -> fill(gap, new Span(at, at), zone.span(), zone));
        } else if (right.size() == 2 && touch(right)) {
            double at = right.get(1).span().top();
            left.subList(1, left.size() - 1).forEach(zone -> fill(gap, zone.span(), new Span(at, at), zone));
        }
    }

    private static boolean touch(List<Bed> pair) {
        return pair.get(0).span().bottom() == pair.get(1).span().top();
    }

    /** Tops that two wells have in another order are joined all the same, so that the crossing shows. */
    private static int onlyNamesake(Bed zone, List<Bed> own, List<Bed> others) {
        int[] found = IntStream.range(0, others.size())
                .filter(i -> same(zone, others.get(i)))
                .toArray();
        return found.length == 1
                        && own.stream().filter(each -> same(zone, each)).count() == 1
                ? found[0]
                : -1;
    }

    private void fill(Box gap, Span left, Span right, Bed zone) {
        if (Math.max(left.bottom(), right.bottom()) > depth.min() && Math.min(left.top(), right.top()) < depth.max()) {
            Shape band = Polyline.polygon(
                    new double[] {gap.left(), gap.right(), gap.right(), gap.left()},
                    depth.positions(new double[] {left.top(), right.top(), right.bottom(), left.bottom()}));
            brush.canvas().fillRows(band, tint(zone, 0.38));
        }
    }

    private void rule(Box gap, double left, double right) {
        if (Math.max(left, right) >= depth.min() && Math.min(left, right) <= depth.max()) {
            brush.canvas()
                    .stroke(
                            new Line2D.Double(gap.left(), depth.position(left), gap.right(), depth.position(right)),
                            line(),
                            Brush.solid(1));
        }
    }

    private Color line() {
        return Palette.mix(brush.palette().ink(), brush.palette().paper(), 0.25);
    }

    private Color tint(Bed zone, double strength) {
        return Palette.mix(brush.palette().paper(), brush.colour(zone.category().colour()), strength);
    }

    private static boolean same(Bed one, Bed other) {
        return one.category().name().equals(other.category().name());
    }
}
