package org.mudlark.plot;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.Hatching;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.SwatchKey;

/** Lays out a log plot: depths on the left, then the tracks, the names of tops on the right, and a key to rocks below. */
final class LogPainter implements DepthLayout {

    private static final double TRACK = 165;
    private static final double DEPTHS = 52;
    private static final double MOST_FOR_TOPS = 150;
    private static final double MOST_FOR_HEADERS = 300;

    private final LogPlot plot;
    private final SwatchKey legend = new SwatchKey();

    LogPainter(LogPlot plot) {
        this.plot = plot;
        Map<Category, String> columns = new LinkedHashMap<>();
        for (Track track : plot.tracks()) {
            for (LogClasses classes : TrackScales.items(track, LogClasses.class)) {
                classes.beds().stream()
                        .filter(bed -> !(bed.span().bottom() < plot.range().top()
                                || bed.span().top() > plot.range().bottom()))
                        .forEach(bed -> columns.putIfAbsent(
                                bed.category(), track.title().isBlank() ? classes.name() : track.title()));
            }
        }
        columns.forEach((category, column) -> {
            // Classes of different columns may look alike or share a name, and then the key says which column it means.
            boolean ambiguous = columns.keySet().stream()
                    .filter(other -> !columns.get(other).equals(column))
                    .anyMatch(other -> other.name().equals(category.name())
                            || other.colour() == category.colour() && other.hatch() == category.hatch());
            legend.add(
                    ambiguous ? category.name() + " (" + column + ")" : category.name(),
                    (brush, box) -> Hatching.swatch(brush, category, box));
        });
    }

    @Override
    public Span range(Viewport viewport) {
        if (viewport.minY() < viewport.maxY()) {
            return new Span(viewport.minY(), viewport.maxY());
        }
        ValueRange extent = new ValueRange(false);
        for (TrackItem item :
                plot.tracks().stream().flatMap(track -> track.items().stream()).toList()) {
            if (item instanceof LogCurve curve) {
                addKnown(extent, curve.depth(), curve.values());
            } else if (item instanceof LogBand band) {
                addKnown(extent, band.depth(), band.lower());
            } else if (item instanceof LogSamples samples) {
                extent.add(samples.depth());
            } else if (item instanceof LogClasses classes) {
                classes.beds()
                        .forEach(bed -> extent.add(bed.span().top(), bed.span().bottom()));
            }
        }
        ValueRange.Ends ends = extent.ends(
                Double.isNaN(viewport.minY()) ? plot.range().top() : viewport.minY(),
                Double.isNaN(viewport.maxY()) ? plot.range().bottom() : viewport.maxY(),
                0);
        return new Span(ends.min(), ends.max());
    }

    @Override
    public double heightFor(double trackLength, double width) {
        return 2 * FigurePainter.MARGIN
                + titleHeight()
                + headerHeight()
                + trackLength
                + legendHeight(width - 2 * FigurePainter.MARGIN);
    }

    @Override
    public Box naturalSize() {
        double tracks =
                Math.max(2, plot.tracks().stream().mapToDouble(Track::width).sum());
        return new Box(
                0,
                0,
                Math.ceil(2 * FigurePainter.MARGIN
                        + DEPTHS
                        + tracks * (tracks > 6.5 ? 0.85 * TRACK : TRACK)
                        + topsWidth()),
                1000);
    }

    @Override
    public List<Pane> paint(Brush brush, Box box, Viewport viewport) {
        brush.write(TextRun.at(plot.title(), Lettering.TITLE, box.left(), box.top() + 11, TextRun.START)
                .within(box.width()));
        Box body = body(box);
        Span range = range(viewport);
        Ruler depth = new Ruler(range.top(), range.bottom(), body.top(), body.bottom(), false);
        Ticks ticks = Ticks.of(depth, 62);
        Box headers = body.withY(box.top() + titleHeight(), body.top());
        brush.fill(headers, Palette.mix(brush.palette().paper(), brush.palette().grid(), 0.3));
        double total = plot.tracks().stream().mapToDouble(Track::width).sum();
        double before = 0;
        List<Pane> panes = new ArrayList<>();
        for (Track track : plot.tracks()) {
            double left = Math.round(body.left() + body.width() * before / total);
            before += track.width();
            Box column = body.withX(left, Math.max(left + 1, Math.round(body.left() + body.width() * before / total)));
            TrackScales scales = new TrackScales(track, column);
            new TrackHeader(brush, track, scales, column.withY(headers.top(), headers.bottom())).paint();
            new TrackPainter(brush, track, scales, column, depth).paint(ticks);
            panes.add(new Pane(panes.size(), scales.first(), depth));
        }
        panes.forEach(pane -> brush.down(
                pane.x().start(), headers.top(), body.bottom(), brush.palette().frame()));
        brush.frame(headers);
        brush.frame(body);
        paintHighlights(brush, body, depth);
        paintDepths(brush, body, depth, ticks);
        paintTops(brush, body, box.right(), depth);
        legend.paint(brush, new Box(body.left(), body.bottom() + 10, box.right(), box.bottom()));
        return panes;
    }

    private static void addKnown(ValueRange extent, double[] depth, double[] values) {
        int first = 0;
        int last = values.length - 1;
        while (first <= last && Double.isNaN(values[first])) {
            first++;
        }
        while (last > first && Double.isNaN(values[last])) {
            last--;
        }
        extent.add(Arrays.copyOfRange(depth, first, last + 1));
    }

    private double titleHeight() {
        return plot.title().isBlank() ? 0 : 30;
    }

    private double headerHeight() {
        return Math.min(
                MOST_FOR_HEADERS,
                Math.max(
                        38,
                        plot.tracks().stream()
                                .mapToDouble(TrackHeader::height)
                                .max()
                                .orElse(0)));
    }

    private double legendHeight(double width) {
        double height = legend.height(width - DEPTHS);
        return height > 0 ? height + 8 : 0;
    }

    private Box body(Box box) {
        return box.inset(
                DEPTHS,
                titleHeight() + headerHeight(),
                Math.ceil(Math.min(topsWidth(), 0.2 * box.width())),
                legendHeight(box.width()));
    }

    private double topsWidth() {
        return plot.tops().isEmpty()
                ? 0
                : Math.min(
                        MOST_FOR_TOPS,
                        18
                                + Lettering.SMALL.widest(plot.tops().stream()
                                        .map(LogPlot.Marker::name)
                                        .toList()));
    }

    private void paintHighlights(Brush brush, Box body, Ruler depth) {
        List<Box> lit = TrackPainter.boxes(plot.highlights(), body, depth).stream()
                .map(box -> box.withY(box.top(), Math.max(box.bottom(), box.top() + 1)))
                .toList();
        if (!lit.isEmpty()) {
            Color colour = brush.colour(Colour.ORANGE);
            TrackPainter.paintSpans(brush, lit, Palette.faint(colour, 0.3));
            TrackPainter.paintSpans(
                    brush,
                    lit.stream()
                            .map(box -> box.withX(body.left() - 5, body.left()))
                            .toList(),
                    colour);
        }
    }

    private void paintDepths(Brush brush, Box body, Ruler depth, Ticks ticks) {
        Palette palette = brush.palette();
        double x = body.left() - 8;
        String quantity = List.of("s", "ms").contains(plot.depthUnit().toLowerCase(Locale.ROOT))
                ? "Time"
                : plot.depthUnit().equals("rows") ? "Order" : plot.depthName().isEmpty() ? "Depth" : plot.depthName();
        brush.write(TextRun.at(quantity, Lettering.STRONG, x, body.top() - 30, TextRun.END));
        brush.write(
                TextRun.at(plot.depthUnit(), Lettering.SMALL, x, body.top() - 15, TextRun.END)
                        .within(DEPTHS - 8),
                palette.muted());
        for (int i = 0; i < ticks.major().length; i++) {
            double y = depth.position(ticks.major()[i]);
            brush.across(y, body.left() - 4, body.left(), palette.frame());
            brush.write(TextRun.at(ticks.labels().get(i), Lettering.PLAIN, x, y, TextRun.END)
                    .within(DEPTHS - 2));
        }
    }

    /** Moves sorted positions apart, keeping each crowd centred on where it was, and none above the top. */
    private static void spread(double[] y, double pitch, double top) {
        double[] wanted = y.clone();
        for (int last = 0; last < y.length; last++) {
            double sum = 0;
            for (int first = last; first >= 0; first--) {
                sum += wanted[first];
                int count = last - first + 1;
                double start = Math.max(top, sum / count - pitch * (count - 1) / 2);
                if (first == 0 || start >= y[first - 1] + pitch) {
                    for (int i = first; i <= last; i++) {
                        y[i] = start + pitch * (i - first);
                    }
                    break;
                }
            }
        }
    }

    /** Rules each top across the tracks. Names that would collide are moved apart, and joined to their lines by leaders. */
    private void paintTops(Brush brush, Box body, double right, Ruler depth) {
        double pitch = 13;
        List<LogPlot.Marker> shown = plot.tops().stream()
                .filter(top -> top.depth() >= depth.min() && top.depth() <= depth.max())
                .sorted(Comparator.comparingDouble(LogPlot.Marker::depth))
                .toList();
        shown.forEach(top -> brush.across(
                depth.position(top.depth()),
                body.left(),
                body.right(),
                Palette.faint(brush.palette().ink(), 0.4)));
        int every = (int) Math.ceil(shown.size() * pitch / body.height());
        List<LogPlot.Marker> named = IntStream.range(0, shown.size())
                .filter(i -> i % every == 0)
                .mapToObj(shown::get)
                .toList();
        double[] y =
                named.stream().mapToDouble(top -> depth.position(top.depth())).toArray();
        spread(y, pitch, body.top());
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] = Math.min(y[i], i == y.length - 1 ? body.bottom() : y[i + 1] - pitch);
            brush.canvas()
                    .stroke(
                            new Line2D.Double(
                                    body.right(), depth.position(named.get(i).depth()), body.right() + 12, y[i]),
                            brush.palette().frame(),
                            Brush.solid(0.8));
            brush.write(TextRun.at(named.get(i).name(), Lettering.SMALL, body.right() + 15, y[i], TextRun.START)
                    .within(right - body.right() - 12));
        }
    }
}
