package org.mudlark.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.Hatching;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.SwatchKey;

/** Lays out wells side by side: the common depths on the left, then each well's measured depths, its tracks and a gap. */
final class CorrelationPainter implements DepthLayout {

    private static final double TRACK = 95;
    private static final double DEPTHS = 48;
    private static final double MEASURED = 32;

    /** A narrower track has no room for its scale, which then stands once in the key below. */
    private static final double READABLE = 60;

    private static final double TITLE = 26;
    private static final double NAME = 20;
    private static final double LINE = 12;
    private static final int MOST_CAVEAT_LINES = 4;
    private static final double MOST_FOR_HEADERS = 300;

    private final LogPlot plot;
    private final int tracksEach;
    private final double widthEach;
    private final List<Category> rocks;

    CorrelationPainter(LogPlot plot) {
        this.plot = plot;
        tracksEach = plot.tracks().size() / plot.wells().size();
        widthEach = plot.tracks().stream().mapToDouble(Track::width).sum()
                / plot.wells().size();
        rocks = plot.tracks().stream()
                .flatMap(track -> TrackScales.items(track, LogClasses.class).stream())
                .flatMap(classes -> classes.beds().stream())
                .map(LogClasses.Bed::category)
                .distinct()
                .toList();
    }

    @Override
    public Span range(Viewport viewport) {
        ValueRange extent = new ValueRange(false);
        plot.wells().forEach(well -> extent.add(well.plotted()));
        ValueRange.Ends ends = extent.ends(
                Double.isNaN(viewport.minY()) ? plot.range().top() : viewport.minY(),
                Double.isNaN(viewport.maxY()) ? plot.range().bottom() : viewport.maxY(),
                0);
        return new Span(ends.min(), ends.max());
    }

    @Override
    public double heightFor(double trackLength, double width) {
        double inner = width - 2 * FigurePainter.MARGIN;
        return 2 * FigurePainter.MARGIN + heightAbove(inner) + trackLength + heightBelow(inner);
    }

    @Override
    public Box naturalSize() {
        double tracks = plot.tracks().stream().mapToDouble(Track::width).sum();
        double wells = tracks * TRACK + plot.wells().size() * (MEASURED + 45);
        return new Box(0, 0, Math.ceil(2 * FigurePainter.MARGIN + DEPTHS + Math.max(400, wells)), 1000);
    }

    @Override
    public List<Pane> paint(Brush brush, Box box, Viewport viewport) {
        brush.write(TextRun.at(plot.title(), Lettering.TITLE, box.left(), box.top() + 8, TextRun.START)
                .within(box.width()));
        Box body = box.inset(DEPTHS, heightAbove(box.width()), 0, heightBelow(box.width()));
        Span range = range(viewport);
        Ruler depth = new Ruler(range.top(), range.bottom(), body.top(), body.bottom(), false);
        Ticks ticks = Ticks.of(depth, 62);
        double pitch = pitch(box.width());
        List<Box> wells = IntStream.range(0, plot.wells().size())
                .mapToObj(i -> body.withX(
                        Math.round(body.left() + i * pitch),
                        Math.round(body.left() + (i + 1) * pitch - gap(box.width()))))
                .toList();
        ZoneJoins zones = new ZoneJoins(brush, plot.wells(), wells, depth);
        zones.shade();
        double measured = trackWidth(box.width(), MEASURED) < READABLE ? 0 : MEASURED;
        double headerTop = body.top() - headerHeight(box.width());
        List<List<Pane>> panes = IntStream.range(0, wells.size())
                .mapToObj(well -> panesOf(well, wells.get(well).inset(measured, 0, 0, 0), depth))
                .toList();
        brush.apart(IntStream.range(0, wells.size()).boxed().toList(), (own, well) -> {
            Box tracks = wells.get(well).inset(measured, 0, 0, 0);
            Box headers = tracks.withY(headerTop, body.top());
            paintName(own, plot.wells().get(well), wells.get(well).withY(box.top() + TITLE, headerTop), pitch);
            paintTracks(own, headers, tracks, panes.get(well), ticks);
            paintHeaders(own, headers, panes.get(well), isCramped(box.width()));
            if (measured > 0) {
                paintMeasured(own, plot.wells().get(well), tracks, depth);
            }
        });
        zones.rule();
        paintDepths(brush, body, depth, ticks);
        zones.name(body);
        key(box.width()).paint(brush, new Box(body.left(), body.bottom() + 10, box.right(), box.bottom()));
        return panes.stream().flatMap(List::stream).toList();
    }

    private double gap(double width) {
        return plot.wells().size() == 1
                ? 0
                : Math.min(70, 0.17 * (width - DEPTHS) / plot.wells().size());
    }

    /** From one well to the next. The last has no gap after it. */
    private double pitch(double width) {
        return (Math.max(1, width - DEPTHS) + gap(width)) / plot.wells().size();
    }

    private double heightAbove(double width) {
        int lines = plot.wells().stream()
                .mapToInt(well -> caveatOf(well, pitch(width)).size())
                .max()
                .orElse(0);
        return TITLE + NAME + lines * LINE + (lines > 0 ? 3 : 0) + headerHeight(width);
    }

    private double heightBelow(double width) {
        double height = key(width).height(width - DEPTHS);
        return height > 0 ? height + 8 : 0;
    }

    /** That of an ordinary track, with so much of each well taken for other things. */
    private double trackWidth(double width, double taken) {
        return (pitch(width) - gap(width) - taken) / widthEach;
    }

    private boolean isCramped(double width) {
        return trackWidth(width, 0) < READABLE;
    }

    /** The rocks, and the scales that the headers have no room for. */
    private SwatchKey key(double width) {
        SwatchKey key = new SwatchKey();
        for (Track track : isCramped(width) ? plot.tracks() : List.<Track>of()) {
            TrackScales scales = new TrackScales(track, new Box(0, 0, 1, 1));
            for (LogCurve curve : TrackScales.items(track, LogCurve.class)) {
                Ruler scale = scales.of(curve);
                key.add(
                        (curve.name() + " " + Ticks.format(scale.from()) + " to " + Ticks.format(scale.to()) + " "
                                        + curve.unit())
                                .strip(),
                        (brush, box) -> brush.fill(
                                box.withY(box.centreY() - 1, box.centreY() + 1), brush.colour(scales.colour(curve))));
            }
        }
        rocks.forEach(rock -> key.add(rock.name(), (brush, box) -> Hatching.swatch(brush, rock, box)));
        return key;
    }

    private double headerHeight(double width) {
        if (isCramped(width)) {
            return LINE
                            * plot.tracks().stream()
                                    .mapToInt(track -> namesOf(track).size())
                                    .reduce(1, Math::max)
                    + 6;
        }
        return Math.min(
                MOST_FOR_HEADERS,
                plot.tracks().stream().mapToDouble(TrackHeader::height).reduce(38, Math::max));
    }

    private static List<String> caveatOf(WellColumn well, double pitch) {
        return Lettering.SMALL.wrap(well.caveat(), pitch - 12, MOST_CAVEAT_LINES);
    }

    private static void paintName(Brush brush, WellColumn well, Box box, double pitch) {
        brush.write(TextRun.at(well.name(), Lettering.SUBTITLE, box.centreX(), box.top() + 9, TextRun.MIDDLE)
                .within(pitch - 6));
        double y = box.top() + NAME + LINE / 2 - 1;
        for (String line : caveatOf(well, pitch)) {
            brush.write(
                    TextRun.at(line, Lettering.SMALL, box.centreX(), y, TextRun.MIDDLE),
                    brush.palette().legible(brush.colour(Colour.RED)));
            y += LINE;
        }
    }

    private List<Pane> panesOf(int well, Box body, Ruler depth) {
        List<Track> tracks = plot.tracks().subList(well * tracksEach, (well + 1) * tracksEach);
        double total = tracks.stream().mapToDouble(Track::width).sum();
        double before = 0;
        List<Pane> panes = new ArrayList<>();
        for (Track track : tracks) {
            double left = Math.round(body.left() + body.width() * before / total);
            before += track.width();
            Box column = body.withX(left, Math.max(left + 1, Math.round(body.left() + body.width() * before / total)));
            panes.add(new Pane(well * tracksEach + panes.size(), new TrackScales(track, column).first(), depth));
        }
        return panes;
    }

    private void paintTracks(Brush brush, Box headers, Box body, List<Pane> panes, Ticks ticks) {
        Palette palette = brush.palette();
        brush.fill(headers, Palette.mix(palette.paper(), palette.grid(), 0.3));
        for (Pane pane : panes) {
            Track track = plot.tracks().get(pane.index());
            Box column = body.withX(pane.x().start(), pane.x().end());
            new TrackPainter(brush, track, new TrackScales(track, column), column, pane.y()).paint(ticks);
            brush.down(column.left(), headers.top(), body.bottom(), palette.frame());
        }
        brush.frame(headers);
        brush.frame(body);
    }

    private void paintHeaders(Brush brush, Box headers, List<Pane> panes, boolean cramped) {
        for (Pane pane : panes) {
            Track track = plot.tracks().get(pane.index());
            Box box = headers.withX(pane.x().start(), pane.x().end());
            if (!cramped) {
                new TrackHeader(brush, track, new TrackScales(track, box), box).paint();
                continue;
            }
            double y = box.bottom() - 3 - LINE / 2;
            for (String name : namesOf(track)) {
                brush.write(
                        TextRun.at(name, Lettering.SMALL, box.centreX(), y, TextRun.MIDDLE)
                                .within(box.width() - 2),
                        brush.palette().muted());
                y -= LINE;
            }
        }
    }

    private static List<String> namesOf(Track track) {
        return track.items().isEmpty()
                ? List.of(track.title())
                : track.items().stream()
                        .filter(item -> item instanceof LogCurve || item instanceof LogClasses)
                        .map(TrackItem::name)
                        .toList();
    }

    /** Round measured depths, which are unevenly spaced where a deviated well is drawn against vertical depth. */
    private static void paintMeasured(Brush brush, WellColumn well, Box tracks, Ruler depth) {
        Color muted = brush.palette().muted();
        double x = tracks.left() - 4;
        brush.write(TextRun.at("MD", Lettering.SMALL, x, tracks.top() - 9, TextRun.END), muted);
        double top = between(well.plotted(), well.measured(), depth.min());
        double base = between(well.plotted(), well.measured(), depth.max());
        double from = depth.position(between(well.measured(), well.plotted(), top));
        double to = depth.position(between(well.measured(), well.plotted(), base));
        if (!(base > top && to - from > 1)) {
            return;
        }
        Ticks ticks = Ticks.of(new Ruler(top, base, from, to, false), 62);
        double last = tracks.top() - 8;
        for (int i = 0; i < ticks.major().length; i++) {
            double y = depth.position(between(well.measured(), well.plotted(), ticks.major()[i]));
            if (y - last >= 14) {
                brush.across(y, x + 1, tracks.left(), brush.palette().frame());
                brush.write(
                        TextRun.at(ticks.labels().get(i), Lettering.SMALL, x, y, TextRun.END)
                                .within(MEASURED - 3),
                        muted);
                last = y;
            }
        }
    }

    /** Interpolates in a table that never falls, and holds its ends. */
    private static double between(double[] from, double[] to, double value) {
        int found = Arrays.binarySearch(from, value);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0 || next == 0 || next == from.length) {
            return to.length == 0 ? Double.NaN : to[Math.min(next, to.length - 1)];
        }
        return to[next - 1] + (to[next] - to[next - 1]) * (value - from[next - 1]) / (from[next] - from[next - 1]);
    }

    /** The common axis, and across all wells the line on which they are flattened. */
    private void paintDepths(Brush brush, Box body, Ruler depth, Ticks ticks) {
        Palette palette = brush.palette();
        double x = body.left() - 8;
        brush.write(TextRun.at(plot.depthName(), Lettering.STRONG, x, body.top() - 30, TextRun.END));
        brush.write(TextRun.at(plot.depthUnit(), Lettering.SMALL, x, body.top() - 15, TextRun.END), palette.muted());
        brush.down(body.left(), body.top(), body.bottom(), palette.frame());
        for (int i = 0; i < ticks.major().length; i++) {
            double y = depth.position(ticks.major()[i]);
            brush.across(y, body.left() - 4, body.left(), palette.frame());
            brush.write(TextRun.at(ticks.labels().get(i), Lettering.PLAIN, x, y, TextRun.END)
                    .within(DEPTHS + 2));
        }
        plot.tops().stream()
                .mapToDouble(datum -> depth.position(datum.depth()))
                .filter(y -> y >= body.top() && y <= body.bottom())
                .forEach(y -> brush.fill(body.withY(y - 1, y + 1), brush.colour(Colour.RED)));
    }
}
